import { measureGuide } from './bound-section';
import { branchAndBound, narrowedRoot } from './branch-and-bound';
import { type Coupling, relaxationOf } from './relaxation';
import type { Section } from './section';
import { Solver } from './solver';

/** A track with prices for its ties, and a bound on its cost with them. */
export interface PricedTrack {
  line: Section;
  priced: Section;
  bound: number;
}

/** The search stops within this share of the best possible. */
const PRECISION = 0.002;
const MOST_NODES = 200;

/**
 * Branch and bound on the joint program of tied tracks, which closes what prices alone leave. `gapM` is
 * how far their priced bound is below the legal guides' objective. A better group has no track further
 * than that above its own bound, so each is narrowed apart first: the joint program is slow while it is wide.
 */
export function boundJointly(
  tracks: readonly PricedTrack[],
  couplings: readonly Coupling[],
  objectiveM: number,
  gapM: number,
) {
  const precision = PRECISION * objectiveM;
  const cutoff = objectiveM - precision;
  const { meanLiftM, meanCost } = measureGuide(tracks[0].line);
  const limits = { cutoff, precision, mostNodes: MOST_NODES, meanLiftM, meanCost };
  const narrowed: Section[] = [];
  for (const { line, priced, bound } of tracks) {
    const own = { ...limits, cutoff: bound + gapM, precision: precision / tracks.length };
    const domain = narrowedRoot(new Solver(relaxationOf([priced])), priced, own);
    if (!domain) return cutoff;
    narrowed.push({ ...line, ...domain });
  }
  const relaxation = relaxationOf(narrowed, couplings);
  return branchAndBound(new Solver(relaxation), relaxation.domain, { ...limits, branchesOnly: true }).bound;
}
