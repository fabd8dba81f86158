import type { Design, Vertex } from '../../profile/design';
import type { Job } from '../../profile/setup';
import { PERMILLE } from '../../profile/units';
import { type Problem, problemOf } from '../problem/problem';
import { concentrateExcess } from './concentrate';
import { designOf } from './draft';
import { firstDraft } from './first-draft';
import { escapeLocalOptima, faultyVertices, sweep } from './improve';
import type { Lattice } from './lattice-stage';
import { liveUpdate } from './live-update';
import { type Latitude, type PricedTrack, pricedTrack } from './priced-track';
import { makePrintable } from './printable';
import { roundedDraft } from './rounding';
import { verticesOf, wholeOf } from './span';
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

function latticeOf({ setup }: Job, track: PricedTrack): Lattice | null {
  if (setup.rounding.gradient === undefined) return null;
  const endIsLocked = setup.endLock?.elevation !== undefined;
  const endMayMiss = !endIsLocked && !Number.isNaN(track.vertices[track.last].fixedLevelM);
  return { stepSlope: setup.rounding.gradient / PERMILLE, endMayMiss };
}

/** The job, unrounded, on a sample of its points; null where that would save little. */
function sampledJob(job: Job, { surveyed, grades }: Problem): Job | null {
  const count = surveyed.chainagesM.length;
  const stride = Math.floor(count / grades.length / SAMPLED_PER_GRADE);
  if (count <= LARGE_SURVEY_POINTS || stride < 3) return null;
  let counted = 0;
  const ignored = job.survey.ignored.map((was, at, all) =>
    was || (at < all.length - 1 && counted++ % stride) ? 1 : 0,
  );
  return { survey: { ...job.survey, ignored }, setup: { ...job.setup, rounding: {} } };
}

/** The design of least weighted total at the job's PVI chainages or, failing a legal one, of least excess. */
export function fitOptimal(job: Job, { start, effort, onImprove, ...latitude }: OptimalOptions = {}): Vertex[] {
  const problem = problemOf(job);
  const track = pricedTrack(problem, latitude);
  const lattice = latticeOf(job, track);
  const isLive = effort === 'live';
  if (isLive && start) return designOf(track, liveUpdate(track, lattice, start));

  const whole = wholeOf(track);
  const sampled = sampledJob(job, problem);
  const earlier = sampled ? fitOptimal(sampled, { start, effort, ...latitude }) : start;
  const draft = earlier ? warmDraft(track, earlier).draft : firstDraft(track);
  sweep(track, draft, whole, sampled ? 2 * LAST_STEP_M : FIRST_STEP_M);
  if (!lattice) onImprove?.(designOf(track, draft));
  escapeLocalOptima(track, draft, verticesOf(whole), !isLive && !sampled);
  if (sampled) escapeLocalOptima(track, draft, faultyVertices(track, draft), !isLive);
  sweep(track, draft, whole, LAST_STEP_M);
  concentrateExcess(track, draft);
  if (!lattice) makePrintable(track, draft);
  const design = designOf(track, lattice ? roundedDraft(track, draft, lattice, 0, isLive) : draft);
  onImprove?.(design);
  return design;
}
