import { formatChainage } from '../../profile/chainage-text';
import { slopeBetween } from '../../profile/design';
import { type Phrase, phrase } from '../../profile/phrase';
import type { Stationing } from '../../profile/stationing';
import { formatTrimmed, PERMILLE } from '../../profile/units';
import type { Readable } from '../design/read-each';
import type { ImportedDesign } from '../imported';
import { listSome } from '../list-some';
import { describeUnused, sampleColumns } from '../survey/columns';
import { askAboutOddLevels, CLIFF } from '../survey/oddities';
import type { DesignTableOptions } from '../survey/options';
import { findHeader, type Header } from '../table/header';
import { isValue, plainText } from '../table/numbers';
import { excerpt, isEmptyRow, type Sheet, sampleRows } from '../table/sheet';
import { namesTotal } from '../table/summary-rows';
import { chooseColumns, describeUnheaded, type TableSample, unknownColumns } from './choose-columns';
import { type Column, namesPvis } from './columns';
import { cellAt, designTableOf, findColumn, type Row, withGivenUnit } from './design-table';
import { readPvis } from './read-pvis';
import { readSegments } from './read-segments';
import { listsKeyPoints } from './tangent-points';
import { withWholeChainages } from './whole-chainages';

/** Beside surveyed levels, a radius is the plan's where most rows have one or there are this many. */
const MOST_PVIS_BESIDE_SURVEY = 30;
const MOST_LISTED = 5;

/** The first line of a sheet in our own workbook: track, design, date and release. */
const OWN_TITLE = /^(.*) · .* · [\d-]+ · Gradeline /;

const rowAt = (sheet: Sheet, index: number): Row => ({ line: sheet.lineAt(index), cells: sheet.cellsAt(index) });

function isPviTable(header: Header, columns: Column[], sample: readonly Row[], rowCount: number): boolean {
  if (namesPvis(header.headings)) return true;
  const hasSurvey = findColumn({ columns }, 'level') && findColumn({ columns }, 'design');
  if (hasSurvey) return rowCount <= MOST_PVIS_BESIDE_SURVEY && findColumn({ columns }, 'radius') !== undefined;
  return (
    listsKeyPoints(sample) ||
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

/** Steeper than any adhesion railway: a column or a unit is wrong. */
function requireTrackLike(vertices: ImportedDesign['vertices'], stationing: Stationing): void {
  const at = vertices.findIndex(
    (vertex, index) => index > 0 && Math.abs(slopeBetween(vertices[index - 1], vertex)) > CLIFF.slope,
  );
  if (at < 0) return;
  const place = formatChainage(vertices[at].chainage, stationing);
  const gradient = formatTrimmed(slopeBetween(vertices[at - 1], vertices[at]) * PERMILLE, 0);
  askAboutOddLevels(phrase(`The gradient before ${place} is ${gradient}‰.`, `${place} 之前的坡度为 ${gradient}‰。`));
}

export function sampleOf(sheet: Sheet, header: Header, separator?: string): TableSample {
  const rows = sampleRows(header.end, sheet.rowCount).map((index) => rowAt(sheet, index));
  return {
    columns: sampleColumns(sheet, header),
    rows: rows.filter(({ cells }) => cells.some(isValue) && !cells.some(namesTotal)),
    isHeaded: header.headings.length > 0,
    separator,
  };
}

/** Levels beside the design's and a second chainage go unused too. The metres beside whole kilometres do not. */
function unusedIn(sample: TableSample, columns: Column[], chainage: Column, level: Column): Phrase[] {
  const used = columns.filter(
    (column) => column === chainage || column === level || !['chainage', 'level', 'design'].includes(column.kind),
  );
  const unused = unknownColumns(sample, used);
  return describeUnused(
    unused.filter(({ index, unit }) => !(chainage.unit === 'km' && unit === 'm' && index === chainage.index + 1)),
  );
}

/** The designs of a sheet that is a table of PVIs or segments; none for any other sheet. */
export function sheetDesigns(
  sheet: Sheet,
  stationing: Stationing,
  options: DesignTableOptions,
): Readable<ImportedDesign>[] {
  const header = findHeader(sheet);
  // In our own workbook a column of passes or margins can look like curves.
  if (OWN_TITLE.test(header.titles[0] ?? '') && !namesPvis(header.headings)) return [];
  const sample = sampleOf(sheet, header, options.separator);
  const columns = chooseColumns(sample, options).map((column) => withGivenUnit(column, options));
  const [chainage, level] = [
    findColumn({ columns }, 'continuous', 'chainage'),
    findColumn({ columns }, 'design', 'level'),
  ];
  const ofSegments = findColumn({ columns }, 'startGradient') !== undefined;
  const isSaid = options.curveMeasure !== undefined || options.curveColumn !== undefined;
  if (!chainage || !level) return [];
  if (!ofSegments && !isSaid && !isPviTable(header, columns, sample.rows, sheet.rowCount - header.end)) return [];
  const { rows, notes } = bodyRows(sheet, header, chainage, level);
  if (!sample.isHeaded) notes.push(describeUnheaded(columns));
  notes.push(...unusedIn(sample, columns, chainage, level));
  const whole = withWholeChainages(rows, chainage, header.headings);
  return Array.from(byTrack(whole, findColumn({ columns }, 'track')), ([track, own]) => ({
    place: [sheet.name, track].filter(Boolean).join(', '),
    read() {
      const design = (ofSegments ? readSegments : readPvis)(
        designTableOf(columns, own, stationing, options),
        chainage,
        level,
      );
      if (!options.keepOddLevels) requireTrackLike(design.vertices, stationing);
      return {
        ...design,
        name: track || (OWN_TITLE.exec(header.titles[0] ?? '')?.[1] ?? sheet.name),
        notes: [...notes, ...design.notes],
      };
    },
  }));
}
