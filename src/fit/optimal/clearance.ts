import { type Chain, type Draft, widened } from './chain';
import { costAround } from './cost';
import { withTiedVertices } from './descend';
import { faultyVertices, spansAround, sweep } from './improve';

/** Levels are printed and exchanged to this step. */
const PRINTED_STEP_M = 0.0001;
/** Clearance is not bought with more than this share of a stretch's cost. */
const MOST_COST_SHARE = 0.001;

/** The chain with its geometric rules drawn in by what printing the levels can change on grades this long. */
function withClearance(chain: Chain, shortestM: number): Chain {
  const slope = PRINTED_STEP_M / shortestM;
  const tangentM = chain.largestRadiusM * slope;
  return {
    ...chain,
    thresholdSlope: Math.max(chain.thresholdSlope - 2 * slope, 0),
    maxChange: chain.maxChange - 2 * slope,
    minStraightM: chain.minStraightM + 2 * tangentM,
    minCurveLengthM: chain.minCurveLengthM && chain.minCurveLengthM + 2 * tangentM,
    links: chain.links.map((link) => ({
      ...link,
      maxSlope: link.maxSlope - PRINTED_STEP_M / link.lengthM,
      roomBehindM: link.roomBehindM - tangentM,
      roomAheadM: link.roomAheadM - tangentM,
    })),
  };
}

/**
 * An optimum often sits right on a geometric limit, which rounding its levels to 0.1 mm would then break.
 * This steps back from such limits where that costs next to nothing. Limits on lift have tolerance enough.
 */
export function keepClearOfLimits(chain: Chain, draft: Draft): void {
  const printed = {
    ...draft,
    levelsM: draft.levelsM.map((levelM) => Math.round(levelM / PRINTED_STEP_M) * PRINTED_STEP_M),
  };
  const geometryOnly = { ...chain, overPrice: 0, underPrice: 0 };
  const faulty = new Set(faultyVertices(geometryOnly, draft));
  const fragile = faultyVertices(geometryOnly, printed).filter((vertex) => !faulty.has(vertex));
  if (fragile.length === 0) return;

  const lengthsM = chain.links.slice(0, -1).map(({ lengthM }) => lengthM);
  const shortestM = Math.max(
    lengthsM.reduce((least, lengthM) => Math.min(least, lengthM)),
    chain.rules.minGradeLength / 2,
  );
  const cleared = withClearance(chain, shortestM);
  const trial = { levelsM: draft.levelsM.slice(), radiiM: draft.radiiM.slice() };
  for (const span of spansAround(chain, fragile, 2).map((around) => withTiedVertices(chain, around))) {
    sweep(cleared, trial, span, 10 * PRINTED_STEP_M);
    const isCheap = costAround(chain, trial, span) <= costAround(chain, draft, span) * (1 + MOST_COST_SHARE);
    const [from, to] = isCheap ? [trial, draft] : [draft, trial];
    const { first, last } = widened(chain, span, 1);
    to.levelsM.set(from.levelsM.subarray(first, last + 1), first);
    to.radiiM.set(from.radiiM.subarray(first, last + 1), first);
  }
}
