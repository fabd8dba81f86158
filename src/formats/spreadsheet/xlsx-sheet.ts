import { escapeMarkup } from '../../drawing/markup';
import { InputError } from '../../profile/input-error';
import { type Language, phrase } from '../../profile/phrase';
import { columnLetter } from '../table/sheet';
import { type Cell, type Column, isFigure, type Table, wordsIn } from './table';
import { figureStyle, SPREADSHEET_NAMESPACE, textStyle } from './xlsx-styles';

export interface Sheet {
  name: string;
  /** The lines above the table. */
  banners: { text: string; warning?: boolean }[];
  table: Table;
}

const MOST_ROWS = 1_048_576;
const MOST_CHARACTERS = 32_767;
const ROWS_MEASURED = 2000;
/** Widths are in digits. */
const LEAST_WIDTH = 9;
const MOST_WIDTH = 64;
const PADDING = 3;
const LINE_HEIGHT_PT = 13.5;
const WIDEST_UPRIGHT_PAGE = 110;

/** East Asian characters are twice as wide as digits, and capitals a little wider. */
function widthOf(text: string): number {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return text.length + count(/[\u2e80-\ud7a3\uff00-\uff60]/g) + 0.3 * count(/[A-Z]/g);
}

function shownText(cell: Cell, language: Language): string {
  if (cell === null) return '';
  return isFigure(cell) ? cell.value.toFixed(cell.decimals) : wordsIn(cell, language);
}

/** Wide enough for its cells, and for its heading in two lines. */
function measureColumn({ heading, cell }: Column, { rowCount, breaksRule }: Table, language: Language) {
  const stride = Math.ceil(rowCount / ROWS_MEASURED);
  const words = wordsIn(heading, language);
  let width = Math.max(LEAST_WIDTH, widthOf(words) / 2 + PADDING, ...words.split(' ').map(widthOf));
  let holdsFigures = false;
  for (let row = 0; row < rowCount; row++) {
    if (row % stride !== 0 && !breaksRule?.(row)) continue;
    const value = cell(row);
    holdsFigures ||= isFigure(value);
    width = Math.max(width, widthOf(shownText(value, language)));
  }
  return { width: Math.min(Math.ceil(width) + PADDING, MOST_WIDTH), holdsFigures };
}

function textCell(place: string, text: string, style: number): string {
  // A spreadsheet reads _x0041_ as an escape for "A".
  const inert = escapeMarkup(text.slice(0, MOST_CHARACTERS)).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${inert}</t></is></c>`;
}

function bodyCell(place: string, cell: Cell, red: boolean, amongFigures: boolean, language: Language): string {
  if (cell === null) return '';
  const plain = amongFigures ? 'textAmongFigures' : 'text';
  if (!isFigure(cell)) return textCell(place, wordsIn(cell, language), textStyle(red ? 'redText' : plain));
  // Binary noise such as -1e-14 would otherwise be what a formula sees.
  const value = Math.abs(cell.value) < 1e-9 ? 0 : cell.value;
  return `<c r="${place}" s="${figureStyle(cell.decimals, red)}"><v>${value}</v></c>`;
}

export const headerRowOf = ({ banners }: Sheet) => banners.length + 1;

function requireRoom(sheet: Sheet): void {
  if (headerRowOf(sheet) + sheet.table.rowCount <= MOST_ROWS) return;
  throw new InputError(
    phrase(
      `"${sheet.name}" has ${sheet.table.rowCount} rows, more than a worksheet holds. Export it as CSV.`,
      `“${sheet.name}”有 ${sheet.table.rowCount} 行，超出工作表的容量，请导出为 CSV。`,
    ),
  );
}

/** A worksheet in pieces, so that a long one is never held whole. Its header stays in view. */
export function* sheetXml(sheet: Sheet, language: Language): Generator<string> {
  requireRoom(sheet);
  const { columns, rowCount, breaksRule } = sheet.table;
  const headerRow = headerRowOf(sheet);
  const measures = columns.map((column) => measureColumn(column, sheet.table, language));
  const names = columns.map((_, index) => columnLetter(index));
  const frozen = `<pane ySplit="${headerRow}" topLeftCell="A${headerRow + 1}" activePane="bottomLeft" state="frozen"/>`;
  yield `<worksheet xmlns="${SPREADSHEET_NAMESPACE}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`;
  yield `<dimension ref="A1:${names.at(-1)}${headerRow + rowCount}"/>`;
  yield `<sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews><cols>`;
  for (const [index, { width }] of measures.entries()) {
    yield `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  }
  yield '</cols><sheetData>';
  for (const [index, { text, warning }] of sheet.banners.entries()) {
    yield `<row r="${index + 1}">${textCell(`A${index + 1}`, text, textStyle(warning ? 'redBanner' : 'banner'))}</row>`;
  }
  const headings = columns.map(({ heading }, index) => {
    const style = textStyle(measures[index].holdsFigures ? 'figureHeading' : 'textHeading');
    return textCell(`${names[index]}${headerRow}`, wordsIn(heading, language), style);
  });
  yield `<row r="${headerRow}" ht="${2 * LINE_HEIGHT_PT}">${headings.join('')}</row>`;
  for (let row = 0; row < rowCount; row++) {
    const [number, red] = [headerRow + 1 + row, breaksRule?.(row) ?? false];
    const cells = columns.map(({ cell }, index) =>
      bodyCell(`${names[index]}${number}`, cell(row), red, measures[index].holdsFigures, language),
    );
    yield `<row r="${number}">${cells.join('')}</row>`;
  }
  const upright = measures.reduce((sum, { width }) => sum + width, 0) <= WIDEST_UPRIGHT_PAGE;
  yield `</sheetData><pageSetup paperSize="9" orientation="${upright ? 'portrait' : 'landscape'}" fitToHeight="0"/>`;
  yield '</worksheet>';
}
