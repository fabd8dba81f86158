/** Opens the browser's file picker. Nothing is called if the user cancels. */
export function pickFiles(options: { accept?: string; multiple?: boolean }, onPick: (files: File[]) => unknown): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...options });
  input.addEventListener('change', () => input.files?.length && onPick([...input.files]));
  input.click();
}
