import type { Design, Vertex } from '../../profile/design';
import { type Random, seededRandom } from '../../profile/random';
import type { Job } from '../../profile/setup';
import { validateJob } from '../../profile/validate-job';
import type { SearchOptions } from './descent';
import { explore, kicksFor, refitAll, type Search, startSearch } from './descent';
import { designOf, withPvisOf } from './draft';
import { excerptOf, validateStretch } from './excerpt';
import { bestOf, finish, jobAtPvisOf, presentable } from './finish';
import { polishedDesign } from './polish';
import { spaceOf } from './space';

export interface RefineOptions extends SearchOptions {
  withinM: number;
}

export const REFINE_ROUNDS = 2;
const KICKS_PER_ROUND = 4;

export function refineRound(search: Search, random: Random): void {
  refitAll(search);
  explore(search, kicksFor(search, KICKS_PER_ROUND), null, random);
}

/** Moves each unlocked PVI of `base` by at most `withinM`. The result is no worse than the optimal fit where they were. */
export function refinePvis(wholeJob: Job, design: Design, options: RefineOptions): Vertex[] {
  if (options.stretch) validateStretch(wholeJob, options.stretch);
  const { job, base, scope, splice } = excerptOf(wholeJob, design, options.stretch);
  validateJob(jobAtPvisOf(wholeJob, splice(base)));
  const space = spaceOf(job, options.optionalCurves);
  const start = withPvisOf(space, base, scope, options.withinM);
  const search = startSearch({ space, found: null }, start);
  const unmoved = finish(space, designOf(search.draft));
  options.onImprove?.(splice(unmoved));

  const random = seededRandom(1);
  for (let round = 0; round < REFINE_ROUNDS; round++) {
    refineRound(search, random);
    options.onImprove?.(splice(bestOf(job, [unmoved, presentable(space, designOf(search.draft))])));
    options.onProgress?.((round + 1) / (REFINE_ROUNDS + 1));
  }
  const refined = splice(bestOf(job, [unmoved, polishedDesign(search)]));
  options.onImprove?.(refined);
  options.onProgress?.(1);
  return refined;
}
