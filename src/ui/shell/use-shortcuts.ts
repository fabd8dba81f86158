import { useEffect } from 'react';
import { matchesKeys } from '../controls/keys';
import { ACTION_GROUPS } from './action-groups';

const TEXT_ENTRY = 'textarea, input:not([type=checkbox], [type=radio], [type=range])';
/** With Ctrl or ⌘, these letters still edit text. */
const EDITING_LETTERS = /^[acvxyz]$/i;

/** Whether the focused control has its own use for the key. */
function belongsTo(target: Element, event: KeyboardEvent): boolean {
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey && /^[a-z]$/i.test(event.key);
  if (target.closest('dialog, [role=menu]')) return true;
  if (target.matches(TEXT_ENTRY)) return !isCommand || EDITING_LETTERS.test(event.key);
  if (target.matches('select, [type=range], [type=radio]') || target.closest('[role=dialog]')) return !isCommand;
  if (target.matches('section[tabindex]')) return event.key.startsWith('Arrow');
  return target.matches('button, input, a, summary') && (event.key === 'Enter' || event.key === ' ');
}

function onKeyDown(event: KeyboardEvent): void {
  const { target } = event;
  if (event.defaultPrevented || document.querySelector('dialog[open]')) return;
  if (target instanceof Element && belongsTo(target, event)) return;
  const action = ACTION_GROUPS.flatMap(({ actions }) => actions).find(
    ({ keys, isAvailable }) => keys?.some((entry) => matchesKeys(entry, event)) && isAvailable?.() !== false,
  );
  if (!action) return;
  event.preventDefault();
  // Leaving a field commits it, so that Save includes what was just typed.
  if (target instanceof HTMLElement && target.matches(TEXT_ENTRY)) target.blur();
  action.run();
}

/** The one key binder. A control keeps a key for itself by preventing its default. */
export function useShortcuts(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
