import Papa from 'papaparse';
import { FORMULA } from './clipboard-text';

/** Apart from `writeCells`, so that a table that only copies loads no parser. */
export function readCells(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  // Spreadsheets leave a cell such as `"A" line` unquoted, and its quotation marks are then only text.
  const rows = errors.length > 0 || lines === '' ? lines.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((cells) => cells.map((cell) => (cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell)));
}
