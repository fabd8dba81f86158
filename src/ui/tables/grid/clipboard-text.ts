/** What a spreadsheet would run as a formula. A negative number is none, but `-0+153.1` is. */
export const FORMULA = /^(?!-\d+(?:\.\d+)?$)'*\s*[=+\-@＝＋－＠]/;

const quoted = (cell: string) => (/["\t\r\n]|^ | $/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

/** Cells as spreadsheets take them from the clipboard. An apostrophe keeps a formula text. */
export function writeCells(rows: readonly (readonly string[])[]): string {
  const inert = rows.map((cells) => cells.map((cell) => (FORMULA.test(cell) ? `'${cell}` : cell)));
  return inert.map((cells) => cells.map(quoted).join('\t')).join('\n');
}
