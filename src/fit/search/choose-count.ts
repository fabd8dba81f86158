import { checkDesign } from '../../profile/check';
import { gradientsPermille } from '../../profile/design';
import { type Random, seededRandom } from '../../profile/random';
import type { Stretch } from '../../profile/survey';
import { explore, FIRM_M, kicksFor, refitAll, repair, type Search, SOFT_M, settle, startSearch } from './descent';
import { type Draft, type DraftVertex, designOf, fixedVerticesOf, isFound, pviCount } from './draft';
import { draftScoreM } from './edit';
import { finish } from './finish';
import { type Prices, pricesOf } from './price';
import { growTo, Recount, shrinkTo } from './recount';
import { seedDraft } from './seed';
import { SoftCost } from './soft-cost';
import type { Space } from './space';

const ROUND_SOFTNESSES_M = [SOFT_M, SOFT_M, FIRM_M];
const KICKS_PER_ROUND = 6;
/** After the seed, the knee, meeting a budget, and each round. */
export const MOST_STEPS = 3 + ROUND_SOFTNESSES_M.length;
const MOST_PRICE_PASSES = 4;
/** The price has settled once it changes by less than this share. */
const PRICE_TOLERANCE = 0.1;
/** Settlement bends a straight by less than this, and following it does not cut the total by this factor. */
const SETTLEMENT_PERMILLE = 0.8;
const SETTLEMENT_FACTOR = 3;
/** Up to so many PVIs past the knee are taken if each saves this share of the total, and all of them that share. */
const LOOK_AHEAD = 6;
const EACH_SAVES = 1 / 8;
const ALL_SAVE = 1 / 3;

/** Settles the draft at the price that its own lifts set. Fewer PVIs leave more lift, so it takes a few passes. */
function settleAtKnee(search: Search, scope: Stretch): number {
  let priceM = 0;
  for (let pass = 0; pass < MOST_PRICE_PASSES; pass++) {
    const { kneeM } = pricesOf(search.space, search.draft, scope);
    if (Math.abs(kneeM - priceM) < PRICE_TOLERANCE * priceM) break;
    priceM = kneeM;
    settle(search, priceM);
    refitAll(search);
  }
  return priceM;
}

/** The found PVIs that change the gradient by more than settlement could. */
function markedCount(draft: Draft): number {
  const gradients = gradientsPermille(designOf(draft));
  const isMarked = (index: number) => Math.abs(gradients[index] - gradients[index - 1]) > SETTLEMENT_PERMILLE;
  return draft.filter((vertex, index) => isFound(vertex) && isMarked(index)).length;
}

/** The fixed vertices refitted, if the PVIs that a search has added only follow the settlement of legal straights. */
function straightInstead(search: Search): DraftVertex[] | null {
  const { space, draft } = search;
  if (!draft.some(isFound)) return draft;
  if (markedCount(draft) > 0) return null;
  const bare = startSearch(search, fixedVerticesOf(space));
  refitAll(bare);
  const { feasible, objectiveM } = checkDesign(finish(space, designOf(bare.draft)), space.job);
  const foundM = checkDesign(designOf(draft), space.job).objectiveM;
  return feasible && objectiveM < SETTLEMENT_FACTOR * foundM ? bare.draft : null;
}

/**
 * On a short track the knee asks half the total of one PVI, and a rough one may only give that to several together.
 * Returns the best draft with a few more PVIs, if they are worth it and mostly marked; else null.
 */
function pastTheKnee(search: Search, scope: Stretch, { kneeM, totalM }: Prices): DraftVertex[] | null {
  if (kneeM < EACH_SAVES * totalM) return null;
  const trial = { ...search, draft: [...search.draft] };
  const recount = new Recount(trial, 'more');
  const marked = markedCount(search.draft);
  let best = null;
  let bestM = totalM;
  for (let added = 1; added <= LOOK_AHEAD && recount.step(0) !== null; added++) {
    const leftM = pricesOf(trial.space, trial.draft, scope).totalM;
    const chargedM = leftM / (1 - EACH_SAVES) ** added;
    if (chargedM < bestM && leftM < (1 - ALL_SAVE) * totalM && markedCount(trial.draft) > marked + added / 2) {
      [best, bestM] = [[...trial.draft], chargedM];
    }
  }
  return best;
}

/** One round with the number of PVIs left to their price. */
function roundAtPrice(search: Search, priceM: number, random: Random): void {
  explore(search, kicksFor(search, KICKS_PER_ROUND), priceM, random);
  settle(search, priceM);
}

function meetBudget(search: Search, most: number, leastM: number): void {
  shrinkTo(search, most);
  growTo(search, most, leastM);
}

/** One round with at most `most` PVIs. It trades them between places, at the price that one more would fetch. */
function roundWithin(search: Search, most: number, leastM: number, random: Random): void {
  const scoreM = ({ cost, draft }: Search) => draftScoreM(cost, draft) + leastM * pviCount(draft);
  const trial = { ...search, draft: [...search.draft] };
  const priceM = new Recount(trial, 'more').next(leastM)?.gainM ?? leastM;
  explore(trial, kicksFor(trial, KICKS_PER_ROUND), priceM, random);
  meetBudget(trial, most, leastM);
  if (scoreM(trial) < scoreM(search)) search.draft = trial.draft;
  else explore(search, kicksFor(search, KICKS_PER_ROUND), null, random);
}

export interface Budget {
  /** Of the PVIs in the space, fixed ones included. Infinite for the knee. */
  most: number;
  /** A budget is no reason to put PVIs on a straight track, but it is spent on one that has PVIs anyway. */
  mayStayStraight: boolean;
}

export interface Counted {
  search: Search;
  /** What a PVI must save to be worth anything. */
  leastM: number;
  /** What each PVI is charged: 0 within a budget. */
  priceM: number;
  isStraight: boolean;
  /** One more round, for this search or the same track's under other costs. */
  round: (search: Search) => void;
}

/** Searches a scope from the survey alone. `onStep` is called at most `MOST_STEPS` times. */
export function chooseCount(space: Space, scope: Stretch, budget: Budget, onStep?: (search: Search) => void): Counted {
  const found = { range: scope, homeM: null, locks: {} };
  const search = startSearch({ space, found }, seedDraft(space, fixedVerticesOf(space), found));
  refitAll(search);
  onStep?.(search);
  const kneeM = settleAtKnee(search, scope);
  onStep?.(search);
  const prices = pricesOf(space, search.draft, scope);
  const { leastM } = prices;
  const straight = budget.mayStayStraight ? straightInstead(search) : null;
  const further = straight || budget.most < Infinity ? null : pastTheKnee(search, scope, prices);
  search.draft = straight ?? further ?? search.draft;
  const most = further ? pviCount(further) : budget.most;

  const random = seededRandom(1);
  const round = (each: Search) =>
    most < Infinity ? roundWithin(each, most, straight ? kneeM : leastM, random) : roundAtPrice(each, kneeM, random);
  if (straight) return { search, leastM, priceM: kneeM, isStraight: true, round };
  if (most < Infinity) meetBudget(search, most, leastM);
  for (const softnessM of ROUND_SOFTNESSES_M) {
    onStep?.(search);
    search.cost = new SoftCost(space, space.points, softnessM);
    refitAll(search);
    round(search);
  }
  repair(search, most < Infinity ? null : kneeM, random);
  onStep?.(search);
  return { search, leastM, priceM: most < Infinity ? 0 : kneeM, isStraight: false, round };
}
