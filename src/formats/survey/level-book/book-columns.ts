import { isValue } from '../../table/numbers';
import { sampleRows } from '../../table/sheet';
import { type LengthUnit, METRES_PER } from '../../table/units';
import { foldWords } from '../../table/vocabulary';
import { type Column, columnNamed, sampleColumns } from '../columns';
import { SIGHTS, type Sight, type SurveyOptions } from '../options';
import type { Table } from '../read-block';
import { isLevellingMark } from '../row-faults';
import { parsePlus } from '../station-text';

/** The columns of a level book. */
export interface Book extends Partial<Record<Sight, Column>> {
  /** The level of the line of sight. */
  collimation?: Column;
  /** Levels that the book states: the benchmarks', or all of them. */
  level?: Column;
  /** Of its levels. */
  unit: LengthUnit;
  readingUnit: LengthUnit;
  /** The surveyor has worked out the levels already. */
  isReduced: boolean;
}

const alone = (words: string) => `^(?:${words})(?: (?:reading )?(?:[cm]?m|ft))?$`;

/** In order of precedence: "前视 中间点" is an intermediate sight. */
const SIGHT_WORDS: [Sight, RegExp][] = [
  [
    'intermediate',
    new RegExp(
      `${alone('i ?s|ifs|int|inter|intermediate')}|\\binter(?:mediate)? ?(?:fore ?)?s|zwischenblick|中视|间视|中间点`,
    ),
  ],
  ['backsight', new RegExp(`${alone('b ?s')}|\\bback ?sight|ruckblick|后视|後視`)],
  ['foresight', new RegExp(`${alone('f ?s')}|\\bfore ?sight|vorblick|前视|前視`)],
  ['intermediate', /\b(?:staff|rod|readings?)\b|读数/],
];
const COLLIMATION = new RegExp(`${alone('h ?i|hpc|hoc|hc')}|collimation|height of instrument|视线高|仪器高程`);
const NO_READING = /\b(?:dist|distance|length|point|id|cant|gauge)\b|距|点号/;
/** No staff is as long in metres or feet. */
const LONGEST_STAFF = 30;
const FIRST_ROWS = 10;
const REDUCED_SHARE = 0.8;

export function sightHeaded(text: string): Sight | undefined {
  const name = foldWords(text);
  return NO_READING.test(name) ? undefined : SIGHT_WORDS.find(([, pattern]) => pattern.test(name))?.[0];
}

const hasFeetStations = ({ cells }: Column) =>
  cells.some((cell) => parsePlus(cell)?.digits === 2 && parsePlus(cell)?.prefix === '');

/** Without known headings, a book shows by its first rows: a benchmark with one reading, and then a reading to its right. */
function unheadedBacksight({ sheet, header }: Table): number | undefined {
  if (header.headings.some(({ role }) => role === 'level')) return undefined;
  const [first, second] = sampleRows(header.end, Math.min(sheet.rowCount, header.end + FIRST_ROWS))
    .map((row) => sheet.cellsAt(row))
    .filter((cells) => cells.some(isValue));
  if (!second || !isLevellingMark(first[0])) return undefined;
  const at = first.findIndex(isValue);
  return !isValue(second[at] ?? '') && second.slice(at + 1, at + 3).some(isValue) ? at : undefined;
}

/** The book in a table that has staff readings. */
export function findBook({ sheet, header }: Table, options: SurveyOptions): Book | undefined {
  const isNamed = SIGHTS.some((sight) => options[`${sight}Column`] !== undefined);
  const isHeaded = header.headings.some(({ text }) => sightHeaded(text));
  const unheadedAt = isHeaded ? undefined : unheadedBacksight({ sheet, header });
  if (!isNamed && !isHeaded && unheadedAt === undefined) return undefined;
  // A benchmark's row holds one value.
  const columns = sampleColumns(sheet, header, 1);
  const [backsight, intermediate, foresight] = SIGHTS.map((sight, at) => {
    const name = options[`${sight}Column`];
    if (name !== undefined) return name === 'none' ? undefined : columnNamed(columns, name);
    if (unheadedAt !== undefined) return columns[unheadedAt + at];
    return columns.find(
      ({ text, values }) => (values.length > 0 || sight === 'backsight') && sightHeaded(text) === sight,
    );
  });
  const sights = [backsight, intermediate, foresight].filter((column) => column !== undefined);
  if (!intermediate && !foresight) return undefined;
  const levels = columns.filter(
    (column) => ['level', 'left', 'right'].includes(column.role ?? '') && !sights.includes(column),
  );
  const level = levels.reduce<Column | undefined>(
    (best, column) => (best && best.values.length >= column.values.length ? best : column),
    undefined,
  );
  const readings = sights.flatMap(({ values }) => values);
  const pointCount = (intermediate?.values.length ?? 0) + (foresight?.values.length ?? 0);
  const stated = sights.map(({ unit }) => unit).find(Boolean);
  const inFeet = stated?.endsWith('ft') || (!stated && columns.some(hasFeetStations));
  const unit = options.levelUnit ?? level?.unit ?? (inFeet ? (stated ?? 'ft') : 'm');
  const areMillimetres =
    readings.every(Number.isInteger) && readings.some((reading) => Math.abs(reading) > LONGEST_STAFF);
  return {
    backsight,
    intermediate,
    foresight,
    collimation: columns.find(({ text }) => COLLIMATION.test(foldWords(text))),
    level,
    unit,
    readingUnit: stated ?? (areMillimetres ? 'mm' : unit),
    isReduced:
      (level?.values.length ?? 0) >= Math.max(REDUCED_SHARE * pointCount, backsight ? Math.min(pointCount + 1, 3) : 2),
  };
}

export const levelsPerReading = ({ unit, readingUnit }: Book): number => METRES_PER[readingUnit] / METRES_PER[unit];
