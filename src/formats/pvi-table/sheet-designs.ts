import { type Phrase, phrase } from '../../profile/phrase';
import type { Stationing } from '../../profile/stationing';
import type { Readable } from '../design/read-each';
import type { ImportedDesign } from '../imported';
import { listSome } from '../list-some';
import { findHeader, type Header } from '../table/header';
import { isValue, looseNumber, plainText } from '../table/numbers';
import { excerpt, isEmptyRow, type Sheet, sampleRows } from '../table/sheet';
import { namesTotal } from '../table/summary-rows';
import { type Column, columnsOf, namesPvis } from './columns';
import { cellAt, designTableOf, findColumn, type Row } from './design-table';
import { readPvis } from './read-pvis';
import { readSegments } from './read-segments';
import { withWholeChainages } from './whole-chainages';

const LEAST_RADIUS_M = 100;
/** Beside surveyed levels, a radius is the plan's where most rows have one or there are this many. */
const MOST_PVIS_BESIDE_SURVEY = 30;
const MOST_LISTED = 5;

/** The first line of a sheet in our own workbook: track, design, date and release. */
const OWN_TITLE = /^(.*) · .* · [\d-]+ · Gradeline /;

const ASSUMED_COLUMNS = phrase(
  'The table has no header; its columns are read as chainage, level and radius.',
  '表格没有表头，各列依次按里程、高程、半径读取。',
);

const rowAt = (sheet: Sheet, index: number): Row => ({ line: sheet.lineAt(index), cells: sheet.cellsAt(index) });

/** Three columns of which the last can only be radii: empty, 0, or large and unlike the level. */
function unheadedColumns(sample: readonly Row[]): Column[] {
  const rows = sample.map(({ cells }) => cells).filter((cells) => cells.some(isValue));
  const radii = rows.map(([, level = '', radius = '']) => [looseNumber(level), Math.abs(looseNumber(radius)) || 0]);
  const isRadius = ([level, radius]: number[]) =>
    radius >= LEAST_RADIUS_M && Math.abs(radius - level) >= LEAST_RADIUS_M;
  const fits = rows.every(({ length }) => length <= 3) && radii.every((pair) => pair[1] === 0 || isRadius(pair));
  if (!fits || !radii.some(isRadius)) return [];
  return (['chainage', 'level', 'radius'] as const).map((kind, index) => ({
    index,
    kind,
    heading: kind,
    namesPvi: false,
  }));
}

/** A heading over words, such as a design's name, does not make a column of levels. */
function usableColumns({ headings }: Header, sample: readonly Row[]): Column[] {
  if (headings.length === 0) return unheadedColumns(sample);
  const needsValues = ['chainage', 'continuous', 'level', 'design'];
  const columns = columnsOf(headings).filter(
    (column) => !needsValues.includes(column.kind) || sample.some((row) => isValue(cellAt(row, column))),
  );
  // Before the levels, "K" heads kilometres.
  const levelAt = findColumn({ columns }, 'design', 'level')?.index ?? 0;
  return columns.filter(({ kind, index }) => kind !== 'kValue' || index > levelAt);
}

function isPviTable(header: Header, columns: Column[], rowCount: number): boolean {
  if (namesPvis(header.headings)) return true;
  const hasSurvey = findColumn({ columns }, 'level') && findColumn({ columns }, 'design');
  if (hasSurvey) return rowCount <= MOST_PVIS_BESIDE_SURVEY && findColumn({ columns }, 'radius') !== undefined;
  return (
    findColumn({ columns }, 'radius', 'curveLength', 'tangentLength', 'kValue', 'lengthIn', 'length', 'gradient') !==
    undefined
  );
}

/** Leaves out totals, and rows of words without a chainage or level, such as captions and repeated headers. */
function bodyRows(sheet: Sheet, header: Header, chainage: Column, level: Column): { rows: Row[]; notes: Phrase[] } {
  const rows: Row[] = [];
  const leftOut: string[] = [];
  for (let index = header.end; index < sheet.rowCount; index++) {
    const row = rowAt(sheet, index);
    if (isEmptyRow(row.cells)) continue;
    const [place, height] = [cellAt(row, chainage), cellAt(row, level)];
    const isGradientRow =
      !/\p{L}/u.test(`${place}${height}`) && row.cells.some((cell) => /\d/.test(plainText(String(cell))));
    const isTotal = row.cells.some(namesTotal);
    if (!isTotal && (isValue(place) || isValue(height) || isGradientRow)) rows.push(row);
    else leftOut.push(`${row.line} (${excerpt(row.cells.join(' ').trim())})`);
  }
  const listed = listSome(leftOut, MOST_LISTED);
  const note = phrase(
    `Lines that are not part of the design are left out: ${listed}.`,
    `以下各行不属于设计，已略去：${listed}。`,
  );
  return { rows, notes: leftOut.length > 0 ? [note] : [] };
}

/** Rows by track, where a column names them; an empty cell continues the track above. */
function byTrack(rows: Row[], column: Column | undefined): Map<string, Row[]> {
  const tracks = new Map<string, Row[]>();
  let name = '';
  for (const row of rows) {
    name = String(cellAt(row, column)).replace(/^'/, '') || name;
    if (!tracks.has(name)) tracks.set(name, []);
    tracks.get(name)?.push(row);
  }
  // A column that differs in every row numbers the lines.
  return tracks.size < rows.length ? tracks : new Map([['', rows]]);
}

/** The designs of a sheet that is a table of PVIs or segments; none for any other sheet. */
export function sheetDesigns(sheet: Sheet, stationing: Stationing): Readable<ImportedDesign>[] {
  const header = findHeader(sheet);
  const sample = sampleRows(header.end, sheet.rowCount).map((index) => rowAt(sheet, index));
  const columns = usableColumns(header, sample);
  const [chainage, level] = [
    findColumn({ columns }, 'continuous', 'chainage'),
    findColumn({ columns }, 'design', 'level'),
  ];
  const ofSegments = findColumn({ columns }, 'startGradient') !== undefined;
  if (!chainage || !level || !(ofSegments || isPviTable(header, columns, sheet.rowCount - header.end))) return [];
  const { rows, notes } = bodyRows(sheet, header, chainage, level);
  if (header.headings.length === 0) notes.push(ASSUMED_COLUMNS);
  const whole = withWholeChainages(rows, chainage, header.headings);
  return Array.from(byTrack(whole, findColumn({ columns }, 'track')), ([track, own]) => ({
    place: [sheet.name, track].filter(Boolean).join(', '),
    read() {
      const design = (ofSegments ? readSegments : readPvis)(designTableOf(columns, own, stationing), chainage, level);
      return {
        ...design,
        name: track || (OWN_TITLE.exec(header.titles[0] ?? '')?.[1] ?? sheet.name),
        notes: [...notes, ...design.notes],
      };
    },
  }));
}
