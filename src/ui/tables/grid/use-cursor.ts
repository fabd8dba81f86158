import { useEffect, useEffectEvent, useState } from 'react';
import { type Cell, type RowRange, rangeBetween } from './model';

/** Ties a table's rows to the chart's selection, both ways. */
export interface RowLink {
  selected: RowRange | null;
  onSelect: (rows: RowRange) => void;
}

const ORIGIN: Cell = { row: 0, column: 0 };

/** The cell that takes typing (`anchor`) and the far corner of the range (`focus`). */
export function useCursor(rowCount: number, columnCount: number, bringIntoView: (row: number) => void, link?: RowLink) {
  const [corners, setCorners] = useState({ anchor: ORIGIN, focus: ORIGIN });
  const inside = ({ row, column }: Cell): Cell => ({
    row: Math.max(Math.min(row, rowCount - 1), 0),
    column: Math.max(Math.min(column, columnCount - 1), 0),
  });
  const [anchor, focus] = [inside(corners.anchor), inside(corners.focus)];
  const range = rangeBetween(anchor, focus);

  const follow = useEffectEvent((first: number, last: number) => {
    if (first === range.first && last === range.last) return;
    setCorners({ anchor: { row: first, column: anchor.column }, focus: { row: last, column: anchor.column } });
    bringIntoView(first);
  });
  const { first, last } = link?.selected ?? {};
  useEffect(() => {
    if (first !== undefined && last !== undefined) follow(first, last);
  }, [first, last]);

  function place(from: Cell, to: Cell = from) {
    const placed = { anchor: inside(from), focus: inside(to) };
    setCorners(placed);
    const { first, last } = rangeBetween(placed.anchor, placed.focus);
    if (rowCount > 0) link?.onSelect({ first, last });
  }

  function moveTo(cell: Cell, extendsRange = false) {
    place(extendsRange ? anchor : cell, cell);
    bringIntoView(inside(cell).row);
  }

  function selectRows(row: number, extendsRange: boolean) {
    place({ row: extendsRange ? anchor.row : row, column: 0 }, { row, column: Infinity });
  }

  return {
    anchor,
    focus,
    range,
    moveTo,
    selectRows,
    selectAll: () => place(ORIGIN, { row: Infinity, column: Infinity }),
  };
}
