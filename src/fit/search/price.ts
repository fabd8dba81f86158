import { checkDesign } from '../../profile/check';
import { gradientsPermille } from '../../profile/design';
import { geometryOf, levelsAtM } from '../../profile/geometry';
import type { Job } from '../../profile/setup';
import { firstAbove, firstAtLeast } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import { refitAll, type Search, startSearch } from './descent';
import { type Draft, type DraftVertex, designOf, isFound } from './draft';
import { finish } from './finish';
import { type Space, shortestGradeM } from './space';

/** A PVI must save the mean lift of this much track, or of two shortest grades, or of this many points. */
const PRICE_LENGTH_M = 1000;
const PRICE_POINTS = 12;
/** On a short survey that would be most of the total, so it need never save more than this share. */
const LARGEST_SHARE = 0.6;
/** Levels are seldom known better than this, so a smaller lift is no reason for a PVI. */
const LEAST_LIFT_M = 0.00025;

export interface Prices {
  /** What a PVI must save to be more than a fit to noise. */
  kneeM: number;
  /** What a PVI must save to be worth anything. */
  leastM: number;
}

/** The prices of a PVI, from the lifts that a draft leaves in the scope. */
export function pricesOf(space: Space, draft: Draft, scope: Stretch): Prices {
  const points = space.surveyed;
  const first = firstAtLeast(points.chainagesM, scope.from);
  const chainagesM = points.chainagesM.subarray(first, firstAbove(points.chainagesM, scope.to));
  let totalM = 0;
  levelsAtM(geometryOf(designOf(draft)), chainagesM).forEach((levelM, index) => {
    const point = first + index;
    // A lift that the limits demand is not roughness.
    const demandedM = Math.min(Math.max(0, points.leastLiftM[point]), points.mostLiftM[point]);
    totalM += Math.abs(levelM - points.elevationsM[point] - demandedM);
  });
  const lengthM = Math.max(PRICE_LENGTH_M, 2 * shortestGradeM(space, scope));
  const share = Math.min(Math.max(lengthM / (scope.to - scope.from), PRICE_POINTS / chainagesM.length), LARGEST_SHARE);
  const leastM = share * chainagesM.length * LEAST_LIFT_M;
  return { kneeM: Math.max(share * totalM, leastM), leastM };
}

/** Settlement bends a straight by less than this, and following it does not cut the total by this factor. */
const SETTLEMENT_PERMILLE = 0.8;
const SETTLEMENT_FACTOR = 3;

/** The fixed vertices refitted, if the PVIs that a search has added to them only follow the settlement of a legal straight. */
export function straightInstead(job: Job, search: Search, fixed: Draft): DraftVertex[] | null {
  if (!search.draft.some(isFound)) return search.draft;
  const design = designOf(search.draft);
  const gradients = gradientsPermille(design);
  const isMarked = (index: number) => Math.abs(gradients[index] - gradients[index - 1]) > SETTLEMENT_PERMILLE;
  if (search.draft.some((vertex, index) => isFound(vertex) && isMarked(index))) return null;
  const bare = startSearch(search, fixed);
  refitAll(bare);
  const { feasible, objectiveM } = checkDesign(finish(job, designOf(bare.draft)), job);
  return feasible && objectiveM < SETTLEMENT_FACTOR * checkDesign(design, job).objectiveM ? bare.draft : null;
}
