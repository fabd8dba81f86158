import { Copy } from 'lucide-react';
import { phrase } from '../../../profile/phrase';
import { notify } from '../../../store/notices';
import { IconButton } from '../../controls/icon-button';
import { writeCells } from './clipboard-text';

const COPIED = phrase('The table is copied; paste it into a spreadsheet.', '表格已复制，可粘贴到电子表格中。');
const NOT_COPIED = phrase('The browser did not allow copying from this button.', '浏览器不允许通过此按钮复制。');

/** Copies a whole table with its headings. */
export function CopyButton({ cells }: { cells: () => string[][] }) {
  async function copy() {
    try {
      await navigator.clipboard.writeText(writeCells(cells()));
      notify(COPIED);
    } catch {
      notify(NOT_COPIED, 'error');
    }
  }
  return <IconButton icon={Copy} label={phrase('Copy the table', '复制表格')} onClick={copy} />;
}
