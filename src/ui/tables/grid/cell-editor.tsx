import { type KeyboardEvent, useLayoutEffect, useRef } from 'react';
import type { Cell } from './model';
import type { Grid } from './use-grid';

interface CellEditorProps {
  grid: Grid;
  cell: Cell & { text: string };
  label: string;
  choices?: readonly string[];
}

export function CellEditor({ grid, cell, label, choices }: CellEditorProps) {
  const control = useRef<HTMLInputElement & HTMLSelectElement>(null);
  const isDone = useRef(false);
  useLayoutEffect(() => {
    control.current?.focus({ preventScroll: true });
    control.current?.setSelectionRange?.(cell.text.length, cell.text.length);
  }, [cell.text]);
  const commit = () => grid.commit(cell, control.current?.value ?? cell.text);

  function leave() {
    isDone.current = true;
    grid.table.current?.focus({ preventScroll: true });
    grid.stopEditing();
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key, shiftKey, nativeEvent } = event;
    if (nativeEvent.isComposing || !['Enter', 'Tab', 'Escape'].includes(key)) return;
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
    defaultValue: cell.text,
    onKeyDown,
    onBlur,
  };
  if (!choices) return <input {...shared} autoComplete="off" spellCheck={false} />;
  return (
    <select {...shared} onChange={commit}>
      {choices.map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </select>
  );
}
