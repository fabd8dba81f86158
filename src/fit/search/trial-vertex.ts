import { type GradeLimits, needsCurve, type PviLimits, radiiFor } from '../problem/limits';
import { radiusAtStep, stepsUpTo } from '../problem/radius-grid';
import type { DraftVertex, Freedom } from './draft';
import type { Space } from './space';

/** An arc is a little shorter than its radius times its change of slope. */
const ARC_ALLOWANCE = 1.002;
/** Off the grid a curve may pass its room by this much, so that a step feels the spring that pushes it back. */
const OVERLAP_SLACK_M = 0.5;

/** A vertex while it is being fitted. Of a run of them, the first and the last carry no curve. */
export class TrialVertex implements DraftVertex {
  chainageM = 0;
  levelM = 0;
  radiusM = 0;
  tangentM = 0;
  freedom!: Freedom;
  moves = false;
  levelMoves = false;
  /** The bounds of its chainage in this fit. */
  fromM = 0;
  toM = 0;
  /**
   * The tangent length that a step asks for. It is the unknown in place of the radius because levels, and the room
   * between curves, are then linear in the unknowns, and a change of slope can pass through 0.
   */
  wantedTangentM = 0;
  /** In the next step the radius stays, and the tangent length follows the change of slope. */
  keepsRadius = false;

  /** Set by `lookUpLimits`: at the vertex, on the grade that starts here, and between no-curve intervals. */
  limits!: PviLimits;
  gradeLimits!: GradeLimits;
  clearFromM = 0;
  clearToM = 0;

  /** Set by `shapeCurves`: the slope of the grade that starts here, and its change from the one before. */
  slope = 0;
  change = 0;
  tangentPerRadius = 0;
  /** The tangent lengths of the smallest and the largest radius allowed. */
  leastTangentM = 0;
  mostTangentM = 0;
  /** The longest tangent that fits each way, beside the neighbours' smallest curves. */
  roomBehindM = 0;
  roomAheadM = 0;

  /** A vertex that is not `free` keeps its place and level, though its curve follows its grades. */
  set(vertex: DraftVertex, free: boolean): this {
    this.tangentM = this.slope = this.change = 0;
    this.keepsRadius = false;
    this.freedom = vertex.freedom;
    this.chainageM = vertex.chainageM;
    this.levelM = vertex.levelM;
    this.radiusM = vertex.radiusM;
    this.wantedTangentM = vertex.tangentM;
    this.fromM = free ? vertex.freedom.range.from : vertex.chainageM;
    this.toM = free ? vertex.freedom.range.to : vertex.chainageM;
    this.moves = this.fromM < this.toM;
    this.levelMoves = free && vertex.freedom.locks.elevation === undefined;
    return this;
  }

  toDraftVertex(): DraftVertex {
    const { chainageM, levelM, radiusM, tangentM, freedom } = this;
    return { chainageM, levelM, radiusM, tangentM, freedom };
  }
}

/** Looks up the limits that depend on where the vertices stand. */
export function lookUpLimits({ problem, grid }: Space, vertices: readonly TrialVertex[]): void {
  for (let index = 0; index < vertices.length - 1; index++) {
    const vertex = vertices[index];
    const { from, to } = grid.clearStretch(vertex.chainageM);
    vertex.clearFromM = from;
    vertex.clearToM = to;
    vertex.limits = problem.atPvi(vertex.chainageM);
    vertex.gradeLimits = problem.onGrade(vertex.chainageM, vertices[index + 1].chainageM);
  }
}

/** Gives a vertex its smallest curve if it must have one, and else none. */
function setRequiredCurve(vertex: TrialVertex): void {
  const { limits, change } = vertex;
  const { leastM, mostM } = radiiFor(limits, change);
  const locked = vertex.freedom.locks.radius;
  // On a slope k, a circle bends like a parabola whose radius is smaller by (1 + k²)^1.5.
  const meanSlope = vertex.slope - change / 2;
  const perRadius = Math.abs(change) / (2 + 3 * meanSlope * meanSlope);
  const longEnoughM = (ARC_ALLOWANCE * limits.minCurveLengthM) / 2;
  vertex.tangentPerRadius = perRadius;
  vertex.mostTangentM = (locked ?? mostM) * perRadius;
  vertex.leastTangentM = locked ? vertex.mostTangentM : Math.max(leastM * perRadius, longEnoughM);
  const isRequired = locked === undefined ? needsCurve(limits, change) : locked !== null;
  vertex.tangentM = isRequired ? Math.min(vertex.leastTangentM, vertex.mostTangentM) : 0;
}

/** How much of a grade the curve at one of its ends takes from the curve at the other. */
const takenM = ({ tangentM }: TrialVertex, { minStraightM }: GradeLimits) =>
  tangentM > 0 ? tangentM + minStraightM : 0;

/** How far a vertex is from the curve behind it, or from a no-curve interval. */
export function freeBehindM(before: TrialVertex, vertex: TrialVertex): number {
  return vertex.chainageM - Math.max(before.chainageM + takenM(before, before.gradeLimits), vertex.clearFromM);
}

export function freeAheadM(vertex: TrialVertex, after: TrialVertex): number {
  return Math.min(after.chainageM - takenM(after, vertex.gradeLimits), vertex.clearToM) - vertex.chainageM;
}

/** The shortest tangent that a vertex can be cut to without losing its curve. */
const shortestM = (vertex: TrialVertex) => Math.min(vertex.leastTangentM, vertex.mostTangentM, vertex.tangentM);

/** Shortens two curves that overlap, each in proportion to what it has beyond its smallest. */
function shareGrade(start: TrialVertex, end: TrialVertex, slackM: number): void {
  const lengthM = end.chainageM - start.chainageM - start.gradeLimits.minStraightM;
  const overlapM = start.tangentM + end.tangentM - lengthM - slackM;
  if (overlapM <= 0) return;
  const startSpareM = start.tangentM - shortestM(start);
  const endSpareM = end.tangentM - shortestM(end);
  const share = Math.min(overlapM / (startSpareM + endSpareM), 1);
  start.tangentM -= share * startSpareM;
  end.tangentM -= share * endSpareM;
}

/** The nearest radius on the grid whose tangent is at most `freeM` or, failing that, long enough. */
function steppedRadiusM(vertex: TrialVertex, freeM: number): number {
  const { tangentM, tangentPerRadius, leastTangentM } = vertex;
  const radii = radiiFor(vertex.limits, vertex.change);
  const nearest = Math.round((tangentM / tangentPerRadius - radii.leastM) / radii.stepM);
  const smallest = Math.ceil((leastTangentM / tangentPerRadius - radii.leastM) / radii.stepM - 1e-9);
  const step = Math.max(Math.min(nearest, stepsUpTo(radii, freeM / tangentPerRadius)), smallest);
  return Math.min(radiusAtStep(radii, step), radii.largestM);
}

/**
 * Works out slopes and curves from the vertices' places, and cuts each curve down to its room. On the grid a curve
 * starts from its radius and ends on a step; off it, from its wanted tangent length.
 */
export function shapeCurves({ optionalCurves }: Space, vertices: readonly TrialVertex[], onGrid: boolean): void {
  const last = vertices.length - 1;
  for (let index = 0; index < last; index++) {
    const vertex = vertices[index];
    const next = vertices[index + 1];
    vertex.slope = (next.levelM - vertex.levelM) / (next.chainageM - vertex.chainageM);
    if (index === 0) continue;
    vertex.change = vertex.slope - vertices[index - 1].slope;
    setRequiredCurve(vertex);
  }
  for (let index = 1; index < last; index++) {
    const vertex = vertices[index];
    vertex.roomBehindM = freeBehindM(vertices[index - 1], vertex);
    vertex.roomAheadM = freeAheadM(vertex, vertices[index + 1]);
    if (!optionalCurves || vertex.tangentM > 0 || vertex.freedom.locks.radius === null) continue;
    const fits = vertex.leastTangentM <= Math.min(vertex.roomBehindM, vertex.roomAheadM, vertex.mostTangentM);
    if (fits) vertex.tangentM = vertex.leastTangentM;
  }
  const slackM = onGrid ? 0 : OVERLAP_SLACK_M;
  for (let index = 1; index < last; index++) {
    const vertex = vertices[index];
    if (vertex.tangentM === 0) continue;
    const wantedM = onGrid || vertex.keepsRadius ? vertex.radiusM * vertex.tangentPerRadius : vertex.wantedTangentM;
    const roomM = Math.min(vertex.roomBehindM, vertex.roomAheadM) + slackM;
    vertex.tangentM = Math.max(Math.min(wantedM, roomM, vertex.mostTangentM), vertex.tangentM);
    if (vertices[index - 1].tangentM > 0) shareGrade(vertices[index - 1], vertex, slackM);
  }
  for (let index = 1; index < last; index++) {
    const vertex = vertices[index];
    if (vertex.tangentM === 0) continue;
    const locked = vertex.freedom.locks.radius;
    if (onGrid && !locked) {
      const freeM = Math.min(freeBehindM(vertices[index - 1], vertex), freeAheadM(vertex, vertices[index + 1]));
      vertex.radiusM = steppedRadiusM(vertex, freeM);
      vertex.tangentM = vertex.radiusM * vertex.tangentPerRadius;
    } else vertex.radiusM = locked ?? vertex.tangentM / vertex.tangentPerRadius;
    vertex.wantedTangentM = vertex.tangentM;
  }
}

/** The largest change of slope that needs no curve at a vertex. */
export function mostPlainChange({ freedom, limits }: TrialVertex): number {
  return typeof freedom.locks.radius === 'number' ? 0 : limits.thresholdChange;
}

/** The largest change of slope whose smallest curve fits at a vertex. */
export function mostCurvedChange({ freedom, limits, change, roomBehindM, roomAheadM }: TrialVertex): number {
  const locked = freedom.locks.radius;
  const lengthM = 2 * Math.min(roomBehindM, roomAheadM);
  if (locked === null || lengthM < ARC_ALLOWANCE * limits.minCurveLengthM) return 0;
  return lengthM / (locked ?? radiiFor(limits, change).leastM);
}
