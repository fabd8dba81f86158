import type { Random } from '../../profile/random';
import type { Stretch } from '../../profile/survey';
import { explore, kicksFor, refitAll, type Search, settle } from './descent';
import { pviCount } from './draft';
import { draftScoreM } from './edit';
import { pricesOf } from './price';
import { growTo, Recount, shrinkTo } from './recount';

export const ROUNDS = 3;
const KICKS_PER_ROUND = 6;
const MOST_PRICE_PASSES = 4;
/** The price has settled once it changes by less than this share. */
const PRICE_TOLERANCE = 0.1;

/** Settles the draft at the price that its own lifts set. Fewer PVIs leave more lift, so it takes a few passes. */
export function settleAtKnee(search: Search, scope: Stretch): number {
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

/** Improves the draft with the number of PVIs left to their price. */
export function searchAtPrice(search: Search, priceM: number, random: Random, onRound: () => void): void {
  for (let round = 0; round < ROUNDS; round++) {
    explore(search, kicksFor(search, KICKS_PER_ROUND), priceM, random);
    settle(search, priceM);
    onRound();
  }
}

/** Improves the draft with at most `most` PVIs. A round trades PVIs between places at the price that the last one fetches. */
export function searchWithin(search: Search, most: number, leastM: number, random: Random, onRound: () => void): void {
  const meetBudget = (trial: Search) => {
    shrinkTo(trial, most);
    growTo(trial, most, leastM);
  };
  const scoreM = ({ cost, draft }: Search) => draftScoreM(cost, draft) + leastM * pviCount(draft);
  meetBudget(search);
  onRound();
  for (let round = 0; round < ROUNDS; round++) {
    const trial = { ...search, draft: [...search.draft] };
    const priceM = new Recount(trial, 'more').next(leastM)?.gainM ?? leastM;
    explore(trial, kicksFor(trial, KICKS_PER_ROUND), priceM, random);
    meetBudget(trial);
    if (scoreM(trial) < scoreM(search)) search.draft = trial.draft;
    else explore(search, kicksFor(search, KICKS_PER_ROUND), null, random);
    onRound();
  }
}
