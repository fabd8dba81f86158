import type { Design, Vertex } from '../../profile/design';
import { seededRandom } from '../../profile/random';
import type { Job } from '../../profile/setup';
import type { Stretch } from '../../profile/survey';
import { validateJob } from '../../profile/validate-job';
import type { Watchers } from './descent';
import { explore, kicksFor, polish, refitAll, sharpened, startSearch } from './descent';
import { designOf, withPvisOf } from './draft';
import { excerptOf, validateStretch } from './excerpt';
import { bestOf, finish, jobAtPvisOf, presentable } from './finish';
import { nudgeForRounding } from './nudge';
import { spaceOf } from './space';

export interface RefineOptions extends Watchers {
  withinM: number;
  stretch?: Stretch;
}

const ROUNDS = 2;
const KICKS_PER_ROUND = 4;

/** Moves each unlocked PVI of `base` by at most `withinM`. The result is no worse than the optimal fit where they were. */
export function refinePvis(wholeJob: Job, design: Design, options: RefineOptions): Vertex[] {
  if (options.stretch) validateStretch(wholeJob, options.stretch);
  const { job, base, scope, splice } = excerptOf(wholeJob, design, options.stretch);
  validateJob(jobAtPvisOf(wholeJob, splice(base)));
  const space = spaceOf(job);
  const start = withPvisOf(space, base, scope, options.withinM);
  const search = startSearch({ space, found: null }, start);
  const unmoved = finish(job, designOf(search.draft));
  options.onImprove?.(splice(unmoved));

  const random = seededRandom(1);
  for (let round = 0; round < ROUNDS; round++) {
    refitAll(search);
    explore(search, kicksFor(search, KICKS_PER_ROUND), null, random);
    options.onImprove?.(splice(bestOf(job, [unmoved, presentable(job, designOf(search.draft))])));
    options.onProgress?.((round + 1) / (ROUNDS + 1));
  }
  const sharp = sharpened(search);
  polish(sharp);
  const moved = nudgeForRounding(job, space, sharp.draft, finish(job, designOf(sharp.draft)));
  const refined = splice(bestOf(job, [unmoved, moved]));
  options.onImprove?.(refined);
  options.onProgress?.(1);
  return refined;
}
