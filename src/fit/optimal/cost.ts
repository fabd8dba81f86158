import { Arc } from './arc';
import { type Chain, type Draft, type Span, slopeOf, widened } from './chain';

/** Rounding noise that is let pass: a small part of what the checker allows. */
const LEVEL_NOISE_M = 1e-6;
const SLOPE_NOISE = 1e-10;
const LENGTH_NOISE_M = 1e-4;
/** Turns a length of curve into the change of slope that it takes at a usual radius, for its price. */
export const SLOPE_PER_METRE = 2e-4;

const beyond = (excess: number, noise: number) => (excess > noise ? excess - noise : 0);

function pointCost(chain: Chain, point: number, liftM: number): number {
  const cost = liftM > 0 ? liftM * chain.raiseWeight : -liftM * chain.lowerWeight;
  const overM = liftM - chain.points.mostLiftM[point] - LEVEL_NOISE_M;
  if (overM > 0) return cost + overM * chain.overPrice * chain.points.firmness[point];
  const underM = chain.points.leastLiftM[point] - liftM - LEVEL_NOISE_M;
  return underM > 0 ? cost + underM * chain.underPrice * chain.points.firmness[point] : cost;
}

/** The points of a grade from `first` up to `end`, as if it were straight from vertex to vertex. */
export function straightCost(
  chain: Chain,
  grade: number,
  startLevelM: number,
  slope: number,
  first: number,
  end: number,
) {
  const { chainagesM, elevationsM } = chain.points;
  const { chainageM } = chain.links[grade];
  let cost = 0;
  for (let point = first; point < end; point++) {
    cost += pointCost(chain, point, startLevelM + slope * (chainagesM[point] - chainageM) - elevationsM[point]);
  }
  return cost;
}

export function slopePenalty({ links }: Chain, grade: number, slope: number): number {
  return links[grade].slopePrice * beyond(Math.abs(slope) - links[grade].maxSlope, SLOPE_NOISE);
}

/** The price of the rules that a PVI and its curve break, apart from its neighbours' curves. */
export function bendPenalty(chain: Chain, vertex: number, arc: Arc): number {
  const link = chain.links[vertex];
  let excess = beyond(arc.change - chain.maxChange, SLOPE_NOISE);
  if (arc.radiusM === 0) return link.changePrice * (excess + beyond(arc.change - chain.thresholdSlope, SLOPE_NOISE));
  if (Number.isNaN(link.lockedRadiusM)) excess += beyond(chain.leastCurvedChange - arc.change, SLOPE_NOISE);
  let excessM = beyond(arc.behindM - link.roomBehindM, LENGTH_NOISE_M);
  excessM += beyond(arc.aheadM - link.roomAheadM, LENGTH_NOISE_M);
  if (chain.minCurveLengthM > 0) excessM += beyond(chain.minCurveLengthM - arc.lengthM(), LENGTH_NOISE_M);
  return link.changePrice * (excess + excessM * SLOPE_PER_METRE);
}

/** The price of too little straight on a grade, between curves that reach so far into it. */
export function overlapPenalty(chain: Chain, grade: number, fromStartM: number, fromEndM: number): number {
  const { lengthM, slopePrice } = chain.links[grade];
  const straightM = fromStartM > 0 && fromEndM > 0 ? chain.minStraightM : 0;
  return slopePrice * SLOPE_PER_METRE * beyond(fromStartM + fromEndM + straightM - lengthM, LENGTH_NOISE_M);
}

/** What a curve adds to the cost of the points under it, on its grades between the vertices `from` and `to`. */
export function curveCost(
  chain: Chain,
  vertex: number,
  levelM: number,
  arc: Arc,
  from = vertex - 1,
  to = vertex + 1,
): number {
  if (arc.radiusM === 0) return 0;
  const { chainagesM, elevationsM } = chain.points;
  const { chainageM, firstPoint } = chain.links[vertex];
  const first = chain.links[from].firstPoint;
  const end = chain.links[to].firstPoint;
  let point = firstPoint;
  while (point > first && chainageM - chainagesM[point - 1] < arc.behindM) point--;
  let cost = 0;
  for (; point < end && chainagesM[point] - chainageM < arc.aheadM; point++) {
    const fromPviM = chainagesM[point] - chainageM;
    const liftM = levelM + (fromPviM < 0 ? arc.slopeIn : arc.slopeOut) * fromPviM - elevationsM[point];
    cost += pointCost(chain, point, liftM + arc.offsetM(fromPviM)) - pointCost(chain, point, liftM);
  }
  return cost;
}

/** Gives `arc` the shape of the draft's curve at a vertex, which at an end is none. */
export function shapeArc(arc: Arc, chain: Chain, draft: Draft, vertex: number): Arc {
  const slopeIn = slopeOf(chain, draft, Math.max(vertex - 1, 0));
  return arc.between(slopeIn, slopeOf(chain, draft, Math.min(vertex, chain.last - 1))).withRadius(draft.radiiM[vertex]);
}

const arc = new Arc();

/** The weighted lifts and the penalties between a span's first vertex and its last. */
export function costWithin(chain: Chain, draft: Draft, { first, last }: Span): number {
  const { links } = chain;
  let cost = 0;
  let reachM = 0;
  for (let vertex = first; vertex <= last; vertex++) {
    const levelM = draft.levelsM[vertex];
    shapeArc(arc, chain, draft, vertex);
    cost += curveCost(chain, vertex, levelM, arc, Math.max(vertex - 1, first), Math.min(vertex + 1, last));
    if (vertex > first) cost += overlapPenalty(chain, vertex - 1, reachM, arc.behindM);
    if (vertex === last) break;
    if (vertex > first) cost += bendPenalty(chain, vertex, arc);
    cost += slopePenalty(chain, vertex, arc.slopeOut);
    cost += straightCost(chain, vertex, levelM, arc.slopeOut, links[vertex].firstPoint, links[vertex + 1].firstPoint);
    reachM = arc.aheadM;
  }
  return cost;
}

/** All of the cost that can change with the levels in a span and the radii in and beside it. */
export function costAround(chain: Chain, draft: Draft, span: Span): number {
  return costWithin(chain, draft, widened(chain, span, 2));
}

/** The part of `costWithin` that is the price of broken rules. */
export function penaltyWithin(chain: Chain, draft: Draft, span: Span): number {
  const penalty = costWithin({ ...chain, raiseWeight: 0, lowerWeight: 0 }, draft, span);
  // A curve takes back what its grades were charged, which leaves crumbs.
  return penalty > 1e-6 ? penalty : 0;
}
