import { parseChainage } from '../../profile/chainage-text';
import { InputError } from '../../profile/input-error';
import { type Phrase, phrase } from '../../profile/phrase';
import { PLAIN_STATIONING, type Stationing } from '../../profile/stationing';
import type { SurveyOptions } from '../survey/options';
import { atLine } from '../table/at-line';
import {
  type DecimalMark,
  isStationText,
  parseNumber,
  plainText,
  provenDecimalMark,
  splitUnit,
} from '../table/numbers';
import { type Cell, excerpt } from '../table/sheet';
import { type LengthUnit, toMetres } from '../table/units';
import type { Column, ColumnKind } from './columns';

export interface Row {
  line: number;
  cells: Cell[];
}

/** The rows of one design, with what is needed to read their cells. */
export interface DesignTable {
  columns: Column[];
  rows: Row[];
  mark: DecimalMark;
  /** Of a length whose cell and heading state none. */
  unit: LengthUnit;
  stationing: Stationing;
}

const NO_VALUE = /^(?:|-+|\/|∞|inf|none|null|n\/a|无)$/i;
const FEET_STATION = /^-?\d+\+\d\d(?:[.,]\d*)?(?: ?ft|')?$/;
const HIGHEST_LEVEL = 20_000;

export const findColumn = ({ columns }: Pick<DesignTable, 'columns'>, ...kinds: ColumnKind[]): Column | undefined =>
  kinds.map((kind) => columns.find((column) => column.kind === kind)).find(Boolean);

export const cellAt = ({ cells }: Row, column: Column | undefined): Cell => (column ? (cells[column.index] ?? '') : '');

export function rowError({ line }: Row, { en, zh }: Phrase): InputError {
  return new InputError(phrase(`line ${line}: ${en}`, `第 ${line} 行：${zh}`));
}

/** Where every number is like `86,420`, the mark that keeps the levels on Earth. */
function decimalMarkOf(columns: Column[], rows: readonly Row[]): DecimalMark {
  const proven = provenDecimalMark(rows.flatMap((row) => columns.map((column) => cellAt(row, column))));
  if (proven) return proven;
  const level = findColumn({ columns }, 'design', 'level');
  const isInMetres = level?.unit === undefined || level.unit === 'm';
  const hasComma = (cell: Cell) => String(cell).includes(',');
  const tooHigh = (cell: Cell) => Math.abs(parseNumber(cell)) > HIGHEST_LEVEL;
  const levels = rows.map((row) => cellAt(row, level)).filter(hasComma);
  return levels.length > 0 && (isInMetres || levels.some(tooHigh)) ? ',' : '.';
}

/** Stations such as `4+56.78` put a table in feet, and so does a track in feet where the table does not say. */
function notationOf(
  columns: Column[],
  rows: readonly Row[],
  { notation }: Stationing,
  { chainageUnit }: SurveyOptions,
): Stationing['notation'] {
  const chainage = findColumn({ columns }, 'continuous', 'chainage');
  const stations = rows.map((row) => cellAt(row, chainage)).filter(isStationText);
  const trackInFeet = notation.style.includes('feet');
  const inFeet = chainageUnit
    ? chainageUnit.endsWith('ft')
    : stations.length > 0
      ? stations.every((cell) => FEET_STATION.test(plainText(String(cell))))
      : (chainage?.unit?.endsWith('ft') ?? trackInFeet);
  if (!inFeet) return PLAIN_STATIONING.notation;
  const isUs = chainage?.unit === 'us-ft' || notation.style === 'us-feet-plus';
  return { style: isUs ? 'us-feet-plus' : 'feet-plus', prefix: '' };
}

/** A unit that the user gives replaces the heading's. */
export function withGivenUnit(column: Column, { chainageUnit, levelUnit }: SurveyOptions): Column {
  if (column.kind === 'level' || column.kind === 'design') return { ...column, unit: levelUnit ?? column.unit };
  const isChainage = column.kind === 'chainage' || column.kind === 'continuous';
  return isChainage && chainageUnit && chainageUnit !== 'miles-chains' ? { ...column, unit: chainageUnit } : column;
}

export function designTableOf(columns: Column[], rows: Row[], track: Stationing, options: SurveyOptions): DesignTable {
  const notation = notationOf(columns, rows, track, options);
  const unit = notation.style === 'metres' ? 'm' : notation.style === 'feet-plus' ? 'ft' : 'us-ft';
  return {
    columns,
    rows,
    mark: options.decimalMark ?? decimalMarkOf(columns, rows),
    unit,
    stationing: { notation, equations: track.equations },
  };
}

function requireNumber(figure: Cell, { mark }: DesignTable, row: Row, column: Column): number {
  const value = parseNumber(figure, mark);
  if (Number.isFinite(value)) return value;
  const [found, heading] = [excerpt(cellAt(row, column)), excerpt(column.heading)];
  throw rowError(row, phrase(`"${found}" under "${heading}" is not a number.`, `“${heading}”列的“${found}”不是数字。`));
}

/** The cell without a label such as `R=`, or undefined where it is empty or a dash. */
function givenCell(row: Row, column: Column | undefined): Cell | undefined {
  const cell = cellAt(row, column);
  if (typeof cell === 'number') return cell;
  const text = plainText(cell);
  return NO_VALUE.test(text) ? undefined : text.replace(/^(?:R ?=?|[LHi] ?=) ?(?=[-\d])/, '');
}

/** A number as it stands, without any % or ‰. "1 in 400" and "level" are given in per mille. */
export function figureAt(table: DesignTable, row: Row, column: Column | undefined): number | undefined {
  const cell = givenCell(row, column);
  if (cell === undefined || !column) return undefined;
  if (typeof cell === 'number') return cell;
  if (/^(?:level|flat|平坡?)$/i.test(cell)) return 0;
  const [, sign, run] = /^([+-]?) ?1 ?(?:in|:|\/) ?(.+)$/i.exec(cell) ?? [];
  const value = requireNumber(run ?? cell.replace(/ ?[%‰]$/, ''), table, row, column);
  return run === undefined || value === 0 ? value : (sign === '-' ? -1000 : 1000) / value;
}

export function lengthAtM(table: DesignTable, row: Row, column: Column | undefined): number | undefined {
  const cell = givenCell(row, column);
  if (cell === undefined || !column) return undefined;
  const { figure, unit = column.unit ?? table.unit } = splitUnit(cell);
  // "ft" says nothing of which foot; the stations do.
  return toMetres(requireNumber(figure, table, row, column), unit === 'ft' && table.unit === 'us-ft' ? 'us-ft' : unit);
}

/** Continuous metres. Chainages are as written along the track, unless the heading calls them continuous. */
export function chainageAtM(table: DesignTable, row: Row, column: Column): number | undefined {
  const cell = cellAt(row, column);
  const stationing = column.kind === 'continuous' ? { ...table.stationing, equations: [] } : table.stationing;
  const parse = (text: string) => atLine(row.line, () => parseChainage(text, stationing));
  if (typeof cell === 'string' && (isStationText(cell) || cell.includes('#'))) {
    return parse(
      plainText(cell)
        .replace(',', '.')
        .replace(/(?<=\+ ?[\d.]+) ?(?:m|ft|')$/, '')
        .replace(/^(?:km|pk)[. ]*([\d.]+)$/i, '$1km'),
    );
  }
  const stationM = lengthAtM(table, row, column);
  return stationM === undefined || stationing.equations.length === 0 ? stationM : parse(`${stationM.toFixed(9)}m`);
}
