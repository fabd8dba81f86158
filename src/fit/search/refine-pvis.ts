import type { Design, Vertex } from '../../profile/design';
import { seededRandom } from '../../profile/random';
import type { Job } from '../../profile/setup';
import type { Stretch } from '../../profile/survey';
import { validateJob } from '../../profile/validate-job';
import { explore, kicksFor, polish, refitAll, sharpened, startSearch } from './descent';
import { excerptOf } from './excerpt';
import { bestOf, finish, jobAtPvisOf, presentable } from './finish';
import { frameOf, withPvisOf } from './frame';
import { groundOf } from './ground';
import { designOf } from './knot';
import { nudgeForRounding } from './nudge';
import { validateStretch } from './validate-stretch';
import type { Watchers } from './watchers';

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
  const ground = groundOf(job);
  const startLine = withPvisOf(frameOf(job, ground), ground, base, scope, options.withinM);
  const search = startSearch({ ground, found: null }, startLine);
  const unmoved = finish(job, designOf(search.line));
  options.onImprove?.(splice(unmoved));

  const random = seededRandom(1);
  for (let round = 0; round < ROUNDS; round++) {
    refitAll(search);
    explore(search, kicksFor(search, KICKS_PER_ROUND), null, random);
    options.onImprove?.(splice(bestOf(job, [unmoved, presentable(job, designOf(search.line))])));
    options.onProgress?.((round + 1) / (ROUNDS + 1));
  }
  const sharp = sharpened(search);
  polish(sharp);
  const moved = nudgeForRounding(job, ground, sharp.line, finish(job, designOf(sharp.line)));
  const refined = splice(bestOf(job, [unmoved, moved]));
  options.onImprove?.(refined);
  options.onProgress?.(1);
  return refined;
}
