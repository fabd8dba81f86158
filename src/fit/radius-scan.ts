import type { Vertex } from '../profile/design';
import { curveRoomM } from '../profile/limits';
import type { Rules } from '../profile/rules';
import { type Job, type Pvi, plannedVertices } from '../profile/setup';
import { firstAbove } from '../profile/sorted';
import { GRADIENT_TOLERANCE_PERMILLE, LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M, PERMILLE } from '../profile/units';
import { type CircularCurve, circularCurve } from '../profile/vertical-curve';
import { type CountedPoints, countedPoints } from './counted-points';

/** What stays the same while the gradients at given PVIs are tried. The arrays have one entry a vertex. */
export interface Site {
  rules: Rules;
  points: CountedPoints;
  planned: Pvi[];
  zoneRooms: { behindM: number; aheadM: number }[];
  /** The index of the first counted point beyond the vertex. */
  pointsAfter: number[];
}

export function siteOf(job: Job): Site {
  const points = countedPoints(job);
  const planned = plannedVertices(job);
  return {
    rules: job.setup.rules,
    points,
    planned,
    zoneRooms: planned.map(({ chainage }) => curveRoomM(job.setup.zones, chainage)),
    pointsAfter: planned.map(({ chainage }) => firstAbove(points.chainagesM, chainage)),
  };
}

/** Straight grades through a site's vertices. */
export interface Grades {
  levelsM: Float64Array;
  slopes: Float64Array;
}

/** A curve as its radius and its shape at radius 1 about the PVI: all of its lengths scale with the radius. */
export interface ScaledCurve {
  radiusM: number;
  unit: CircularCurve;
}

/** Inside the checker's tolerance, so that a design written to a file and read back is still legal. */
export const LIFT_ALLOWANCE_M = LEVEL_TOLERANCE_M / 2;

const ORIGIN = { chainage: 0, elevation: 0 };

export function needsCurve(rules: Rules, slopeChange: number): boolean {
  return Math.abs(slopeChange) * PERMILLE > rules.curveThreshold + GRADIENT_TOLERANCE_PERMILLE;
}

/** The height of a curve above its PVI, `alongM` beyond the PVI. */
export function heightOnCurveM(unit: CircularCurve, radiusM: number, alongM: number): number {
  const fromCentreM = alongM - radiusM * unit.centreChainageM;
  const dropM = Math.sqrt(radiusM * radiusM - fromCentreM * fromCentreM);
  return radiusM * unit.centreElevationM - (unit.centreElevationM > 0 ? dropM : -dropM);
}

const radiusAtM = (rules: Rules, step: number) => rules.minRadius + step * rules.radiusStep;
const stepsUpTo = (rules: Rules, radiusM: number) => Math.floor((radiusM - rules.minRadius) / rules.radiusStep + 1e-9);

/** The number of radius steps that makes a curve long enough. */
function firstStep(rules: Rules, turn: number): number {
  const shortestM = (rules.minCurveLength ?? 0) - LENGTH_TOLERANCE_M / 2;
  const step = Math.ceil((shortestM / turn - rules.minRadius) / rules.radiusStep);
  return Math.min(Math.max(step, 0), stepsUpTo(rules, rules.maxRadius));
}

/** The length of the grade before a vertex that its smallest curve, if it needs one, takes. */
function reservedM({ rules, planned }: Site, slopes: Float64Array, vertex: number): number {
  if (vertex === slopes.length) return 0;
  const turn = Math.abs(slopes[vertex] - slopes[vertex - 1]);
  const locked = planned[vertex].radius;
  if (locked === null || (locked === undefined && !needsCurve(rules, turn))) return 0;
  const radiusM = locked ?? radiusAtM(rules, firstStep(rules, turn));
  return (radiusM * turn) / 2 + (rules.minStraight ?? 0);
}

/** A PVI whose radius is sought. */
interface Corner {
  site: Site;
  vertex: number;
  levelM: number;
  unit: CircularCurve;
}

/** One radius, judged by the points under its curve. */
interface Trial {
  step: number;
  excessM: number;
  peakM: number;
  /** The worst point lies on the centre's side of the track, so a larger radius would bring the track nearer. */
  wantsLarger: boolean;
  /** The largest radius that has the same points under its curve. */
  samePointsUpToM: number;
}

function tryRadius({ site, vertex, levelM, unit }: Corner, step: number): Trial {
  const { chainagesM, elevationsM, maxRaiseM, maxLowerM } = site.points;
  const pviM = site.planned[vertex].chainage;
  const radiusM = radiusAtM(site.rules, step);
  let first = site.pointsAfter[vertex];
  let end = first;
  while (first > 0 && chainagesM[first - 1] - pviM > radiusM * unit.startM) first--;
  while (end < chainagesM.length && chainagesM[end] - pviM < radiusM * unit.endM) end++;
  let raiseM = 0;
  let lowerM = 0;
  let overM = 0;
  let underM = 0;
  for (let index = first; index < end; index++) {
    const liftM = levelM + heightOnCurveM(unit, radiusM, chainagesM[index] - pviM) - elevationsM[index];
    raiseM = Math.max(raiseM, liftM);
    lowerM = Math.max(lowerM, -liftM);
    overM = Math.max(overM, liftM - maxRaiseM[index] - LIFT_ALLOWANCE_M);
    underM = Math.max(underM, -liftM - maxLowerM[index] - LIFT_ALLOWANCE_M);
  }
  return {
    step,
    excessM: Math.max(overM, underM),
    peakM: Math.max(raiseM, lowerM),
    wantsLarger: (underM - overM || lowerM - raiseM) * unit.centreElevationM > 0,
    samePointsUpToM: Math.min(
      first > 0 ? (chainagesM[first - 1] - pviM) / unit.startM : Infinity,
      end < chainagesM.length ? (chainagesM[end] - pviM) / unit.endM : Infinity,
    ),
  };
}

/** The least excess over the limits, then the least peak lift, then the smaller radius. */
function better(a: Trial, b: Trial): Trial {
  return (a.excessM - b.excessM || a.peakM - b.peakM || a.step - b.step) <= 0 ? a : b;
}

/**
 * Algorithm 1 over the radii up to `largestM`, without trying each. A larger radius moves every point of the track
 * towards the centre. So while the same points are under the curve it improves up to a turn, which bisection finds,
 * and no radius beyond the first turn is better.
 */
function scanRadii(corner: Corner, largestM: number): number {
  const { rules } = corner.site;
  const lastStep = stepsUpTo(rules, largestM);
  let low = tryRadius(corner, firstStep(rules, corner.unit.lengthM));
  let best = low;
  while (low.wantsLarger && low.step < lastStep) {
    const sameUpTo = Math.min(stepsUpTo(rules, low.samePointsUpToM), lastStep);
    let high = tryRadius(corner, Math.max(sameUpTo, low.step + 1));
    best = better(best, high);
    while (!high.wantsLarger && high.step - low.step > 1) {
      const middle = tryRadius(corner, (low.step + high.step) >> 1);
      best = better(best, middle);
      if (middle.wantsLarger) low = middle;
      else high = middle;
    }
    low = high;
  }
  return radiusAtM(rules, best.step);
}

/** The curve at one PVI, after the curve `behind` it; null where none is needed. A locked radius is kept. */
export function chooseCurve(
  site: Site,
  grades: Grades,
  vertex: number,
  behind: ScaledCurve | null,
): ScaledCurve | null {
  const { rules, planned } = site;
  const { slopes } = grades;
  const { chainage, radius: locked } = planned[vertex];
  if (locked === null || (locked === undefined && !needsCurve(rules, slopes[vertex] - slopes[vertex - 1]))) return null;
  const unit = circularCurve(ORIGIN, slopes[vertex - 1], slopes[vertex], 1);
  if (!unit) return null;
  if (locked !== undefined) return { radiusM: locked, unit };

  const takenM = behind ? behind.radiusM * behind.unit.endM + (rules.minStraight ?? 0) : 0;
  const zoneRoom = site.zoneRooms[vertex];
  const behindM = Math.min(zoneRoom.behindM, chainage - planned[vertex - 1].chainage - takenM);
  const aheadM = Math.min(
    zoneRoom.aheadM,
    planned[vertex + 1].chainage - chainage - reservedM(site, slopes, vertex + 1),
  );
  const largestM = Math.min(rules.maxRadius, behindM / -unit.startM, aheadM / unit.endM);
  return { radiusM: scanRadii({ site, vertex, levelM: grades.levelsM[vertex], unit }, largestM), unit };
}

/** The design on these grades, with Algorithm 1 at each PVI in turn. */
export function designWithCurves(site: Site, grades: Grades): Vertex[] {
  let curve: ScaledCurve | null = null;
  return site.planned.map(({ chainage, radius: locked }, vertex) => {
    const isEnd = vertex === 0 || vertex === grades.slopes.length;
    curve = isEnd ? null : chooseCurve(site, grades, vertex, curve);
    return { chainage, elevation: grades.levelsM[vertex], radius: curve?.radiusM ?? locked ?? null };
  });
}
