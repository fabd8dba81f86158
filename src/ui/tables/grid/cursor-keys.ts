import type { Cell } from './model';

type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'>;

/** Where a key takes the cursor, before it is kept inside the table; null for other keys. */
export function cellAfterKey(
  { key, ctrlKey, metaKey }: KeyPress,
  { row, column }: Cell,
  pageRows: number,
): Cell | null {
  const toEdge = ctrlKey || metaKey;
  const step = toEdge ? Infinity : 1;
  const moves: Record<string, [rows: number, columns: number]> = {
    ArrowUp: [-step, 0],
    ArrowDown: [step, 0],
    ArrowLeft: [0, -step],
    ArrowRight: [0, step],
    PageUp: [-pageRows, 0],
    PageDown: [pageRows, 0],
    Home: [toEdge ? -Infinity : 0, -Infinity],
    End: [toEdge ? Infinity : 0, Infinity],
  };
  return key in moves ? { row: row + moves[key][0], column: column + moves[key][1] } : null;
}
