import { checkDesign } from '../../profile/check';
import type { Design, Vertex } from '../../profile/design';
import { refuse } from '../../profile/input-error';
import { isLocked, type Job } from '../../profile/setup';
import { surveyExtent } from '../../profile/survey';
import { validateJob } from '../../profile/validate-job';
import { fitOptimal } from '../optimal/fit-optimal';
import { type Budget, chooseCount, MOST_STEPS } from './choose-count';
import type { SearchOptions } from './descent';
import { type Draft, designOf, pviCount } from './draft';
import { type Excerpt, excerptOf, validateStretch } from './excerpt';
import { bestOf, finish, presentable } from './finish';
import { polishedDesign } from './polish';
import { draftsAround } from './recount';
import { type Space, spaceOf, withLockedPvis } from './space';

export interface FindOptions extends SearchOptions {
  /** Of the whole design, so locked PVIs and those outside the stretch count. Without it the search takes the knee. */
  maxPvis?: number;
  /** What stays outside the stretch; by default the optimal fit at the set-up's PVIs. */
  base?: Design;
}

export interface FoundPvis {
  design: Vertex[];
  /** By ascending number of PVIs, `design` among them. Those with few PVIs may break limits. */
  alternatives: Vertex[][];
}

/** The share of the time that goes before the alternatives. */
const SEARCH_SHARE = 0.6;

function partToSearch(job: Job, { stretch, base, optionalCurves }: FindOptions): Omit<Excerpt, 'base'> {
  validateJob(stretch && !base ? job : withLockedPvis(job));
  if (!stretch) return { job, scope: surveyExtent(job.survey), splice: (design) => [...design] };
  validateStretch(job, stretch);
  return excerptOf(job, base ?? fitOptimal(job, { optionalCurves }), stretch);
}

/** The budget for a job with `locked` PVIs, which is part of a design that keeps `kept` in all. */
export function budgetOf(locked: number, kept: number, maxPvis = Infinity): Budget {
  if (maxPvis < kept) {
    refuse(
      `The design may have at most ${maxPvis} PVIs, but it keeps ${kept} that are locked or outside the stretch.`,
      `变坡点数上限为 ${maxPvis}，但已锁定或位于区段之外的变坡点就有 ${kept} 个。`,
    );
  }
  return { most: locked + maxPvis - kept, mayStayStraight: kept === 0 || maxPvis === Infinity };
}

/**
 * The alternative that should stand in for a design, if any. Within a budget that is whichever is better. At the knee
 * it is the legal one with the fewest PVIs, where the design is not legal.
 */
function betterAlternative(space: Space, design: Vertex[], others: Vertex[][], most: number): Vertex[] | null {
  const isLegal = (each: Design) => checkDesign(each, space.job).feasible;
  const allowed = others.filter((each) => each.length - 2 <= most);
  if (most === Infinity) return isLegal(design) ? null : (allowed.find(isLegal) ?? null);
  const best = bestOf(space.job, [design, ...allowed]);
  return best === design ? null : best;
}

/** Chooses the number and chainages of PVIs from the survey alone. Locked PVIs stay. */
export function findPvis(wholeJob: Job, options: FindOptions = {}): FoundPvis {
  const { job, scope, splice } = partToSearch(wholeJob, options);
  const space = spaceOf(job, options.optionalCurves);
  const fixed = space.problem.vertices.map(({ chainageM }) => ({ chainage: chainageM, elevation: 0, radius: null }));
  const fewest = job.setup.pvis.filter(isLocked).length;
  const budget = budgetOf(fewest, splice(fixed).length - 2, options.maxPvis);
  const shown = (draft: Draft) => presentable(space, designOf(draft));

  let steps = 0;
  const { search, leastM, isStraight } = chooseCount(space, scope, budget, ({ draft }) => {
    if (pviCount(draft) <= budget.most) options.onImprove?.(splice(shown(draft)));
    options.onProgress?.((SEARCH_SHARE * ++steps) / MOST_STEPS);
  });
  const polished = polishedDesign(search);
  const first = splice(polished);
  options.onImprove?.(first);

  const onProgress = (share: number) => options.onProgress?.(SEARCH_SHARE + share * (1 - SEARCH_SHARE));
  const byCount = (a: Design, b: Design) => a.length - b.length;
  const others = draftsAround(search, fewest, leastM, onProgress).map(shown).sort(byCount);
  const better = isStraight ? null : betterAlternative(space, polished, others, budget.most);
  const design = better ? splice(finish(space, better)) : first;
  if (better) options.onImprove?.(design);
  options.onProgress?.(1);
  const rest = [polished, ...others].filter((each) => each !== (better ?? polished));
  return { design, alternatives: [design, ...rest.map(splice)].sort(byCount) };
}
