import { useEffect, useId } from 'react';
import type { Phrase } from '../../../profile/phrase';
import { useWords } from '../../use-words';
import { GridRow } from './grid-row';
import { type GridModel, headingOf } from './model';
import type { Grid } from './use-grid';
import { ROW_HEIGHT } from './use-row-window';
import './grid.css';

/** A table that draws only the rows on screen. `grid` comes from `useGrid(model)`. */
export function DataGrid<Row>({ model, grid, empty }: { model: GridModel<Row>; grid: Grid; empty?: Phrase }) {
  const words = useWords();
  const cursorId = useId();
  const { table, rows, cursor, refusal } = grid;
  const shownRows = Array.from({ length: rows.end - rows.top }, (_, offset) => rows.top + offset);

  useEffect(() => {
    const heading = table.current?.rows[0].cells[cursor.focus.column + 1];
    if (table.current?.contains(document.activeElement))
      heading?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [table, cursor.focus.column]);

  function onScroll() {
    if (rows.scrolledTop() === rows.top) return;
    // Leaving the cell commits it before its row is gone.
    if (grid.editing) table.current?.focus({ preventScroll: true });
    rows.setTop(rows.scrolledTop());
  }

  return (
    <>
      <div ref={rows.scroller} className="grid-scroller" onScroll={onScroll}>
        <div style={{ height: rows.contentHeight }}>
          <table
            ref={table}
            className="grid"
            // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: the ARIA pattern for an editable table
            role="grid"
            tabIndex={0}
            aria-label={words(model.label)}
            aria-rowcount={model.rowCount + 1}
            aria-multiselectable
            aria-readonly={!model.write}
            aria-activedescendant={shownRows.includes(cursor.anchor.row) ? cursorId : undefined}
            onKeyDown={grid.onKeyDown}
          >
            <thead>
              <tr aria-rowindex={1} style={{ height: ROW_HEIGHT }}>
                <th scope="col" style={{ minWidth: 20 + 8 * String(model.rowCount).length }}>
                  #
                </th>
                {model.columns.map((column, index) => (
                  // biome-ignore lint/suspicious/noArrayIndexKey: columns have no identity but their place
                  <th key={index} scope="col" className={`grid-${column.kind}`} style={{ minWidth: column.width }}>
                    {headingOf(column, words)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shownRows.map((row) => (
                <GridRow key={row} model={model} grid={grid} row={row} cursorId={cursorId} />
              ))}
              {empty && model.rowCount === 0 && (
                <tr>
                  <td className="grid-empty" colSpan={model.columns.length + 1}>
                    {words(empty)}
                  </td>
                </tr>
              )}
            </tbody>
          </table>
        </div>
      </div>
      {refusal && (
        <p className="grid-refusal" role="alert">
          {words(refusal)}
        </p>
      )}
    </>
  );
}
