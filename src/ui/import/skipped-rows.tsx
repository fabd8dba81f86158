import { formatCount } from '../../formats/limits';
import { phrase } from '../../profile/phrase';
import { notifyError } from '../../store/notices';
import { currentLanguage } from '../../store/preferences';
import { runInWorker } from '../../worker/client';
import { Button } from '../controls/button';
import { download } from '../download';
import { useWords } from '../use-words';
import type { GuessProps } from './option-select';
import { ScrollTable } from './scroll-table';

export function SkippedRows({ file, preview, options }: Omit<GuessProps, 'onChange'> & { file: File }) {
  const words = useWords();
  const { skippedCount, firstSkipped, sheetNames } = preview;
  if (skippedCount === 0) return <p className="muted">{words(phrase('No row is left out.', '没有略去任何行。'))}</p>;

  const saveList = () =>
    runInWorker((api) => api.listSkippedRows(file, options, currentLanguage())).then(
      (text) => download(`${file.name}.left-out.txt`, text, 'text/plain'),
      notifyError,
    );
  const count = formatCount(skippedCount);
  const title = phrase(`Rows left out: ${count}`, `略去的行：${count}`);
  return (
    <>
      <div className="row">
        <h3>{words(title)}</h3>
        {skippedCount > firstSkipped.length && (
          <Button variant="quiet" onClick={saveList}>
            {words(
              phrase(
                `The first ${firstSkipped.length} are shown; save the whole list`,
                `仅显示前 ${firstSkipped.length} 行；保存完整清单`,
              ),
            )}
          </Button>
        )}
      </div>
      <ScrollTable label={title}>
        <tbody className="import-skipped">
          {firstSkipped.map(({ sheet, line, reason, text }) => (
            <tr key={`${sheet} ${line} ${reason.en}`}>
              <th>{sheetNames.length > 1 ? `${sheet}: ${line}` : line}</th>
              <td>{words(reason)}</td>
              <td className="muted">{text}</td>
            </tr>
          ))}
        </tbody>
      </ScrollTable>
    </>
  );
}
