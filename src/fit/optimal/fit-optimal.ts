import type { Design, Vertex } from '../../profile/design';
import type { Job } from '../../profile/setup';
import { PERMILLE } from '../../profile/units';
import { type Chain, chainOf, type Draft, designOf, type Latitude, spanAround, wholeOf } from './chain';
import { keepClearOfLimits } from './clearance';
import { concentrateExcess, softenExceededLimits } from './concentrate';
import { penaltyWithin } from './cost';
import { firstDraft } from './first-draft';
import { escapeLocalOptima, spansAround, sweep, verticesOf } from './improve';
import type { Lattice } from './lattice-stage';
import { roundedDraft, unroundedGrades } from './rounding';
import { warmDraft } from './warm-start';

export interface OptimalOptions extends Latitude {
  /** An earlier design to work from. Its PVIs may be at other chainages. */
  start?: Design;
  /** `live` is the quick update under the pointer: it searches only around what has changed since `start`. */
  effort?: 'full' | 'live';
  onImprove?: (design: Vertex[]) => void;
}

const FIRST_STEP_M = 0.03;
const CHECK_STEP_M = 0.002;
/** How many vertices each way a live update reworks around a change. */
const LIVE_REACH = 3;
/** Bounds on a live update's work: PVIs that get kicks, and points on a line that is looked over whole. */
const MOST_LIVE_KICKS = 16;
const MOST_LIVE_POINTS = 12_000;

function latticeOf({ setup }: Job, chain: Chain): Lattice | null {
  if (setup.rounding.gradient === undefined) return null;
  const endIsLocked = setup.endLock?.elevation !== undefined;
  const endMayMiss = !endIsLocked && !Number.isNaN(chain.links[chain.last].heldLevelM);
  return { stepSlope: setup.rounding.gradient / PERMILLE, endMayMiss };
}

const ascending = (vertices: number[]) => [...new Set(vertices)].sort((a, b) => a - b);

function update(chain: Chain, lattice: Lattice | null, start: Design): Draft {
  const { draft, changed } = warmDraft(chain, start);
  const whole = wholeOf(chain);
  const faulty = verticesOf(whole)
    .map((vertex) => ({ vertex, penalty: penaltyWithin(chain, draft, spanAround(chain, vertex, 1)) }))
    .filter(({ penalty }) => penalty > 0)
    .sort((a, b) => b.penalty - a.penalty)
    .map(({ vertex }) => vertex);
  if (faulty.length > 0 && chain.overPrice === chain.underPrice) softenExceededLimits(chain, draft);
  const unrounded = lattice ? unroundedGrades(chain, draft, lattice) : [];
  const spans = spansAround(chain, ascending([...changed, ...faulty, ...unrounded]), LIVE_REACH);
  for (const span of spans) sweep(chain, draft, span, FIRST_STEP_M / 3);
  const nearChanges = spansAround(chain, changed, 1).flatMap(verticesOf);
  const kicked = [...new Set([...nearChanges, ...faulty])].slice(0, MOST_LIVE_KICKS);
  escapeLocalOptima(chain, draft, ascending(kicked), false);
  if (lattice) return roundedDraft(chain, draft, lattice, Math.max((spans[0]?.first ?? 0) - 1, 0), true);
  // A limit that has eased leaves no trace in `start`, so everything gets one short look.
  const isLookedOver = spans[0]?.first === 0 && spans[0].last === chain.last;
  if (!isLookedOver && chain.points.chainagesM.length <= MOST_LIVE_POINTS) sweep(chain, draft, whole, CHECK_STEP_M / 4);
  return draft;
}

/** The design of least weighted total at the job's PVI chainages or, failing a legal one, of least excess. */
export function fitOptimal(job: Job, { start, effort, onImprove, ...latitude }: OptimalOptions = {}): Vertex[] {
  const chain = chainOf(job, latitude);
  const lattice = latticeOf(job, chain);
  const isLive = effort === 'live';
  if (isLive && start) return designOf(chain, update(chain, lattice, start));

  const whole = wholeOf(chain);
  const draft = start ? warmDraft(chain, start).draft : firstDraft(chain);
  sweep(chain, draft, whole, FIRST_STEP_M);
  if (!lattice) onImprove?.(designOf(chain, draft));
  escapeLocalOptima(chain, draft, verticesOf(whole), !isLive);
  sweep(chain, draft, whole, CHECK_STEP_M);
  concentrateExcess(chain, draft);
  if (!lattice) keepClearOfLimits(chain, draft);
  const design = designOf(chain, lattice ? roundedDraft(chain, draft, lattice, 0, isLive) : draft);
  onImprove?.(design);
  return design;
}
