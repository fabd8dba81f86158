import { checkDesign } from '../../profile/check';
import { gradientsPermille } from '../../profile/design';
import type { Job } from '../../profile/setup';
import { refitAll, type Search, startSearch } from './descent';
import { finish } from './finish';
import { designOf, isFound, type Knot, type Line } from './knot';

/** Settlement bends a straight by less than this, and following it does not cut the total by this factor. */
const SETTLEMENT_PERMILLE = 0.8;
const SETTLEMENT_FACTOR = 3;

/** The refitted frame, if the PVIs that a search has added to it only follow the settlement of a legal straight. */
export function straightInstead(job: Job, search: Search, frame: Line): Knot[] | null {
  if (!search.line.some(isFound)) return search.line;
  const design = designOf(search.line);
  const gradients = gradientsPermille(design);
  const isBend = (index: number) => Math.abs(gradients[index] - gradients[index - 1]) > SETTLEMENT_PERMILLE;
  if (search.line.some((knot, index) => isFound(knot) && isBend(index))) return null;
  const bare = startSearch(search, frame);
  refitAll(bare);
  const { feasible, objectiveM } = checkDesign(finish(job, designOf(bare.line)), job);
  return feasible && objectiveM < SETTLEMENT_FACTOR * checkDesign(design, job).objectiveM ? bare.line : null;
}
