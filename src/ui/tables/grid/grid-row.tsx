import { Square, SquareCheck } from 'lucide-react';
import type { MouseEvent, PointerEvent } from 'react';
import { phrase } from '../../../profile/phrase';
import { useWords } from '../../use-words';
import { CellEditor } from './cell-editor';
import { TICKED } from './columns';
import { type Cell, type GridColumn, type GridModel, rowNameOf } from './model';
import type { Grid } from './use-grid';
import { ROW_HEIGHT } from './use-row-window';

interface GridRowProps<Row> {
  model: GridModel<Row>;
  grid: Grid;
  row: number;
  cursorId: string;
}

export function GridRow<Row>({ model, grid, row, cursorId }: GridRowProps<Row>) {
  const words = useWords();
  const { cursor, editing } = grid;
  const { anchor, range } = cursor;
  const name = words(rowNameOf(model, row));
  const isInRange = row >= range.first && row <= range.last;
  const isAt = (cell: Cell | null, column: number) => cell?.row === row && cell.column === column;

  function pointerProps(cell: Cell, isTick: boolean) {
    return {
      // Not on pointer down, which also starts a scroll by touch.
      onMouseDown({ shiftKey, button, target }: MouseEvent) {
        if (button !== 0) return;
        const isOnTick = isTick && target instanceof SVGElement && !shiftKey;
        if (!(isOnTick && isInRange)) cursor.moveTo(cell, shiftKey);
        if (isOnTick) grid.edit(cell);
      },
      onPointerEnter({ buttons, pointerType }: PointerEvent) {
        const isDragging = buttons === 1 && pointerType === 'mouse' && document.activeElement === grid.table.current;
        if (isDragging) cursor.moveTo(cell, true);
      },
      // Not every browser makes a double click of two taps.
      onPointerUp({ pointerType }: PointerEvent) {
        if (pointerType === 'touch' && !isTick && isAt(anchor, cell.column)) grid.edit(cell);
      },
      onDoubleClick: () => !isTick && grid.edit(cell),
    };
  }

  function content({ kind, text, title, choices }: GridColumn<Row>, column: number) {
    if (editing && isAt(editing, column)) {
      return (
        <CellEditor grid={grid} cell={editing} shown={text(row)} label={`${words(title)} ${name}`} choices={choices} />
      );
    }
    if (kind !== 'tick') return text(row);
    const [Icon, state] = text(row) === TICKED ? [SquareCheck, phrase('yes', '是')] : [Square, phrase('no', '否')];
    return <Icon size={15} role="img" aria-label={words(state)} />;
  }

  return (
    <tr aria-rowindex={row + 2} data-tone={model.tone?.(row)} data-in-range={isInRange} style={{ height: ROW_HEIGHT }}>
      <th scope="row" onMouseDown={({ shiftKey }) => cursor.selectRows(row, shiftKey)}>
        {name}
      </th>
      {model.columns.map((spec, column) => (
        // biome-ignore lint/a11y/useAriaPropsSupportedByRole: in a grid, this element is a grid cell
        <td
          // biome-ignore lint/suspicious/noArrayIndexKey: columns have no identity but their place
          key={column}
          id={isAt(anchor, column) ? cursorId : undefined}
          className={`grid-${spec.kind} ${isAt(anchor, column) ? 'grid-cursor' : ''}`}
          aria-selected={isInRange && column >= range.left && column <= range.right}
          aria-readonly={!spec.read}
          {...(!isAt(editing, column) && pointerProps({ row, column }, spec.kind === 'tick'))}
        >
          {content(spec, column)}
        </td>
      ))}
    </tr>
  );
}
