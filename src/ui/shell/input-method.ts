/** Safari ends the composition first, and then sends the key that ended it with only this code to show for it. */
const INPUT_METHOD_KEY_CODE = 229;
const ENDING_KEYS = ['Enter', 'Escape', 'Tab'];

function onKeyDown(event: KeyboardEvent): void {
  const hasEndedComposition = event.keyCode === INPUT_METHOD_KEY_CODE && ENDING_KEYS.includes(event.key);
  if (!event.isComposing && !hasEndedComposition) return;
  event.stopImmediatePropagation();
  // Or the browser itself would submit the form, or close the dialog.
  if (!event.isComposing) event.preventDefault();
}

/** Keeps the keys that compose, confirm or cancel Chinese input from every field, table, dialog and shortcut. */
export function leaveKeysToInputMethod(): void {
  addEventListener('keydown', onKeyDown, { capture: true });
}
