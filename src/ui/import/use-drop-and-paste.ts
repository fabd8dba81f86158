import { useEffect, useState } from 'react';
import { importFiles, importText } from './queue';

const hasFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes('Files') === true;
const isDialogOpen = () => document.querySelector('dialog[open]') !== null;

function onPaste(event: ClipboardEvent): void {
  const isInField = event.target instanceof Element && event.target.closest('input, textarea, [contenteditable]');
  if (isInField || isDialogOpen() || !event.clipboardData) return;
  // A spreadsheet puts a picture of the cells on the clipboard too, so the text comes first.
  const text = event.clipboardData.getData('text/plain');
  const isTable = /\S\s*[\r\n]+\s*\S/.test(text) && /\d/.test(text);
  const files = [...event.clipboardData.files].filter(({ type }) => !type.startsWith('image/'));
  if (files.length > 0) importFiles(files);
  else if (isTable) importText(text);
}

/** Imports what is dropped anywhere, or pasted outside a field. Returns whether files are over the window. */
export function useDropAndPaste(): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    let depth = 0;
    const track = (change: number) => (event: DragEvent) => {
      if (!hasFiles(event)) return;
      depth = Math.max(depth + change, 0);
      setOver(depth > 0);
    };
    function onDrop(event: DragEvent) {
      if (!hasFiles(event)) return;
      // Otherwise the browser leaves the editor to show the file.
      event.preventDefault();
      track(-depth)(event);
      importFiles([...(event.dataTransfer?.files ?? [])]);
    }
    addEventListener('dragenter', track(1), { signal });
    addEventListener('dragleave', track(-1), { signal });
    addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault(), { signal });
    addEventListener('drop', onDrop, { signal });
    addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, []);
  return isOver;
}
