import { checkDesign } from '../../profile/check';
import type { Design } from '../../profile/design';
import type { Job } from '../../profile/setup';
import { validateJob } from '../../profile/validate-job';
import { problemOf } from '../problem/problem';
import { boundLine } from './bound-line';
import { chooseCuts } from './cuts';
import { earlyBounds } from './early-bounds';
import { guideFrom } from './guide';
import { lineOf } from './line';
import { type ProofOptions, trackProgress } from './progress';
import { queueFor } from './tasks';

/** A shorter line is proven before anyone could read an early bound. */
const LEAST_CUTS_FOR_EARLY_BOUNDS = 3;

/**
 * A lower bound on the objective of every legal design with the job's PVI chainages and locks, or
 * null where it is found that no legal design exists. The design only guides the work.
 */
export async function proveBound(job: Job, design: Design, options: ProofOptions = {}): Promise<number | null> {
  validateJob(job);
  const { geometry, feasible } = checkDesign(guideFrom(design, job), job);
  const line = lineOf(problemOf(job), geometry);
  const proof = { line, cuts: chooseCuts(line), guideIsLegal: feasible };
  const enqueue = queueFor(proof.cuts.length + 1, options.threads);
  const { onWork, onBound, finish } = trackProgress(options);
  const early = proof.cuts.length >= LEAST_CUTS_FOR_EARLY_BOUNDS ? earlyBounds(proof, enqueue, onBound) : undefined;
  const [boundM] = await Promise.all([boundLine(proof, enqueue, { ...early?.watcher, onWork }), early?.first]);
  return finish(boundM);
}
