import { forReaders, isFigure, type Table, wordsIn } from '../../formats/spreadsheet/table';
import { type Phrase, phrase } from '../../profile/phrase';
import { formatFixed } from '../../profile/units';
import { usePreferences } from '../../store/preferences';
import { useWords } from '../use-words';
import { DataGrid } from './grid/data-grid';
import type { GridColumn, GridModel } from './grid/model';
import { useGrid } from './grid/use-grid';

const ROWS_MEASURED = 500;
const CHARACTER_WIDTH = 7;
const WIDEST = 320;

/** One of the tables that are exported, to read and to copy from. */
export function TableView({ label, table }: { label: Phrase; table: Table }) {
  const words = useWords();
  const language = usePreferences((preferences) => preferences.language);
  const { rowCount, columns, breaksRule, relaxesRule } = forReaders(table);
  const measured = Array.from({ length: Math.min(rowCount, ROWS_MEASURED) }, (_, row) => row);
  const model: GridModel<unknown> = {
    label,
    rowCount,
    columns: columns.map(({ heading, cell }): GridColumn<unknown> => {
      const text = (row: number) => {
        const value = cell(row);
        return isFigure(value) ? formatFixed(value.value, value.decimals) : wordsIn(value ?? '', language);
      };
      return {
        title: typeof heading === 'string' ? phrase(heading, heading) : heading,
        kind: measured.some((row) => isFigure(cell(row))) ? 'figure' : 'text',
        width: Math.min(Math.max(0, ...measured.map((row) => text(row).length)) * CHARACTER_WIDTH + 16, WIDEST),
        text,
      };
    }),
    tone: (row) => (breaksRule?.(row) ? 'violation' : relaxesRule?.(row) ? 'warning' : undefined),
  };
  const grid = useGrid(model);
  return rowCount > 0 ? (
    <DataGrid model={model} grid={grid} />
  ) : (
    <p className="dock-empty">{words(phrase('None.', '无。'))}</p>
  );
}
