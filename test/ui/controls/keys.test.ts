import { expect, it } from 'vitest';
import { matchesKeys } from '../../../src/ui/controls/keys';

const NO_KEY = { key: '', code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

it.each([
  ['Mod+Z', { key: 'z', ctrlKey: true }, true],
  ['Mod+Z', { key: 'z', metaKey: true }, true],
  ['Mod+Z', { key: 'Z', ctrlKey: true, shiftKey: true }, false],
  ['Mod+Z', { key: 'я', code: 'KeyZ', ctrlKey: true }, true],
  ['Mod+Z', { key: 'y', code: 'KeyZ', ctrlKey: true }, false],
  ['N', { key: 'n', ctrlKey: true }, false],
  ['?', { key: '?', shiftKey: true }, true],
  ['+', { key: '+', shiftKey: true }, true],
  ['Alt+2', { key: '™', code: 'Digit2', altKey: true }, true],
  ['2', { key: '2', code: 'Digit2', shiftKey: true }, true],
  ['ArrowUp', { key: 'ArrowUp', shiftKey: true }, false],
])('%s against %o is %s', (keys, press, matches) => {
  expect(matchesKeys(keys, { ...NO_KEY, ...press })).toBe(matches);
});
