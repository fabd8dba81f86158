import { formatCount } from '../../formats/limits';
import type { SurveyOptions } from '../../formats/survey/options';
import type { TablePreview } from '../../formats/survey/preview';
import { phrase } from '../../profile/phrase';
import { useWords } from '../use-words';
import { FIELD_LABELS, type LabelledField } from './field-labels';
import { ScrollTable } from './scroll-table';

/** The first rows as they were split, with the use of each column above it. */
export function TableExcerpt({ table, guesses }: { table: TablePreview; guesses: SurveyOptions }) {
  const words = useWords();
  const fields = Object.keys(FIELD_LABELS) as LabelledField[];
  const columns = table.columns.map(({ letter }) => ({
    letter,
    field: fields.find((field) => guesses[`${field}Column`] === letter),
  }));
  const more = formatCount(table.rowCount - table.rows.length);
  return (
    <ScrollTable label={phrase('First rows of the table', '表格的前几行')}>
      <thead>
        <tr>
          <th>{words(phrase('Line', '行号'))}</th>
          {columns.map(({ letter, field }) => (
            <th key={letter} className={field && 'import-used'}>
              {letter} {field && words(FIELD_LABELS[field])}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.rows.map(({ line, kind, cells }) => (
          <tr key={line} className={`import-row-${kind}`}>
            <th>{line || ''}</th>
            {columns.map(({ letter, field }, at) => (
              <td key={letter} className={field && 'import-used'}>
                {cells[at]}
              </td>
            ))}
          </tr>
        ))}
        {table.rowCount > table.rows.length && (
          <tr className="import-row-skipped">
            <td colSpan={columns.length + 1}>{words(phrase(`Further rows: ${more}`, `另有 ${more} 行`))}</td>
          </tr>
        )}
      </tbody>
    </ScrollTable>
  );
}
