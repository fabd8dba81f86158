import type { Design, Vertex } from '../../profile/design';
import type { Job } from '../../profile/setup';
import { PERMILLE } from '../../profile/units';
import { type Chain, chainOf, designOf, type Latitude, wholeOf } from './chain';
import { keepClearOfLimits } from './clearance';
import { concentrateExcess } from './concentrate';
import { firstDraft } from './first-draft';
import { escapeLocalOptima, faultyVertices, sweep, verticesOf } from './improve';
import type { Lattice } from './lattice-stage';
import { liveUpdate } from './live-update';
import { roundedDraft } from './rounding';
import { warmDraft } from './warm-start';

export interface OptimalOptions extends Latitude {
  /** An earlier design to work from. Its PVIs may be at other chainages. */
  start?: Design;
  /** `live` is the quick update under the pointer: it searches only around what has changed since `start`. */
  effort?: 'full' | 'live';
  onImprove?: (design: Vertex[]) => void;
}

const FIRST_STEP_M = 0.03;
const LAST_STEP_M = 0.002;
/** A survey with more points than this is first fitted on a sample, with about so many on each grade. */
const LARGE_SURVEY_POINTS = 20_000;
const SAMPLED_PER_GRADE = 40;

function latticeOf({ setup }: Job, chain: Chain): Lattice | null {
  if (setup.rounding.gradient === undefined) return null;
  const endIsLocked = setup.endLock?.elevation !== undefined;
  const endMayMiss = !endIsLocked && !Number.isNaN(chain.links[chain.last].heldLevelM);
  return { stepSlope: setup.rounding.gradient / PERMILLE, endMayMiss };
}

/** The job, unrounded, on a sample of its points; null where that would save little. */
function sampledJob(job: Job, { points, last }: Chain): Job | null {
  const count = points.chainagesM.length;
  const stride = Math.floor(count / last / SAMPLED_PER_GRADE);
  if (count <= LARGE_SURVEY_POINTS || stride < 3) return null;
  let counted = 0;
  const ignored = job.survey.ignored.map((was, at, all) =>
    was || (at < all.length - 1 && counted++ % stride) ? 1 : 0,
  );
  return { survey: { ...job.survey, ignored }, setup: { ...job.setup, rounding: {} } };
}

/** The design of least weighted total at the job's PVI chainages or, failing a legal one, of least excess. */
export function fitOptimal(job: Job, { start, effort, onImprove, ...latitude }: OptimalOptions = {}): Vertex[] {
  const chain = chainOf(job, latitude);
  const lattice = latticeOf(job, chain);
  const isLive = effort === 'live';
  if (isLive && start) return designOf(chain, liveUpdate(chain, lattice, start));

  const whole = wholeOf(chain);
  const sampled = sampledJob(job, chain);
  const earlier = sampled ? fitOptimal(sampled, { start, effort, ...latitude }) : start;
  const draft = earlier ? warmDraft(chain, earlier).draft : firstDraft(chain);
  sweep(chain, draft, whole, sampled ? 2 * LAST_STEP_M : FIRST_STEP_M);
  if (!lattice) onImprove?.(designOf(chain, draft));
  escapeLocalOptima(chain, draft, verticesOf(whole), !isLive && !sampled);
  if (sampled) escapeLocalOptima(chain, draft, faultyVertices(chain, draft), !isLive);
  sweep(chain, draft, whole, LAST_STEP_M);
  concentrateExcess(chain, draft);
  if (!lattice) keepClearOfLimits(chain, draft);
  const design = designOf(chain, lattice ? roundedDraft(chain, draft, lattice, 0, isLive) : draft);
  onImprove?.(design);
  return design;
}
