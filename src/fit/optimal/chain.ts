import type { Vertex } from '../../profile/design';
import { curveRoomM, maxGradientPermille } from '../../profile/limits';
import type { Rules } from '../../profile/rules';
import { type Job, type Pvi, pinnedLevelM, plannedVertices } from '../../profile/setup';
import { firstAbove, firstAtLeast } from '../../profile/sorted';
import { LENGTH_TOLERANCE_M, PERMILLE } from '../../profile/units';
import type { Zone } from '../../profile/zones';
import { countedPoints } from '../counted-points';

/** The counted survey points, with the least and most lift that each allows. */
interface Points {
  chainagesM: Float64Array;
  elevationsM: Float64Array;
  leastLiftM: Float64Array;
  mostLiftM: Float64Array;
  /** The share of the excess price that each point charges. */
  firmness: Float64Array;
}

/** What holds at one vertex and on the grade that starts there. */
interface Link {
  chainageM: number;
  lengthM: number;
  /** The grade's points run from this one up to the next link's. */
  firstPoint: number;
  maxSlope: number;
  /** How far the curve may reach before a no-curve zone. */
  roomBehindM: number;
  roomAheadM: number;
  /** Fixed by a lock or a pinned end; else NaN. */
  heldLevelM: number;
  /** NaN where free. */
  lockedSlope: number;
  /** NaN where free, 0 for no curve. */
  lockedRadiusM: number;
  /** The price of a unit of slope beyond a limit, on the grade and at the vertex. */
  slopePrice: number;
  changePrice: number;
}

/** A job as the optimiser sees it. Limits are soft: passing one has a price that no saving in lift can repay. */
export interface Chain {
  points: Points;
  links: Link[];
  /** The index of the end vertex. */
  last: number;
  rules: Rules;
  /** The last radius on the grid of steps. */
  largestRadiusM: number;
  /** Scaled so that the larger is 1. */
  raiseWeight: number;
  lowerWeight: number;
  /** Of a metre of lift beyond a limit; less over or under a limit that is to yield. */
  excessPrice: number;
  overPrice: number;
  underPrice: number;
  thresholdSlope: number;
  /** The least change of slope at which an unlocked PVI may have a curve. */
  leastCurvedChange: number;
  maxChange: number;
  minStraightM: number;
  minCurveLengthM: number;
}

/** A design under way: a level and a radius (0 for no curve) for each vertex. */
export interface Draft {
  levelsM: Float64Array;
  radiiM: Float64Array;
}

/** Vertices `first` to `last`, both included. */
export interface Span {
  first: number;
  last: number;
}

/** What a fit may do beyond the usual. */
export interface Latitude {
  /** Lets the fit place a curve where none is required. */
  optionalCurves?: boolean;
  /** Where no legal design exists, these limits give way before any other rule. */
  yielding?: readonly ('raise' | 'lower')[];
}

const EXCESS_PRICE_PER_POINT = 2000;
const YIELDING_SHARE = 0.01;
/** A geometric rule gives way only to spare this many points as much excess. */
const GEOMETRY_PRIORITY = 8;
/** Clear of the checker's tolerance, so that the curve really is required. */
const ABOVE_THRESHOLD = 1e-8;

function pointsOf(job: Job): Points {
  const { chainagesM, elevationsM, maxRaiseM, maxLowerM } = countedPoints(job);
  return {
    chainagesM,
    elevationsM,
    leastLiftM: maxLowerM.map((lowerM) => -lowerM),
    mostLiftM: maxRaiseM,
    firmness: new Float64Array(chainagesM.length).fill(1),
  };
}

/** For each vertex, the zones that touch a grade beside it, so that long lines need no search of them all. */
function zonesBeside(planned: readonly Pvi[], zones: readonly Zone[]): Zone[][] {
  const chainagesM = planned.map(({ chainage }) => chainage);
  const beside = planned.map((): Zone[] => []);
  for (const zone of zones) {
    const last = Math.min(firstAbove(chainagesM, zone.to), planned.length - 1);
    for (let at = Math.max(firstAtLeast(chainagesM, zone.from) - 1, 0); at <= last; at++) beside[at].push(zone);
  }
  return beside;
}

/** Holds a vertex at a level, and with it every vertex tied to it by locked gradients. */
function hold(links: Link[], vertex: number, levelM: number | null): void {
  if (levelM === null) return;
  if (Number.isNaN(links[vertex].heldLevelM)) links[vertex].heldLevelM = levelM;
  for (const step of [1, -1]) {
    for (let at = vertex + step; links[at] && Number.isNaN(links[at].heldLevelM); at += step) {
      const { lockedSlope, lengthM } = links[Math.min(at, at - step)];
      if (Number.isNaN(lockedSlope)) break;
      links[at].heldLevelM = links[at - step].heldLevelM + step * lockedSlope * lengthM;
    }
  }
}

/** A PVI inside a zone breaks that rule whatever its curve, so the zone need not bend the design as well. */
const usableRoomM = (roomM: number) => (roomM < -LENGTH_TOLERANCE_M ? Infinity : Math.max(roomM, 0));

function linksOf(job: Job, points: Points, excessPrice: number): Link[] {
  const planned = plannedVertices(job);
  const last = planned.length - 1;
  const beside = zonesBeside(planned, job.setup.zones);
  const links = planned.map(({ chainage, elevation, gradient, radius }, at): Link => {
    const [behindM, aheadM] = [planned[at - 1]?.chainage ?? chainage, planned[at + 1]?.chainage ?? chainage];
    const room = curveRoomM(beside[at], chainage);
    return {
      chainageM: chainage,
      lengthM: aheadM - chainage,
      firstPoint: at === last ? points.chainagesM.length : firstAtLeast(points.chainagesM, chainage),
      maxSlope: maxGradientPermille({ ...job.setup, zones: beside[at] }, chainage, aheadM) / PERMILLE,
      roomBehindM: usableRoomM(room.behindM),
      roomAheadM: usableRoomM(room.aheadM),
      heldLevelM: elevation ?? NaN,
      lockedSlope: (gradient ?? NaN) / PERMILLE,
      lockedRadiusM: at === 0 || at === last || radius === null ? 0 : (radius ?? NaN),
      slopePrice: GEOMETRY_PRIORITY * excessPrice * (aheadM - chainage),
      changePrice: (GEOMETRY_PRIORITY * excessPrice * (aheadM - behindM)) / 2,
    };
  });
  // Locks first: where one contradicts a pinned end, the checker can report the end but not the lock.
  for (const [at, { elevation }] of planned.entries()) hold(links, at, elevation ?? null);
  hold(links, 0, pinnedLevelM(job, 'start'));
  hold(links, last, pinnedLevelM(job, 'end'));
  return links;
}

export const radiusAtStep = ({ minRadius, radiusStep }: Rules, step: number) => minRadius + step * radiusStep;

export function chainOf(job: Job, { optionalCurves, yielding = [] }: Latitude): Chain {
  const { rules, weights, pvis } = job.setup;
  const points = pointsOf(job);
  const excessPrice = EXCESS_PRICE_PER_POINT * Math.max(points.chainagesM.length / (pvis.length + 1), 10);
  const thresholdSlope = rules.curveThreshold / PERMILLE;
  const largerWeight = Math.max(weights.raise, weights.lower);
  return {
    points,
    links: linksOf(job, points, excessPrice),
    last: pvis.length + 1,
    rules,
    largestRadiusM: radiusAtStep(rules, Math.floor((rules.maxRadius - rules.minRadius) / rules.radiusStep + 1e-9)),
    raiseWeight: weights.raise / largerWeight,
    lowerWeight: weights.lower / largerWeight,
    excessPrice,
    overPrice: excessPrice * (yielding.includes('raise') ? YIELDING_SHARE : 1),
    underPrice: excessPrice * (yielding.includes('lower') ? YIELDING_SHARE : 1),
    thresholdSlope,
    leastCurvedChange: optionalCurves ? 0 : thresholdSlope + ABOVE_THRESHOLD,
    maxChange: (rules.maxGradientChange ?? Infinity) / PERMILLE,
    minStraightM: rules.minStraight ?? 0,
    minCurveLengthM: rules.minCurveLength ?? 0,
  };
}

export function slopeOf({ links }: Chain, { levelsM }: Draft, grade: number): number {
  return (levelsM[grade + 1] - levelsM[grade]) / links[grade].lengthM;
}

export function changeAt(chain: Chain, draft: Draft, vertex: number): number {
  return slopeOf(chain, draft, vertex) - slopeOf(chain, draft, vertex - 1);
}

export const spanAround = (chain: Chain, vertex: number, by: number) =>
  widened(chain, { first: vertex, last: vertex }, by);

/** Whether a grade exists and its gradient is locked. */
export const isTied = ({ links }: Chain, grade: number) => grade >= 0 && !Number.isNaN(links[grade].lockedSlope);

/** A span with `by` more vertices each way, as far as the chain goes. */
export function widened(chain: Chain, { first, last }: Span, by: number): Span {
  return { first: Math.max(first - by, 0), last: Math.min(last + by, chain.last) };
}

export function designOf({ links }: Chain, { levelsM, radiiM }: Draft): Vertex[] {
  return links.map(({ chainageM }, at) => ({
    chainage: chainageM,
    elevation: levelsM[at],
    radius: radiiM[at] || null,
  }));
}

export const wholeOf = ({ last }: Chain): Span => ({ first: 0, last });
