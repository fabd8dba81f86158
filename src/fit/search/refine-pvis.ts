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

const ROUNDS = 2;
const KICKS_PER_ROUND = 4;

export function refineRound(search: Search, random: Random): void {
  refitAll(search);
  explore(search, kicksFor(search, KICKS_PER_ROUND), null, random);
}

/** The search at a design's own PVIs, and the part of the job that it covers. */
export function startRefining(wholeJob: Job, design: Design, { withinM, stretch, optionalCurves }: RefineOptions) {
  if (stretch) validateStretch(wholeJob, stretch);
  const { job, base, scope, splice } = excerptOf(wholeJob, design, stretch);
  validateJob(jobAtPvisOf(wholeJob, splice(base)));
  const space = spaceOf(job, optionalCurves);
  return { search: startSearch({ space, found: null }, withPvisOf(space, base, scope, withinM)), splice };
}

/** Moves each unlocked PVI of a design by at most `withinM`. The result is no worse than the optimal fit where they were. */
export function refinePvis(wholeJob: Job, design: Design, options: RefineOptions): Vertex[] {
  const { search, splice } = startRefining(wholeJob, design, options);
  const { space } = search;
  const { job } = space;
  const unmoved = finish(space, designOf(search.draft));
  options.onImprove?.(splice(unmoved));

  const random = seededRandom(1);
  for (let round = 0; round < ROUNDS; round++) {
    refineRound(search, random);
    options.onImprove?.(splice(bestOf(job, [unmoved, presentable(space, designOf(search.draft))])));
    options.onProgress?.((round + 1) / (ROUNDS + 1));
  }
  const refined = splice(bestOf(job, [unmoved, polishedDesign(search)]));
  options.onImprove?.(refined);
  options.onProgress?.(1);
  return refined;
}
