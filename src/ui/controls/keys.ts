const IS_MAC = /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? '');

const KEY_SIGNS: Record<string, string> = {
  Mod: IS_MAC ? '⌘' : 'Ctrl',
  Alt: IS_MAC ? '⌥' : 'Alt',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
};

/** The last part is the key, which may itself be `+`. */
const partsOf = (keys: string) => keys.split(/\+(?!$)/);

/** An action's `keys` entry as this platform writes it. */
export function formatKeys(keys: string): string {
  return partsOf(keys)
    .map((part) => KEY_SIGNS[part] ?? part)
    .join('+');
}

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

export function matchesKeys(keys: string, press: KeyPress): boolean {
  const modifiers = partsOf(keys);
  const key = modifiers.pop() ?? '';
  const isSameModifier =
    modifiers.includes('Mod') === (press.ctrlKey || press.metaKey) && modifiers.includes('Alt') === press.altKey;
  if (!isSameModifier) return false;
  // Option on a Mac turns a digit into a sign, so the digit's key is found by its place.
  if (/^\d$/.test(key) && press.altKey) return press.code === `Digit${key}`;
  // Which signs and digits need Shift depends on the layout.
  if (/^[^a-z]$/i.test(key)) return press.key === key;
  // Option on a Mac, and layouts without Latin letters, give another character for a letter's key.
  const isSameKey =
    press.key.toLowerCase() === (key === 'Space' ? ' ' : key.toLowerCase()) ||
    (/^[^ -~]$/.test(press.key) && press.code === `Key${key.toUpperCase()}`);
  return isSameKey && modifiers.includes('Shift') === press.shiftKey;
}
