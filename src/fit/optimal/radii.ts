import { Arc } from './arc';
import { type Chain, type Draft, radiusAtStep } from './chain';
import { bendPenalty, curveCost, overlapPenalty, shapeArc } from './cost';

const LADDER_RATIO = 1.25;
/** A larger radius must save more than this, so that ties go to the smaller. */
const LEAST_SAVING = 1e-7;

/** A PVI between given grades, and how far its neighbours' curves reach towards it. */
export interface Bend {
  vertex: number;
  levelM: number;
  arc: Arc;
  takenBehindM: number;
  takenAheadM: number;
}

/** The nearest allowed radius, or with `Math.floor` or `Math.ceil` the next one down or up. */
export function allowedRadiusM({ rules, largestRadiusM }: Chain, radiusM: number, round = Math.round): number {
  const step = Math.max(round((radiusM - rules.minRadius) / rules.radiusStep), 0);
  return Math.min(radiusAtStep(rules, step), largestRadiusM);
}

export function geometryPenalty(
  chain: Chain,
  { vertex, arc, takenBehindM, takenAheadM }: Bend,
  radiusM: number,
): number {
  arc.withRadius(radiusM);
  const behind = overlapPenalty(chain, vertex - 1, takenBehindM, arc.behindM);
  return behind + bendPenalty(chain, vertex, arc) + overlapPenalty(chain, vertex, arc.aheadM, takenAheadM);
}

function bendCost(chain: Chain, bend: Bend, radiusM: number): number {
  return geometryPenalty(chain, bend, radiusM) + curveCost(chain, bend.vertex, bend.levelM, bend.arc);
}

/** The least and greatest allowed radii whose curve is long enough and has room; the least where none has. */
export function radiusRangeM(chain: Chain, { vertex, arc, takenBehindM, takenAheadM }: Bend): [number, number] {
  const { links, minStraightM, minCurveLengthM } = chain;
  const freeM = (grade: number, takenM: number) => links[grade].lengthM - takenM - (takenM > 0 ? minStraightM : 0);
  arc.withRadius(1);
  const behindM = Math.min(links[vertex].roomBehindM, freeM(vertex - 1, takenBehindM)) / arc.behindM;
  const aheadM = Math.min(links[vertex].roomAheadM, freeM(vertex, takenAheadM)) / arc.aheadM;
  const leastM = allowedRadiusM(chain, minCurveLengthM > 0 ? minCurveLengthM / arc.lengthM() : 0, Math.ceil);
  return [leastM, Math.max(allowedRadiusM(chain, Math.min(behindM, aheadM) || 0, Math.floor), leastM)];
}

/** The cheapest radius, 0 for no curve: up a ladder of radii, then by halving around its best rung. */
export function bestRadiusM(chain: Chain, bend: Bend): number {
  const { lockedRadiusM } = chain.links[bend.vertex];
  if (!Number.isNaN(lockedRadiusM)) return lockedRadiusM;
  if (bend.arc.change < chain.leastCurvedChange) return 0;
  const [leastM, mostM] = radiusRangeM(chain, bend);
  let bestM = 0;
  let bestCost = bendCost(chain, bend, 0);
  const tryRadius = (radiusM: number) => {
    if (radiusM === bestM || radiusM < leastM || radiusM > mostM) return;
    const cost = bendCost(chain, bend, radiusM);
    if (cost >= bestCost - LEAST_SAVING) return;
    bestM = radiusM;
    bestCost = cost;
  };
  for (let radiusM = leastM; radiusM < mostM; radiusM *= LADDER_RATIO) tryRadius(allowedRadiusM(chain, radiusM));
  tryRadius(mostM);
  for (let byM = (bestM * (LADDER_RATIO - 1)) / 2; byM > chain.rules.radiusStep / 2; byM /= 2) {
    const aroundM = bestM;
    tryRadius(allowedRadiusM(chain, aroundM - byM));
    tryRadius(allowedRadiusM(chain, aroundM + byM));
  }
  return bestM;
}

const arc = new Arc();

/** Valid until the next call. */
export function bendOf(chain: Chain, draft: Draft, vertex: number): Bend {
  const takenBehindM = shapeArc(arc, chain, draft, vertex - 1).aheadM;
  const takenAheadM = shapeArc(arc, chain, draft, vertex + 1).behindM;
  return { vertex, levelM: draft.levelsM[vertex], arc: shapeArc(arc, chain, draft, vertex), takenBehindM, takenAheadM };
}

/** Puts a radius on the grid of steps: the nearer of its two neighbours, unless the other fits better. */
export function snapRadius(chain: Chain, draft: Draft, vertex: number): void {
  const radiusM = draft.radiiM[vertex];
  const nearerM = allowedRadiusM(chain, radiusM);
  const otherM = allowedRadiusM(chain, radiusM, nearerM > radiusM ? Math.floor : Math.ceil);
  const bend = bendOf(chain, draft, vertex);
  const fitsBetter = geometryPenalty(chain, bend, otherM) < geometryPenalty(chain, bend, nearerM);
  draft.radiiM[vertex] = fitsBetter && Math.abs(nearerM - radiusM) > 1e-4 * radiusM ? otherM : nearerM;
}
