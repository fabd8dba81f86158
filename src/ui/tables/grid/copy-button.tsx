import { Copy } from 'lucide-react';
import { phrase } from '../../../profile/phrase';
import { notify } from '../../../store/notices';
import { IconButton } from '../../controls/icon-button';
import { writeCells } from './clipboard-text';

const COPIED = phrase('The table is copied; paste it into a spreadsheet.', '表格已复制，可粘贴到电子表格中。');
const NOT_COPIED = phrase('The browser did not allow copying from this button.', '浏览器不允许通过此按钮复制。');

/** A page on a plain-http host has no `navigator.clipboard`, but may still copy what is selected. */
async function copyText(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const focused = document.activeElement as HTMLElement | null;
  const box = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
  Object.assign(box.style, { position: 'fixed', top: '0', opacity: '0' });
  // Everything outside a modal dialog is inert.
  (document.querySelector('dialog[open]') ?? document.body).append(box);
  box.focus();
  box.select();
  const isCopied = document.execCommand('copy');
  box.remove();
  focused?.focus();
  if (!isCopied) throw new Error('The copy command was refused.');
}

/** Copies a whole table with its headings. */
export function CopyButton({ cells }: { cells: () => string[][] }) {
  async function copy() {
    try {
      await copyText(writeCells(cells()));
      notify(COPIED);
    } catch {
      notify(NOT_COPIED, 'error');
    }
  }
  return <IconButton icon={Copy} label={phrase('Copy the table', '复制表格')} onClick={copy} />;
}
