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

/** The fixed vertices refitted, if they are legal and the unmarked PVIs that a search has added save too little. */
function straightInstead(search: Search): DraftVertex[] | null {
  const { space, draft } = search;
  if (!draft.some(isFound)) return draft;
  const bare = startSearch(search, fixedVerticesOf(space));
  refitAll(bare);
  const { feasible, objectiveM } = checkDesign(finish(space, designOf(bare.draft)), space.job);
  const foundM = checkDesign(designOf(draft), space.job).objectiveM;
  return feasible && objectiveM < SETTLEMENT_FACTOR * foundM ? bare.draft : null;
}

/** On a short track the knee asks up to half the total of one PVI, which may only be given to several together. */
const isShort = ({ kneeM, totalM }: Prices) => kneeM >= EACH_SAVES * totalM;

/** The best draft with a few more PVIs, grown from the search's or from the seed, if they are worth it and mostly marked; else null. */
function pastTheKnee(search: Search, seed: DraftVertex[], scope: Stretch, totalM: number): DraftVertex[] | null {
  const drafts = (seed.length > search.draft.length ? [search.draft, seed] : [search.draft]).flatMap((start) => {
    const grown = { ...search, draft: [...start] };
    const recount = new Recount(grown, 'more');
    const steps = [start];
    while (grown.draft.length < search.draft.length + LOOK_AHEAD && recount.step(0) !== null)
      steps.push([...grown.draft]);
    return steps;
  });
  const marked = markedCount(search.draft);
  let best = null;
  let bestM = totalM;
  for (const draft of drafts) {
    const added = draft.length - search.draft.length;
    if (added < 1 || added > LOOK_AHEAD || markedCount(draft) <= marked + added / 2) continue;
    const leftM = pricesOf(search.space, draft, scope).totalM;
    const chargedM = leftM / (1 - EACH_SAVES) ** added;
    if (chargedM < bestM && leftM < (1 - ALL_SAVE) * totalM) [best, bestM] = [draft, chargedM];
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

/** Brings another draft within the budget, and takes it if it is then the better one. */
function takeIfBetter(search: Search, draft: Draft, most: number, leastM: number): boolean {
  const scoreM = (each: Draft) => draftScoreM(search.cost, each) + leastM * pviCount(each);
  const trial = { ...search, draft: [...draft] };
  meetBudget(trial, most, leastM);
  const isBetter = scoreM(trial.draft) < scoreM(search.draft);
  if (isBetter) search.draft = trial.draft;
  return isBetter;
}

/** One round with at most `most` PVIs. It trades them between places, at the price that one more would fetch. */
function roundWithin(search: Search, most: number, leastM: number, random: Random): void {
  const trial = { ...search, draft: [...search.draft] };
  const priceM = new Recount(trial, 'more').next(leastM)?.gainM ?? leastM;
  explore(trial, kicksFor(trial, KICKS_PER_ROUND), priceM, random);
  if (!takeIfBetter(search, trial.draft, most, leastM))
    explore(search, kicksFor(search, KICKS_PER_ROUND), null, random);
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
  const seed = [...search.draft];
  onStep?.(search);
  const kneeM = settleAtKnee(search, scope);
  onStep?.(search);
  const prices = pricesOf(space, search.draft, scope);
  const { leastM } = prices;
  const isKnee = budget.most === Infinity;
  const isPlain = markedCount(search.draft) === 0;
  const further = isShort(prices) && (isKnee || isPlain) ? pastTheKnee(search, seed, scope, prices.totalM) : null;
  const straight = budget.mayStayStraight && isPlain && !further ? straightInstead(search) : null;
  search.draft = straight ?? further ?? search.draft;
  const most = further && isKnee ? pviCount(further) : budget.most;

  const random = seededRandom(1);
  const round = (each: Search) =>
    most < Infinity ? roundWithin(each, most, straight ? kneeM : leastM, random) : roundAtPrice(each, kneeM, random);
  if (straight) return { search, leastM, priceM: kneeM, isStraight: true, round };
  if (most < Infinity) {
    meetBudget(search, most, leastM);
    if (isShort(prices)) takeIfBetter(search, seed, most, leastM);
  }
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
