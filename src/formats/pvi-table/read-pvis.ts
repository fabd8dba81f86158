import { InputError } from '../../profile/input-error';
import { type Phrase, phrase } from '../../profile/phrase';
import { finishVertices } from '../design/finish-vertices';
import type { ImportedDesign } from '../imported';
import { isValue, parseNumber } from '../table/numbers';
import { excerpt } from '../table/sheet';
import type { Column } from './columns';
import { withCurves } from './curves';
import { cellAt, chainageAtM, type DesignTable, findColumn, lengthAtM, type Row, rowError } from './design-table';
import { checkedGradients, statedGradients } from './gradients';
import { withOpenEnds } from './open-ends';
import { hasTangentPoints, withoutTangentPoints } from './tangent-points';

interface Point {
  row: Row;
  chainage: number;
}

/** No table has its PVIs this close in metres, so its chainages are kilometres. */
const LEAST_MEAN_GRADE_M = 5;

const IN_KILOMETRES = phrase('The chainages are read as kilometres.', '里程按千米读取。');
const IN_FEET = phrase('Lengths and levels that state no unit are read as feet.', '未注明单位的长度和高程按英尺读取。');
const FROM_GRADIENTS = phrase('Levels that the table omits follow from its gradients.', '表中缺少的高程由坡度推算。');
const AS_PARABOLAS = phrase(
  'Curves that have a length but no radius are read as parabolas.',
  '只有长度、没有半径的竖曲线按抛物线读取。',
);
const TANGENT_POINTS = phrase(
  "Rows for a curve's start and end give its extent, and are not PVIs.",
  '竖曲线起点和终点所在的行用于确定曲线范围，不作为变坡点。',
);
const WITHOUT_ENDS = phrase(
  'The table gives a gradient but no point beyond its first or last PVI, so the design is open at that end.',
  '表中首个或末个变坡点之外只有坡度、没有端点，该端按此坡度延伸。',
);

function pointsOf(table: DesignTable, chainage: Column, level: Column): Point[] {
  return table.rows.flatMap((row) => {
    const chainageM = chainageAtM(table, row, chainage);
    if (chainageM !== undefined) return [{ row, chainage: chainageM }];
    if (isValue(cellAt(row, level))) throw rowError(row, phrase('a level has no chainage.', '高程缺少对应的里程。'));
    return [];
  });
}

function looksLikeKilometres({ rows, mark }: DesignTable, column: Column): boolean {
  const values = rows.map((row) => parseNumber(cellAt(row, column), mark)).filter(Number.isFinite);
  const spanOfValues = Math.abs(values[values.length - 1] - values[0]);
  return column.unit === undefined && spanOfValues < LEAST_MEAN_GRADE_M * (values.length - 1);
}

function levelsOf(
  table: DesignTable,
  points: readonly Point[],
  level: Column,
): { levelsM: number[]; derived: boolean } {
  const givenM = points.map(({ row }) => lengthAtM(table, row, level));
  const derived = givenM.includes(undefined);
  const gradient = derived ? findColumn(table, 'gradient') : undefined;
  const rows = points.map(({ row }) => row);
  const slopes = gradient ? statedGradients(table, gradient, rows).slopes : [];
  const levelsM: number[] = [];
  points.forEach(({ row, chainage }, index) => {
    const levelM =
      givenM[index] ?? levelsM[index - 1] + (slopes[index] ?? NaN) * (chainage - points[index - 1]?.chainage);
    if (Number.isNaN(levelM)) throw rowError(row, phrase('a chainage has no level.', '里程缺少对应的高程。'));
    levelsM.push(levelM);
  });
  return { levelsM, derived };
}

function requireAscending(points: readonly Point[]): void {
  const backward = points.find(({ chainage }, index) => chainage < points[index - 1]?.chainage);
  if (backward) throw rowError(backward.row, phrase('the chainage is out of order.', '里程顺序有误。'));
}

function describeDisagreement({ heading }: Column): Phrase {
  return phrase(
    `"${excerpt(heading)}" does not agree with the levels, and is not used.`,
    `“${excerpt(heading)}”列与高程不符，未予采用。`,
  );
}

function readOrdered(table: DesignTable, chainage: Column, level: Column): Omit<ImportedDesign, 'name'> {
  const points = pointsOf(table, chainage, level);
  if (points.length === 0) throw new InputError(phrase('the table has no PVIs.', '表中没有变坡点。'));
  if (points[0].chainage > points[points.length - 1].chainage) {
    return readOrdered({ ...table, rows: [...table.rows].reverse() }, chainage, level);
  }
  requireAscending(points);
  const { levelsM, derived } = levelsOf(table, points, level);
  const listed = points.map(({ row }) => row);
  const corners = points.map(({ chainage }, index) => ({ chainage, elevation: levelsM[index], radius: null }));
  const curved = withCurves(table, listed, corners);
  const { rows, vertices: pvis } = hasTangentPoints(listed)
    ? withoutTangentPoints(listed, curved)
    : { rows: listed, vertices: curved };
  const gradients = table.columns.filter(({ kind }) => kind === 'gradient');
  const readings = gradients.map((column) =>
    rows.length < listed.length ? { slopes: [], alternating: false } : checkedGradients(table, column, rows, pvis),
  );
  const { vertices: given, openEnds } = withOpenEnds(
    pvis,
    readings.filter((reading) => reading !== undefined),
  );
  const { vertices, notes } = finishVertices(given, table.stationing);
  const remarks = [
    table.unit !== 'm' && IN_FEET,
    derived && FROM_GRADIENTS,
    rows.length < listed.length && TANGENT_POINTS,
    !findColumn(table, 'lengthIn') && vertices.some(({ parabola }) => parabola) && AS_PARABOLAS,
    ...gradients.filter((_, index) => !readings[index]).map(describeDisagreement),
    openEnds !== undefined && WITHOUT_ENDS,
  ];
  return { vertices, ...(openEnds && { openEnds }), notes: [...remarks.filter((words) => words !== false), ...notes] };
}

/** A table with a row for each PVI, and perhaps a row for each gradient between them. */
export function readPvis(table: DesignTable, chainage: Column, level: Column): Omit<ImportedDesign, 'name'> {
  if (!looksLikeKilometres(table, chainage)) return readOrdered(table, chainage, level);
  const design = readOrdered(table, { ...chainage, unit: 'km' }, level);
  return { ...design, notes: [IN_KILOMETRES, ...design.notes] };
}
