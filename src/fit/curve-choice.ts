import type { Vertex } from '../profile/design';
import { firstAbove } from '../profile/sorted';
import { LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M } from '../profile/units';
import { type CircularCurve, circularCurve } from '../profile/vertical-curve';
import { needsCurve, type PviLimits, radiiFor } from './problem/limits';
import type { Points } from './problem/points';
import type { Problem } from './problem/problem';
import { type RadiusGrid, radiusAtStep, stepsUpTo } from './problem/radius-grid';

/** Straight grades through a problem's vertices. */
export interface Grades {
  levelsM: Float64Array;
  slopes: Float64Array;
}

/** A curve as its radius and its shape at radius 1 about the PVI: all of its lengths scale with the radius. */
export interface ScaledCurve {
  radiusM: number;
  unit: CircularCurve;
}

/** A PVI whose radius is sought, among the steps `firstStep` to `lastStep` of its grid. */
export interface OpenCurve {
  vertex: number;
  chainageM: number;
  levelM: number;
  unit: CircularCurve;
  points: Points;
  /** The index of the first point beyond the PVI. */
  pointAfter: number;
  radii: RadiusGrid;
  firstStep: number;
  /** Below `firstStep` where no radius fits. */
  lastStep: number;
}

export interface RadiusMethod {
  chooseStep: (curve: OpenCurve) => number;
  /**
   * For each vertex, a radius that the curve before it leaves room for; without them, the smallest. Where two curves
   * want the same room it goes to the larger change, whose levels depend more on it.
   */
  reservedRadiiM?: Float64Array;
}

/** Inside the checker's tolerance, so that a design written to a file and read back is still legal. */
export const LIFT_ALLOWANCE_M = LEVEL_TOLERANCE_M / 2;

const ORIGIN = { chainage: 0, elevation: 0 };

/** The height of a curve above its PVI, `alongM` beyond the PVI. */
export function heightOnCurveM(unit: CircularCurve, radiusM: number, alongM: number): number {
  const fromCentreM = alongM - radiusM * unit.centreChainageM;
  const dropM = Math.sqrt(radiusM * radiusM - fromCentreM * fromCentreM);
  return radiusM * unit.centreElevationM - (unit.centreElevationM > 0 ? dropM : -dropM);
}

/** The height of a curve above the nearer of its two grades. */
export function offsetFromGradeM(unit: CircularCurve, radiusM: number, alongM: number): number {
  return heightOnCurveM(unit, radiusM, alongM) - alongM * (alongM < 0 ? unit.slopeIn : unit.slopeOut);
}

/** The points under a curve, `first` up to `end`, found by walking out from the first point beyond its PVI. */
export function pointsUnder(
  {
    points: { chainagesM },
    chainageM,
    pointAfter,
    unit,
  }: Pick<OpenCurve, 'points' | 'chainageM' | 'pointAfter' | 'unit'>,
  radiusM: number,
) {
  let first = pointAfter;
  let end = pointAfter;
  while (first > 0 && chainagesM[first - 1] - chainageM > radiusM * unit.startM) first--;
  while (end < chainagesM.length && chainagesM[end] - chainageM < radiusM * unit.endM) end++;
  return { first, end };
}

/** The number of radius steps that makes a curve through this angle long enough. */
function firstStepFor({ minCurveLengthM }: PviLimits, radii: RadiusGrid, angle: number): number {
  const step = Math.ceil(((minCurveLengthM - LENGTH_TOLERANCE_M / 2) / angle - radii.leastM) / radii.stepM);
  return Math.min(Math.max(step, 0), stepsUpTo(radii, radii.mostM));
}

function hasCurve({ vertices }: Problem, vertex: number, change: number): boolean {
  const { locks, limits } = vertices[vertex];
  return locks.radius === undefined ? needsCurve(limits, change) : locks.radius !== null;
}

/** The length of the grade before a vertex that is kept for its curve, if it has one. */
function reservedM(problem: Problem, slopes: Float64Array, vertex: number, method: RadiusMethod): number {
  if (vertex === slopes.length) return 0;
  const change = slopes[vertex] - slopes[vertex - 1];
  if (!hasCurve(problem, vertex, change)) return 0;
  const { locks, limits } = problem.vertices[vertex];
  const radii = radiiFor(limits, change);
  const smallestM = radiusAtStep(radii, firstStepFor(limits, radii, Math.abs(change)));
  const comesFirst = Math.abs(change) > Math.abs(slopes[vertex - 1] - slopes[vertex - 2]);
  const radiusM = locks.radius ?? Math.max(smallestM, comesFirst ? (method.reservedRadiiM?.[vertex] ?? 0) : 0);
  return (radiusM * Math.abs(change)) / 2 + problem.grades[vertex - 1].minStraightM;
}

/** The curve at one vertex, after the curve `behind` it; null where none is needed. A locked radius is kept. */
export function chooseCurve(
  problem: Problem,
  { levelsM, slopes }: Grades,
  vertex: number,
  behind: ScaledCurve | null,
  method: RadiusMethod,
): ScaledCurve | null {
  if (vertex === 0 || vertex === slopes.length) return null;
  const change = slopes[vertex] - slopes[vertex - 1];
  if (!hasCurve(problem, vertex, change)) return null;
  const unit = circularCurve(ORIGIN, slopes[vertex - 1], slopes[vertex], 1);
  if (!unit) return null;
  const { points, grades, vertices } = problem;
  const { chainageM, locks, limits, room } = vertices[vertex];
  if (locks.radius) return { radiusM: locks.radius, unit };

  const takenM = behind ? behind.radiusM * behind.unit.endM + grades[vertex - 1].minStraightM : 0;
  const behindM = Math.min(room.behindM, grades[vertex - 1].lengthM - takenM);
  const aheadM = Math.min(room.aheadM, grades[vertex].lengthM - reservedM(problem, slopes, vertex + 1, method));
  const radii = radiiFor(limits, change);
  const step = method.chooseStep({
    vertex,
    chainageM,
    levelM: levelsM[vertex],
    unit,
    points,
    pointAfter: firstAbove(points.chainagesM, chainageM),
    radii,
    firstStep: firstStepFor(limits, radii, unit.lengthM),
    lastStep: stepsUpTo(radii, Math.min(radii.mostM, behindM / -unit.startM, aheadM / unit.endM)),
  });
  return { radiusM: radiusAtStep(radii, step), unit };
}

/** One entry for each vertex, chosen in order. */
export function chooseCurves(problem: Problem, grades: Grades, method: RadiusMethod): (ScaledCurve | null)[] {
  let curve: ScaledCurve | null = null;
  return problem.vertices.map((_, vertex) => {
    curve = chooseCurve(problem, grades, vertex, curve, method);
    return curve;
  });
}

export function designOn(
  { vertices }: Problem,
  { levelsM }: Grades,
  curves: readonly (ScaledCurve | null)[],
): Vertex[] {
  return vertices.map(({ chainageM, locks }, vertex) => ({
    chainage: chainageM,
    elevation: levelsM[vertex],
    radius: curves[vertex]?.radiusM ?? locks.radius ?? null,
  }));
}
