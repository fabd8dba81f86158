import { type KeyboardEvent, useLayoutEffect, useRef } from 'react';
import type { Cell } from './model';
import type { Grid } from './use-grid';

interface CellEditorProps {
  grid: Grid;
  /** With the key that opened it, if that was a character. */
  cell: Cell & { typed?: string };
  shown: string;
  label: string;
  choices?: readonly string[];
}

export function CellEditor({ grid, cell, shown, label, choices }: CellEditorProps) {
  const control = useRef<HTMLInputElement & HTMLSelectElement>(null);
  const isDone = useRef(false);
  const isTouched = useRef(cell.typed !== undefined);
  const text = cell.typed ?? shown;
  useLayoutEffect(() => {
    control.current?.focus({ preventScroll: true });
    control.current?.setSelectionRange?.(text.length, text.length);
  }, [text]);
  // The text shown is rounded, so it must not be written back unless the user has typed.
  const commit = () => !isTouched.current || grid.commit(cell, control.current?.value ?? text);

  function onChange() {
    isTouched.current = true;
    if (choices) commit();
  }

  function leave() {
    isDone.current = true;
    grid.table.current?.focus({ preventScroll: true });
    grid.stopEditing();
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key, shiftKey } = event;
    if (!['Enter', 'Tab', 'Escape'].includes(key)) return;
    event.preventDefault();
    if (key === 'Escape') {
      grid.dismissRefusal();
      return leave();
    }
    if (!commit()) return;
    leave();
    const step = shiftKey ? -1 : 1;
    grid.cursor.moveTo(key === 'Tab' ? { ...cell, column: cell.column + step } : { ...cell, row: cell.row + step });
  }

  function onBlur() {
    if (isDone.current) return;
    commit();
    grid.stopEditing();
  }

  const shared = {
    ref: control,
    className: 'grid-editor',
    'aria-label': label,
    defaultValue: text,
    onChange,
    onKeyDown,
    onBlur,
  };
  if (!choices) return <input {...shared} autoComplete="off" spellCheck={false} />;
  return (
    <select {...shared}>
      {choices.map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </select>
  );
}
