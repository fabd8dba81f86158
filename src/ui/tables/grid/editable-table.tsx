import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Phrase, phrase } from '../../../profile/phrase';
import { Button } from '../../controls/button';
import { useWords } from '../../use-words';
import { allCells } from './cell-edits';
import { CopyButton } from './copy-button';
import { DataGrid } from './data-grid';
import type { GridModel, RowRange } from './model';
import { readCells } from './pasted-text';
import type { RowLink } from './use-cursor';
import { useGrid } from './use-grid';

interface EditableTableProps<Row> {
  model: GridModel<Row>;
  link?: RowLink;
  /** The table's own buttons, given the selected rows. */
  tools: (rows: RowRange) => ReactNode;
  /** What the table is for, shown while it has no rows. */
  empty?: Phrase;
  /** In place of "Delete row". */
  removal?: Phrase;
}

/** A tab's table under its strip of buttons. */
export function EditableTable<Row>({ model, link, tools, empty, removal }: EditableTableProps<Row>) {
  const words = useWords();
  const grid = useGrid(model, link, readCells);
  const { first, last } = grid.cursor.range;
  const count = last - first + 1;
  const deletion = count > 1 ? phrase(`Delete ${count} rows`, `删除 ${count} 行`) : phrase('Delete row', '删除行');
  return (
    <>
      <div className="dock-tools">
        {tools({ first, last })}
        <span className="toolbar-space" />
        <Button
          variant="quiet"
          icon={Trash2}
          title={words(removal ?? deletion)}
          disabled={model.rowCount === 0}
          onClick={grid.removeRows}
        >
          <span className="dock-tool-text">{words(removal ?? deletion)}</span>
        </Button>
        <CopyButton cells={() => allCells(model, words)} />
      </div>
      <DataGrid model={model} grid={grid} empty={empty} />
    </>
  );
}
