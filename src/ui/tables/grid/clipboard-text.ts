import Papa from 'papaparse';

/** What a spreadsheet would run as a formula. A negative number is none, but `-0+153.1` is. */
const FORMULA = /^(?!-\d+(?:\.\d+)?$)'*\s*[=+\-@＝＋－＠]/;

/** Cells as spreadsheets take them from the clipboard. An apostrophe keeps a formula text. */
export function writeCells(rows: readonly (readonly string[])[]): string {
  const inert = rows.map((cells) => cells.map((cell) => (FORMULA.test(cell) ? `'${cell}` : cell)));
  return Papa.unparse(inert, { delimiter: '\t', newline: '\n' });
}

export function readCells(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  // Spreadsheets leave a cell such as `"A" line` unquoted, and its quotation marks are then only text.
  const rows = errors.length > 0 || lines === '' ? lines.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((cells) => cells.map((cell) => (cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell)));
}
