import { type GradeLimits, needsCurve, type PviLimits, radiiFor } from '../problem/limits';
import { radiusAtStep, stepsUpTo } from '../problem/radius-grid';
import type { DraftVertex, Freedom } from './draft';
import type { Space } from './space';

/** An arc is a little shorter than its radius times its change of slope. */
const ARC_ALLOWANCE = 1.002;

/** A vertex while it is being fitted. Of a run of them, the first and the last carry no curve. */
export class TrialVertex implements DraftVertex {
  chainageM = 0;
  levelM = 0;
  radiusM = 0;
  tangentM = 0;
  readonly freedom: Freedom;
  /** Of the grade that starts here. */
  slope = 0;
  /** Of slope: positive at a sag. */
  change = 0;
  /** Set by `lookUpLimits`: at the vertex, and on the grade that starts here. */
  limits!: PviLimits;
  gradeLimits!: GradeLimits;
  /** The stretch between no-curve intervals in which it stands. */
  clearFromM = 0;
  clearToM = 0;
  /** The longest tangent that fits each way. */
  roomBehindM = 0;
  roomAheadM = 0;
  /** The bounds of its chainage and radius in this fit. */
  fromM = 0;
  toM = 0;
  smallestRadiusM = 0;
  largestRadiusM = 0;
  readonly moves: boolean;
  readonly levelMoves: boolean;

  /** A vertex that is not `free` keeps its place and level, though its curve follows its grades. */
  constructor(vertex: DraftVertex, free: boolean) {
    this.freedom = vertex.freedom;
    this.chainageM = vertex.chainageM;
    this.levelM = vertex.levelM;
    this.radiusM = vertex.radiusM;
    this.tangentM = vertex.tangentM;
    this.fromM = free ? vertex.freedom.range.from : vertex.chainageM;
    this.toM = free ? vertex.freedom.range.to : vertex.chainageM;
    this.moves = this.fromM < this.toM;
    this.levelMoves = free && vertex.freedom.locks.elevation === undefined;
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

/** Sets the smallest curve that the limits allow at a vertex, which may be none. */
function setSmallestCurve(vertex: TrialVertex): void {
  const { limits, change } = vertex;
  const { leastM, mostM } = radiiFor(limits, change);
  const locked = vertex.freedom.locks.radius;
  const isCurved = locked === undefined ? needsCurve(limits, change) : locked !== null;
  const longEnoughM = isCurved ? (ARC_ALLOWANCE * limits.minCurveLengthM) / Math.abs(change) : 0;
  vertex.smallestRadiusM = locked ?? Math.min(Math.max(leastM, longEnoughM), mostM);
  vertex.tangentM = isCurved ? (vertex.smallestRadiusM * Math.abs(change)) / 2 : 0;
}

/** The nearest radius on the grid that is within the vertex's bounds or, failing that, long enough. */
function steppedRadiusM({ radiusM, smallestRadiusM, largestRadiusM, limits, change }: TrialVertex): number {
  const radii = radiiFor(limits, change);
  const nearest = Math.round((radiusM - radii.leastM) / radii.stepM);
  const smallest = Math.ceil((smallestRadiusM - radii.leastM) / radii.stepM - 1e-9);
  const step = Math.max(Math.min(nearest, stepsUpTo(radii, largestRadiusM)), smallest);
  return Math.min(radiusAtStep(radii, step), radii.largestM);
}

/** Works out slopes and curves from the vertices' places, and cuts each radius down to its room. */
export function shapeCurves(vertices: readonly TrialVertex[], stepped: boolean): void {
  const last = vertices.length - 1;
  for (let index = 0; index < last; index++) {
    const vertex = vertices[index];
    const next = vertices[index + 1];
    vertex.slope = (next.levelM - vertex.levelM) / (next.chainageM - vertex.chainageM);
    if (index === 0) continue;
    vertex.change = vertex.slope - vertices[index - 1].slope;
    setSmallestCurve(vertex);
  }
  for (let index = 1; index < last; index++) {
    const vertex = vertices[index];
    const before = vertices[index - 1];
    const after = vertices[index + 1];
    const fromM = before.chainageM + (before.tangentM > 0 ? before.tangentM + before.gradeLimits.minStraightM : 0);
    const toM = after.chainageM - (after.tangentM > 0 ? after.tangentM + vertex.gradeLimits.minStraightM : 0);
    vertex.roomBehindM = vertex.chainageM - Math.max(fromM, vertex.clearFromM);
    vertex.roomAheadM = Math.min(toM, vertex.clearToM) - vertex.chainageM;
    if (vertex.tangentM === 0 || vertex.freedom.locks.radius !== undefined) continue;
    const size = Math.abs(vertex.change);
    const fittingM = (2 * Math.min(vertex.roomBehindM, vertex.roomAheadM)) / size;
    vertex.largestRadiusM = Math.min(radiiFor(vertex.limits, vertex.change).mostM, fittingM);
    vertex.radiusM = stepped
      ? steppedRadiusM(vertex)
      : Math.max(Math.min(vertex.radiusM, vertex.largestRadiusM), vertex.smallestRadiusM);
    vertex.tangentM = (vertex.radiusM * size) / 2;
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
