import type { Design, Vertex } from '../../profile/design';
import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { seededRandom } from '../../profile/random';
import { isLocked, type Job } from '../../profile/setup';
import { type Stretch, surveyExtent } from '../../profile/survey';
import { validateJob } from '../../profile/validate-job';
import { fitOptimal } from '../optimal/fit-optimal';
import { ROUNDS, searchAtPrice, searchWithin, settleAtKnee } from './choose-count';
import type { Watchers } from './descent';
import { polish, refitAll, sharpened, startSearch } from './descent';
import { type Draft, designOf, fixedVerticesOf, pviCount } from './draft';
import { type Excerpt, excerptOf, validateStretch } from './excerpt';
import { finish, presentable } from './finish';
import { nudgeForRounding } from './nudge';
import { pricesOf, straightInstead } from './price';
import { draftsAround } from './recount';
import { seedDraft } from './seed';
import { spaceOf } from './space';

export interface FindOptions extends Watchers {
  /** Of the whole design, so locked PVIs and those outside the stretch count. Without it the search takes the knee. */
  maxPvis?: number;
  stretch?: Stretch;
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
/** After the seed, the knee, meeting a budget, and each round. */
const MOST_REPORTS = 3 + ROUNDS;

function partToSearch(job: Job, { stretch, base }: FindOptions): Omit<Excerpt, 'base'> {
  const pvis = job.setup.pvis.filter(isLocked);
  validateJob(stretch && !base ? job : { ...job, setup: { ...job.setup, pvis } });
  if (!stretch) return { job, scope: surveyExtent(job.survey), splice: (design) => [...design] };
  validateStretch(job, stretch);
  return excerptOf(job, base ?? fitOptimal(job), stretch);
}

/** How many PVIs the search may add to the `kept` ones. */
function sparePvis(kept: number, maxPvis = Infinity): number {
  if (maxPvis >= kept) return maxPvis - kept;
  throw new InputError(
    phrase(
      `The design may have at most ${maxPvis} PVIs, but it keeps ${kept} that are locked or outside the stretch.`,
      `变坡点数上限为 ${maxPvis}，但已锁定或位于区段之外的变坡点就有 ${kept} 个。`,
    ),
  );
}

/** Chooses the number and chainages of PVIs from the survey alone. Locked PVIs stay. */
export function findPvis(wholeJob: Job, options: FindOptions = {}): FoundPvis {
  const { job, scope, splice } = partToSearch(wholeJob, options);
  const space = spaceOf(job);
  const fixed = fixedVerticesOf(space);
  const fewest = pviCount(fixed);
  const most = fewest + sparePvis(splice(designOf(fixed)).length - 2, options.maxPvis);
  const found = { range: scope, homeM: null, locks: {} };
  const search = startSearch({ space, found }, seedDraft(space, fixed, found));
  const wholeDesign = (draft: Draft) => splice(presentable(job, designOf(draft)));
  let reports = 0;
  const report = () => {
    if (pviCount(search.draft) <= most) options.onImprove?.(wholeDesign(search.draft));
    options.onProgress?.((SEARCH_SHARE * ++reports) / MOST_REPORTS);
  };

  refitAll(search);
  report();
  const kneeM = settleAtKnee(search, scope);
  report();
  const { leastM } = pricesOf(space, search.draft, scope);
  const random = seededRandom(1);
  // A budget is no reason to put PVIs on a straight track.
  const straight = straightInstead(job, search, fixed);
  if (straight) search.draft = straight;
  else if (most === Infinity) searchAtPrice(search, kneeM, random, report);
  else searchWithin(search, most, leastM, random, report);

  const sharp = sharpened(search);
  polish(sharp);
  const design = splice(nudgeForRounding(job, space, sharp.draft, finish(job, designOf(sharp.draft))));
  options.onImprove?.(design);

  const others = draftsAround(search, fewest, leastM, (share) =>
    options.onProgress?.(SEARCH_SHARE + share * (1 - SEARCH_SHARE)),
  );
  const alternatives = [design, ...others.map(wholeDesign)].sort((a, b) => a.length - b.length);
  options.onProgress?.(1);
  return { design, alternatives };
}
