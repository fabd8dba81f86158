import { type CellObject, read, SSF, set_cptable, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { formatStation } from '../../profile/chainage-text';
import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { METRES_PER_FOOT } from '../../profile/units';
import { checkCount, LIMITS } from '../limits';
import { decodeText } from './decode-text';
import type { FileKind } from './file-kind';
import type { Cell, Sheet } from './sheet';
import { unpackWithinLimit } from './unpack';

const ERROR_TEXTS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
};
/** Number formats that show 537980 as K537+980, or 456.78 as 4+56.78. */
const STATION_FORMAT = /^([a-z]*)[#0]+\+(0{2,3})(?:\.[0#]+)?$/i;

function numberCell(value: number, format: string): Cell {
  if (!Number.isFinite(value)) return '#NUM!';
  if (format === 'General') return value;
  // A level that the spreadsheet took for a date is a day count, not a level.
  if (SSF.is_date(format)) return SSF.format('yyyy-mm-dd hh:mm', value) || '#DATE!';
  const [, prefix, zeros] = STATION_FORMAT.exec(format.replace(/["\\]/g, '')) ?? [];
  if (zeros === undefined) return value;
  if (zeros.length === 3) return formatStation(value, { style: 'km-plus', prefix }, 9);
  return formatStation(value * METRES_PER_FOOT, { style: 'feet-plus', prefix: '' }, 9);
}

/** The library has no pattern for the built-in dates of Asian editions, but shows them as dates. */
const formatOf = ({ z, w = '' }: CellObject) => String(z ?? (/\d[/:]\d|\d-\w+-/.test(w) ? 'yyyy-mm-dd' : 'General'));

const hasUnknownFormat = ({ Sheets, bookType }: WorkBook) =>
  bookType !== 'ods' &&
  Object.values(Sheets).some((sheet) =>
    sheet?.['!data']?.some((row) => row?.some((cell) => cell?.t === 'n' && cell.z === undefined)),
  );

const CODE_PAGES: Record<string, number> = { gb18030: 936, gbk: 936, big5: 950, shift_jis: 932, 'euc-kr': 949 };
const codePageOf = (encoding = '') =>
  CODE_PAGES[encoding] ?? (Number(/^windows-(\d+)$/.exec(encoding)?.[1]) || undefined);

/** Before Excel 97, text is in a code page. The tables are large, so only a binary workbook loads them. */
export async function loadCodePages(): Promise<void> {
  set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs'));
}

function cellOf(cell: CellObject | undefined): Cell {
  if (cell?.t === 'e') return ERROR_TEXTS[Number(cell.v)] ?? '#N/A';
  if (typeof cell?.v === 'number') return numberCell(cell.v, formatOf(cell));
  return String(cell?.v ?? '').trim();
}

function sheetOf(name: string, worksheet: WorkSheet | undefined): Sheet {
  const rows: (CellObject[] | undefined)[] = worksheet?.['!data'] ?? [];
  checkCount('rows', rows.length);
  function cellsAt(row: number) {
    const cells = Array.from(rows[row] ?? [], cellOf);
    while (cells.at(-1) === '') cells.pop();
    checkCount('columns', cells.length);
    return cells;
  }
  return { name, rowCount: rows.length, cellsAt, lineAt: (row) => row + 1 };
}

function parseBook(bytes: Uint8Array, kind: FileKind, encoding?: string): WorkBook {
  const options = {
    dense: true,
    cellNF: true,
    cellText: false,
    cellHTML: false,
    cellFormula: false,
    sheetRows: LIMITS.rows + 1,
  };
  // Left to itself, the library would guess at the numbers and dates of an HTML table.
  if (kind === 'markup-table') return read(decodeText(bytes, encoding).text, { ...options, type: 'string', raw: true });
  const content = kind === 'zip' ? unpackWithinLimit(bytes) : bytes;
  const binary = { ...options, type: 'array' as const, codepage: kind === 'zip' ? undefined : codePageOf(encoding) };
  const book = read(content, binary);
  return hasUnknownFormat(book) ? read(content, { ...binary, cellText: true }) : book;
}

/** The sheets of an XLSX, XLS, ODS or HTML file; hidden ones only if there are no others. */
export function workbookSheets(bytes: Uint8Array, kind: FileKind, encoding?: string): Sheet[] {
  let book: WorkBook;
  try {
    book = parseBook(bytes, kind, encoding);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      /password|encrypt/i.test(String(error))
        ? phrase(
            'the workbook is protected by a password. Save a copy without one.',
            '工作簿已加密，请另存一份不带密码的副本。',
          )
        : phrase('it is damaged or cut short, or is not a workbook.', '文件已损坏或不完整，或者不是工作簿。'),
    );
  }
  const shown = book.SheetNames.filter((_, index) => !book.Workbook?.Sheets?.[index]?.Hidden);
  return (shown.length > 0 ? shown : book.SheetNames).map((name) => sheetOf(name, book.Sheets[name]));
}
