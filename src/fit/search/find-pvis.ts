import type { Design, Vertex } from '../../profile/design';
import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { seededRandom } from '../../profile/random';
import { isLocked, type Job } from '../../profile/setup';
import { type Stretch, surveyExtent } from '../../profile/survey';
import { validateJob } from '../../profile/validate-job';
import { fitOptimal } from '../optimal/fit-optimal';
import { ROUNDS, searchAtPrice, searchWithin, settleAtKnee } from './choose-count';
import { polish, refitAll, sharpened, startSearch } from './descent';
import { type Excerpt, excerptOf } from './excerpt';
import { finish, presentable } from './finish';
import { frameOf } from './frame';
import { groundOf } from './ground';
import { designOf, type Line, pviCount } from './knot';
import { ladderAround } from './ladder';
import { nudgeForRounding } from './nudge';
import { pricesOf } from './price';
import { seedLine } from './seed';
import { straightInstead } from './straight';
import { validateStretch } from './validate-stretch';
import type { Watchers } from './watchers';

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
  const ground = groundOf(job);
  const frame = frameOf(job, ground);
  const fewest = pviCount(frame);
  const most = fewest + sparePvis(splice(designOf(frame)).length - 2, options.maxPvis);
  const found = { range: scope, homeM: null, locks: {} };
  const search = startSearch({ ground, found }, seedLine(ground, frame, found));
  const wholeDesign = (line: Line) => splice(presentable(job, designOf(line)));
  let reports = 0;
  const report = () => {
    if (pviCount(search.line) <= most) options.onImprove?.(wholeDesign(search.line));
    options.onProgress?.((SEARCH_SHARE * ++reports) / MOST_REPORTS);
  };

  refitAll(search);
  report();
  const kneeM = settleAtKnee(search, scope);
  report();
  const { leastM } = pricesOf(ground, search.line, scope);
  const random = seededRandom(1);
  // A budget is no reason to put PVIs on a straight track.
  const straight = straightInstead(job, search, frame);
  if (straight) search.line = straight;
  else if (most === Infinity) searchAtPrice(search, kneeM, random, report);
  else searchWithin(search, most, leastM, random, report);

  const sharp = sharpened(search);
  polish(sharp);
  const design = splice(nudgeForRounding(job, ground, sharp.line, finish(job, designOf(sharp.line))));
  options.onImprove?.(design);

  const rungs = ladderAround(search, fewest, leastM, (share) =>
    options.onProgress?.(SEARCH_SHARE + share * (1 - SEARCH_SHARE)),
  );
  const alternatives = [design, ...rungs.map(wholeDesign)].sort((a, b) => a.length - b.length);
  options.onProgress?.(1);
  return { design, alternatives };
}
