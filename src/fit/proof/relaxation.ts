import { LENGTH_TOLERANCE_M, PERMILLE } from '../../profile/units';
import { type Band, bandSlackM, bandsOf, cornerOffsetM } from './bands';
import { familiesAt, secantOf } from './curve-family';
import { type LinearProgram, ProgramBuilder } from './linear-program';
import { add, around, isEmpty, type Range, scale, ZERO } from './range';
import { firstFrom, type Section, type SectionPoint } from './section';

/** The curves that one PVI may carry, as columns of a relaxation. */
export interface RelaxedPvi {
  vertex: number;
  /** Each band's corners are consecutive columns. */
  bands: { band: Band; firstColumn: number }[];
  /** For each point that a curve may reach. */
  pointRows: number[];
  distancesM: number[];
  slacksM: number[];
}

/**
 * A linear program that every legal design on a section satisfies at its own cost. Its first
 * columns are the vertices' heights, then come the lifts, then the curves.
 */
export interface Relaxation {
  section: Section;
  program: LinearProgram;
  pvis: RelaxedPvi[];
  /** Where along the track each row applies. */
  rowChainagesM: number[];
}

interface Rows {
  /** The row of each point, and the limits on each of those rows' lift. */
  points: number[];
  liftsM: Range[];
  costed: SectionPoint[];
  slopes: number[];
  /** The lengths taken by the curves at each end of a grade. */
  straights: number[];
  /** By vertex: the change of slope equals the corners', and the corners' weights add up to 1. */
  changes: number[];
  weights: number[];
  cost?: number;
  chainagesM: number[];
}

/** Covers rounding in the checker, and curves that overlap within its tolerance. */
const LEAST_SLACK_M = 1e-6;
const UNIT = { low: 0, high: 1 };

export const gradeLengthM = ({ vertices }: Section, grade: number): number =>
  vertices[grade + 1].chainageM - vertices[grade].chainageM;

/** The slope of a grade whose ends are both at their reference levels. */
export const referenceSlope = (section: Section, grade: number): number =>
  (section.vertices[grade + 1].referenceM - section.vertices[grade].referenceM) / gradeLengthM(section, grade);

function addRow(builder: ProgramBuilder, rows: Rows, chainageM: number, limits: Range): number {
  rows.chainagesM.push(chainageM);
  return builder.addRow(limits);
}

/** Design level minus lift is the surveyed level. */
function addPointRows(builder: ProgramBuilder, section: Section, rows: Rows): void {
  const { vertices, slopes, points } = section;
  const rowOfPool = new Map<number, number>();
  let grade = 0;
  for (const point of points) {
    const { chainageM, elevationM, liftM, pool } = point;
    while (grade < slopes.length - 1 && chainageM >= vertices[grade + 1].chainageM) grade++;
    const start = vertices[grade];
    const referenceM = start.referenceM + referenceSlope(section, grade) * (chainageM - start.chainageM);
    const row = rowOfPool.get(pool) ?? addRow(builder, rows, chainageM, ZERO);
    rowOfPool.set(pool, row);
    builder.addToLimits(row, around(elevationM - referenceM, LEAST_SLACK_M));
    rows.points.push(row);
    rows.costed[row] = point;
    rows.liftsM[row] = add(rows.liftsM[row] ?? ZERO, liftM);
  }
}

function addGradeRows(builder: ProgramBuilder, section: Section, rows: Rows, grade: number): void {
  const addHere = (limits: Range) => addRow(builder, rows, section.vertices[grade].chainageM, limits);
  const slope = referenceSlope(section, grade);
  rows.slopes[grade] = addHere(scale(add(section.slopes[grade], around(-slope, 0)), PERMILLE));
  if (grade === 0) return;
  rows.changes[grade] = addHere(around((referenceSlope(section, grade - 1) - slope) * PERMILLE, 0));
  rows.weights[grade] = addHere(around(1, 0));
  if (grade === section.slopes.length - 1) return;
  rows.straights[grade] = addHere({ low: -Infinity, high: 1 + LENGTH_TOLERANCE_M / gradeLengthM(section, grade) });
}

function addRows(builder: ProgramBuilder, section: Section, mostCost: number): Rows {
  const rows: Rows = {
    points: [],
    liftsM: [],
    costed: [],
    slopes: [],
    straights: [],
    changes: [],
    weights: [],
    chainagesM: [],
  };
  addPointRows(builder, section, rows);
  for (const grade of section.slopes.keys()) addGradeRows(builder, section, rows, grade);
  if (mostCost < Infinity) rows.cost = addRow(builder, rows, Infinity, { low: -Infinity, high: mostCost });
  return rows;
}

function addCostedColumn(builder: ProgramBuilder, rows: Rows, cost: number, low: number, high: number): void {
  builder.addColumn(cost, { low, high });
  if (rows.cost !== undefined) builder.addEntry(rows.cost, cost);
}

function addHeight(builder: ProgramBuilder, section: Section, rows: Rows, vertex: number): void {
  const { vertices, points, slopes } = section;
  const { chainageM, heightM, price } = vertices[vertex];
  addCostedColumn(builder, rows, price, heightM.low, heightM.high);
  const behindM = vertex > 0 ? gradeLengthM(section, vertex - 1) : Infinity;
  const aheadM = vertex < slopes.length ? gradeLengthM(section, vertex) : Infinity;
  const end = firstFrom(points, chainageM + aheadM);
  for (let point = firstFrom(points, chainageM - behindM); point < end; point++) {
    const alongM = points[point].chainageM - chainageM;
    builder.addEntry(rows.points[point], 1 - Math.abs(alongM) / (alongM < 0 ? behindM : aheadM));
  }
  const entries = [
    [rows.slopes[vertex - 1], 1 / behindM],
    [rows.slopes[vertex], -1 / aheadM],
    [rows.changes[vertex - 1], 1 / behindM],
    [rows.changes[vertex], -1 / behindM - 1 / aheadM],
    [rows.changes[vertex + 1], 1 / aheadM],
  ];
  for (const [row, slope] of entries) if (row !== undefined) builder.addEntry(row, slope * PERMILLE);
}

function addLifts(builder: ProgramBuilder, rows: Rows): void {
  rows.liftsM.forEach(({ low, high }, row) => {
    addCostedColumn(builder, rows, rows.costed[row].raiseCost, Math.max(low, 0), Math.max(high, 0));
    builder.addEntry(row, -1);
    addCostedColumn(builder, rows, rows.costed[row].lowerCost, Math.max(-high, 0), Math.max(-low, 0));
    builder.addEntry(row, 1);
  });
}

/** The least length that a band takes from a grade. The straight is owed only between two curves. */
function takenM({ sense, halfLengthM, family }: Band, minStraightM: number): number {
  return sense === 0 ? -minStraightM / 2 : halfLengthM.low / secantOf(family.steepest) + minStraightM / 2;
}

function addCurves(builder: ProgramBuilder, section: Section, rows: Rows, vertex: number): RelaxedPvi {
  const { vertices, points } = section;
  const { chainageM } = vertices[vertex];
  const families = familiesAt(section, vertex);
  const reachM = Math.max(0, ...families.map(({ halfLengthM, steepest }) => halfLengthM.high * secantOf(steepest)));
  const firstPoint = firstFrom(points, chainageM - reachM);
  const distancesM = points
    .slice(firstPoint, firstFrom(points, chainageM + reachM))
    .map((point) => Math.abs(point.chainageM - chainageM));
  const pointRows = rows.points.slice(firstPoint, firstPoint + distancesM.length);
  const grades = [vertex - 1, vertex].filter((grade) => rows.straights[grade] !== undefined);
  const bands = families
    .flatMap((family) => bandsOf(family, distancesM))
    .map((band) => {
      const firstColumn = builder.columnCount;
      for (const corner of band.corners) {
        builder.addColumn(0, UNIT);
        for (let index = 0; index < distancesM.length; index++) {
          builder.addEntry(pointRows[index], cornerOffsetM(band, corner, distancesM[index]));
        }
        builder.addEntry(rows.changes[vertex], -corner.change * PERMILLE);
        builder.addEntry(rows.weights[vertex], 1);
        for (const grade of grades) {
          builder.addEntry(
            rows.straights[grade],
            takenM(band, vertices[grade].minStraightM) / gradeLengthM(section, grade),
          );
        }
      }
      return { band, firstColumn };
    });
  const slacksM = distancesM.map((distanceM) =>
    bands.reduce((mostM, { band }) => Math.max(mostM, bandSlackM(band, distanceM)), 0),
  );
  for (const [index, slackM] of slacksM.entries()) builder.addToLimits(pointRows[index], around(0, slackM));
  return { vertex, bands, pointRows, distancesM, slacksM };
}

/** Null where the limits plainly allow no design. `mostCost` leaves out the designs that cost more. */
export function relaxationOf(section: Section, mostCost = Infinity): Relaxation | null {
  const { vertices, slopes, points } = section;
  const limits = [...slopes, ...vertices.map(({ heightM }) => heightM), ...points.map(({ liftM }) => liftM)];
  if (limits.some(isEmpty)) return null;
  const builder = new ProgramBuilder();
  const rows = addRows(builder, section, mostCost);
  for (const vertex of vertices.keys()) addHeight(builder, section, rows, vertex);
  addLifts(builder, rows);
  const pvis = slopes.slice(1).map((_, index) => addCurves(builder, section, rows, index + 1));
  if (pvis.some(({ bands }) => bands.length === 0)) return null;
  return { section, program: builder.build(), pvis, rowChainagesM: rows.chainagesM };
}
