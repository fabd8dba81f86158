import { checkCount } from '../../limits';
import type { Shot } from '../shot';
import { median, stepsOf } from '../statistics';

/** A shot with its chainage along a plan, and its offset to the right of it. */
export type OffsetShot = Shot & { offsetM: number };

/** The points of one rail or centre line, at ascending chainages. */
export type Strand = OffsetShot[];

/** How far a strand's offset may move to its next point: always less than the gauge. */
const DRIFT = { leastM: 0.3, perMetre: 0.03, mostM: 1 };
/** A track that leaves the plan, as through a turnout, does so no faster. */
const STEEPEST_DIVERGENCE = 0.25;
/** No more strands than this are followed side by side; the rest are joined up afterwards. */
const MOST_OPEN = 200;
const LEAST_POINTS = 5;
/** In the longest strand's spacings: points further apart than this only happen to line up. */
const SPARSEST = 5;

const lastOf = (strand: Strand) => strand[strand.length - 1];
const spacingM = (strand: Strand) => median(stepsOf(strand.map(({ chainageM }) => chainageM)));

function follow(ascending: readonly OffsetShot[]): Strand[] {
  const strands: Strand[] = [];
  let open: Strand[] = [];
  for (const shot of ascending) {
    let [nearest, nearestM]: [Strand | undefined, number] = [undefined, Infinity];
    for (const strand of open) {
      const { chainageM, offsetM } = lastOf(strand);
      const driftM = Math.abs(shot.offsetM - offsetM);
      const allowedM = Math.min(DRIFT.leastM + DRIFT.perMetre * (shot.chainageM - chainageM), DRIFT.mostM);
      // A track that drifts past a stray point's offset carries on in its own strand.
      const rankM = driftM + (strand.length === 1 ? DRIFT.leastM : 0);
      if (driftM <= allowedM && rankM < nearestM) [nearest, nearestM] = [strand, rankM];
    }
    if (nearest) {
      nearest.push(shot);
      continue;
    }
    strands.push([shot]);
    open.push(strands[strands.length - 1]);
    if (open.length > 2 * MOST_OPEN)
      open = open.sort((a, b) => lastOf(b).chainageM - lastOf(a).chainageM).slice(0, MOST_OPEN);
  }
  return strands;
}

/** Joins each strand to one that ends before it starts and heads for it. */
function joinEndToEnd(strands: readonly Strand[]): Strand[] {
  const joined: Strand[] = [];
  for (const strand of strands) {
    const [{ chainageM, offsetM }] = strand;
    let [nearest, nearestM]: [Strand | undefined, number] = [undefined, Infinity];
    for (const before of joined.slice(-MOST_OPEN)) {
      const [runM, driftM] = [chainageM - lastOf(before).chainageM, Math.abs(offsetM - lastOf(before).offsetM)];
      const reachM = before.length > 1 ? 2 * spacingM(before.slice(-10)) : 50;
      const isInLine = runM > 0 && driftM <= STEEPEST_DIVERGENCE * Math.min(runM, reachM);
      if (isInLine && Math.hypot(runM, driftM) < nearestM) [nearest, nearestM] = [before, Math.hypot(runM, driftM)];
    }
    if (nearest) for (const shot of strand) nearest.push(shot);
    else joined.push(strand);
  }
  return joined;
}

/** Tells rails and tracks apart by their offsets. Points that line up with too few others are strays. */
export function strandsOf(shots: readonly OffsetShot[]): { strands: Strand[]; strays: OffsetShot[] } {
  const all = joinEndToEnd(follow([...shots].sort((a, b) => a.chainageM - b.chainageM)));
  const longest = all.reduce((best, strand) => (strand.length > best.length ? strand : best), []);
  const widestM = SPARSEST * Math.max(spacingM(longest) || 0, 5);
  const isLine = (strand: Strand) =>
    strand === longest ||
    (strand.length >= Math.min(LEAST_POINTS, Math.max(longest.length - 1, 2)) && spacingM(strand) <= widestM);
  const strands = all.filter(isLine);
  checkCount('tracks', strands.length);
  return { strands, strays: all.filter((strand) => !isLine(strand)).flat() };
}
