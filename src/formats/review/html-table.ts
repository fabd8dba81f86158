import { formatFixed } from '../../profile/units';
import { type Cell, isFigure, type Table } from '../spreadsheet/table';
import { type Html, html } from './html';

const MOST_ROWS_KEPT_TOGETHER = 20;

const contentOf = (cell: Cell) => (isFigure(cell) ? formatFixed(cell.value, cell.decimals) : (cell ?? '–'));

/** A column of figures is aligned on the right; a row that breaks a rule is marked. */
export function htmlTable({ rowCount, columns, breaksRule }: Table): Html {
  const rows = Array.from({ length: rowCount }, (_, row) => columns.map(({ cell }) => cell(row)));
  const classes = columns
    .map((_, at) => rows.some((cells) => isFigure(cells[at])) || rows.every((cells) => cells[at] === null))
    .map((isFigures) => isFigures && html` class="figure"`);
  const head = columns.map(({ heading }, at) => html`<th scope="col"${classes[at]}>${heading}</th>`);
  const body = rows.map((cells, row) => {
    const data = cells.map((cell, at) => html`<td${classes[at]}>${contentOf(cell)}</td>`);
    return html`<tr${breaksRule?.(row) && html` class="broken"`}>${data}</tr>\n`;
  });
  return html`<table${rowCount <= MOST_ROWS_KEPT_TOGETHER && html` class="short"`}>\n<thead><tr>${head}</tr></thead>\n<tbody>\n${body}</tbody>\n</table>\n`;
}
