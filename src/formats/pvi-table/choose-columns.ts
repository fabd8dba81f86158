import { type Phrase, phrase } from '../../profile/phrase';
import { choicesOf, Question } from '../question';
import { columnNamed, describeColumn, isCounter, type Column as Sampled } from '../survey/columns';
import { CURVE_MEASURE_LABELS } from '../survey/labels';
import { CURVE_MEASURES, type DesignTableOptions } from '../survey/options';
import { isValue, looseNumber } from '../table/numbers';
import { columnLetter } from '../table/sheet';
import { type Column, type ColumnKind, columnsOf, isDerived } from './columns';
import { cellAt, findColumn, type Row } from './design-table';

type Measure = (typeof CURVE_MEASURES)[number];

export interface TableSample {
  columns: Sampled[];
  /** Those with a value. */
  rows: Row[];
  isHeaded: boolean;
  /** Of a text file. */
  separator?: string;
}

const KIND_OF_MEASURE: Record<Measure, ColumnKind> = {
  radius: 'radius',
  length: 'curveLength',
  'tangent-length': 'tangentLength',
  'k-value': 'kValue',
};
const CURVE_KINDS: ColumnKind[] = [...Object.values(KIND_OF_MEASURE), 'lengthIn', 'lengthOut'];
const LEAST_RADIUS_M = 100;
/** Hardly a vertical curve is as long, and most radii are larger. */
const LONGEST_CURVE_M = 2000;

const asColumn = ({ index, text, unit }: Sampled, kind: ColumnKind): Column => ({
  index,
  kind,
  heading: text || columnLetter(index),
  unit,
  namesPvi: false,
});

const sizesIn = ({ rows }: TableSample, { index }: Sampled) =>
  rows.map(({ cells }) => Math.abs(looseNumber(cells[index] ?? '')) || 0);

/** A design's ends have no curve. */
function looksLikeCurves(sample: TableSample, column: Sampled): boolean {
  const sizes = sizesIn(sample, column);
  return !sizes[0] && !sizes.at(-1) && sizes.some((size) => size >= 1);
}

function askWhatItMeasures(column: Sampled): never {
  const name = describeColumn(column);
  throw new Question(
    phrase(`what does column ${name} give of each curve?`, `${name} 列给出的是竖曲线的哪个要素？`),
    'curveMeasure',
    choicesOf(CURVE_MEASURE_LABELS, [...CURVE_MEASURES, 'none']),
  );
}

/** What the third of three columns without a header measures; undefined if it holds no curves. */
function unheadedMeasure(sample: TableSample): Measure | undefined {
  const { columns, rows, separator } = sample;
  const [chainagesM, levelsM, sizes] = columns.map((column) => sizesIn(sample, column));
  const given = sizes.filter(Boolean);
  const mayBeRadii =
    given.length > 0 &&
    sizes.every((size, at) => !size || Math.min(size, Math.abs(size - levelsM[at])) >= LEAST_RADIUS_M);
  const fitAsLengths = sizes.every(
    (size, at) =>
      at === 0 ||
      (size + sizes[at - 1]) / 2 <= Math.abs(chainagesM[at] - chainagesM[at - 1]) + 0.01 ||
      columns[0].hasStations,
  );
  const areShort = given.some((size) => size < LONGEST_CURVE_M);
  if (!looksLikeCurves(sample, columns[2])) return mayBeRadii ? 'radius' : undefined;
  if (mayBeRadii && !(fitAsLengths && areShort)) return 'radius';
  // Civil 3D writes spaces, and nothing where there is no curve.
  const isCivil3d =
    separator === 'space' && fitAsLengths && rows.every(({ cells }, at) => cells.length === 2 || sizes[at] > 0);
  return isCivil3d && given.every((size) => size < LONGEST_CURVE_M / 2) ? 'length' : askWhatItMeasures(columns[2]);
}

/** A heading over words, such as a design's name, does not make a column of levels. */
function headedColumns({ columns: sampled, rows }: TableSample): Column[] {
  const needsValues = ['chainage', 'continuous', 'level', 'design'];
  const columns = columnsOf(sampled).filter(
    (column) => !needsValues.includes(column.kind) || rows.some((row) => isValue(cellAt(row, column))),
  );
  // Before the levels, "K" heads kilometres.
  const levelAt = findColumn({ columns }, 'design', 'level')?.index ?? 0;
  return columns.filter(({ kind, index }) => kind !== 'kValue' || index > levelAt);
}

/** The user's column takes the place of any of these kinds. */
function withGiven(columns: Column[], given: Column, ...kinds: ColumnKind[]): Column[] {
  return [given, ...columns.filter(({ index, kind }) => index !== given.index && !kinds.includes(kind))];
}

/** The columns of numbers that say nothing known about a design. */
export const unknownColumns = ({ columns }: TableSample, used: readonly Column[]): Sampled[] =>
  columns.filter(
    (column) =>
      column.values.length > column.cells.length / 2 &&
      !used.some(({ index }) => index === column.index) &&
      column.role !== 'number' &&
      !isCounter(column) &&
      !isDerived(column),
  );

function withCurveColumn(sample: TableSample, columns: Column[], options: DesignTableOptions): Column[] {
  const { curveColumn, curveMeasure } = options;
  if (curveColumn === 'none' || curveMeasure === 'none')
    return columns.filter(({ kind }) => !CURVE_KINDS.includes(kind));
  const known = findColumn({ columns }, ...CURVE_KINDS, 'length', 'startGradient');
  const isTriple = !sample.isHeaded && sample.columns.length === 3;
  const unknown = unknownColumns(sample, columns).find((column) => !column.role && looksLikeCurves(sample, column));
  const found = known ? sample.columns[known.index] : isTriple ? sample.columns[2] : unknown;
  const column = curveColumn === undefined ? found : columnNamed(sample.columns, curveColumn);
  if (!column || (known && curveColumn === undefined && !curveMeasure)) return columns;
  const headed = CURVE_MEASURES.find((measure) =>
    columns.some(({ index, kind }) => index === column.index && kind === KIND_OF_MEASURE[measure]),
  );
  const measure =
    curveMeasure ??
    headed ??
    (isTriple && curveColumn === undefined ? unheadedMeasure(sample) : askWhatItMeasures(column));
  return measure ? withGiven(columns, asColumn(column, KIND_OF_MEASURE[measure]), ...CURVE_KINDS) : columns;
}

/** What a design table's columns hold: by the user's word, then by the headings, then by the values. */
export function chooseColumns(sample: TableSample, options: DesignTableOptions): Column[] {
  const numeric = sample.columns.filter(({ isNumeric }) => isNumeric);
  const isPlain =
    numeric.length > 1 && numeric[0].index === 0 && (sample.columns.length <= 3 || options.curveColumn !== undefined);
  const unheaded = isPlain ? [asColumn(numeric[0], 'chainage'), asColumn(numeric[1], 'level')] : [];
  let columns = sample.isHeaded ? headedColumns(sample) : unheaded;
  const { chainageColumn, levelColumn } = options;
  if (chainageColumn !== undefined && chainageColumn !== 'none')
    columns = withGiven(
      columns,
      asColumn(columnNamed(sample.columns, chainageColumn), 'chainage'),
      'chainage',
      'continuous',
    );
  if (levelColumn !== undefined && levelColumn !== 'none')
    columns = withGiven(columns, asColumn(columnNamed(sample.columns, levelColumn), 'design'), 'design', 'level');
  const hasPvis = findColumn({ columns }, 'continuous', 'chainage') && findColumn({ columns }, 'design', 'level');
  return hasPvis ? withCurveColumn(sample, columns, options) : columns;
}

export function describeUnheaded(columns: readonly Column[]): Phrase {
  const measure = CURVE_MEASURES.find((own) => findColumn({ columns: [...columns] }, KIND_OF_MEASURE[own])) ?? 'none';
  const { en, zh } = CURVE_MEASURE_LABELS[measure];
  return phrase(
    `The table has no header; its columns are read as chainage, level and ${en}.`,
    `表格没有表头，各列依次按里程、高程、${zh}读取。`,
  );
}
