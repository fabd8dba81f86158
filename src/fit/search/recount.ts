import { QUICK, refitAll, type Search, sharpened } from './descent';
import { type Draft, isFound, pviCount } from './draft';
import { applyEdit, type Edit, type Trial, tryEdit, withCurves } from './edit';
import { additionsAt, removalsAt } from './proposals';

/** Takes a draft one PVI at a time towards more or fewer, each time by the edit that gains most: lazy greedy. */
export class Recount {
  private readonly search: Search;
  private readonly direction: 'more' | 'fewer';
  /** By chainage. An edit makes its neighbours' gains stale, so the leader is always tried again before it is made. */
  private readonly gainsM = new Map<number, number>();

  constructor(search: Search, direction: 'more' | 'fewer') {
    this.search = search;
    this.direction = direction;
  }

  private tryAt(index: number, neededM: number): Trial | null {
    const { cost, draft } = this.search;
    const edits: Edit[] = (this.direction === 'more' ? additionsAt : removalsAt)(this.search, draft, index);
    let best: Trial | null = null;
    let toBeatM = neededM;
    for (const edit of edits) {
      best = tryEdit(cost, draft, edit, toBeatM, QUICK) ?? best;
      toBeatM = best?.gainM ?? neededM;
    }
    this.gainsM.set(draft[index].chainageM, best?.gainM ?? -Infinity);
    return best;
  }

  /** The best next edit that gains more than `neededM`, not yet made. */
  next(neededM: number): Trial | null {
    const { draft } = this.search;
    const fresh = new Map<number, Trial | null>();
    for (;;) {
      let leader = -1;
      let leadM = neededM;
      for (let index = 0; index < draft.length; index++) {
        if (!this.gainsM.has(draft[index].chainageM)) fresh.set(index, this.tryAt(index, neededM));
        const gainM = this.gainsM.get(draft[index].chainageM) ?? -Infinity;
        if (gainM > leadM) [leader, leadM] = [index, gainM];
      }
      if (leader < 0) return null;
      const trial = fresh.get(leader);
      if (trial) return trial;
      fresh.set(leader, this.tryAt(leader, neededM));
    }
  }

  /** Makes the best edit that gains more than `neededM`, and returns its gain; null if there is none. */
  step(neededM = -Infinity): number | null {
    const trial = this.next(neededM);
    if (!trial) return null;
    applyEdit(this.search.draft, trial);
    for (const { chainageM } of trial.vertices.slice(0, -1)) this.gainsM.delete(chainageM);
    return trial.gainM;
  }
}

/** Removes PVIs down to a count, even where what is left cannot be refitted. */
export function shrinkTo(search: Search, count: number): void {
  const recount = new Recount(search, 'fewer');
  while (search.draft.length - 2 > count) {
    if (recount.step() !== null) continue;
    const first = search.draft.find(isFound);
    search.draft = withCurves(
      search.cost,
      search.draft.filter((vertex) => vertex !== first),
    );
  }
}

/** Adds PVIs up to a count, while each gains more than `leastGainM`. */
export function growTo(search: Search, count: number, leastGainM: number): void {
  const recount = new Recount(search, 'more');
  while (search.draft.length - 2 < count && recount.step(leastGainM) !== null);
}

/** On each side of the chosen count. */
const MOST_OTHERS = 6;
/** The other drafts span this share of the count each way, but at least one PVI each. */
const SPAN = 0.3;

/** Drafts with fewer and more PVIs than the search's own, each made from its neighbour. `onProgress` counts to 1. */
export function draftsAround(
  search: Search,
  fewest: number,
  leastGainM: number,
  onProgress: (fraction: number) => void,
): Draft[] {
  const count = pviCount(search.draft);
  const stride = Math.max(Math.round((SPAN * (count - fewest)) / MOST_OTHERS), 1);
  const others: Draft[] = [];
  for (const side of [-1, 1]) {
    const trial = { ...search, draft: [...search.draft] };
    for (let other = 1; other <= MOST_OTHERS; other++) {
      const before = pviCount(trial.draft);
      if (side < 0) shrinkTo(trial, Math.max(before - stride, fewest));
      else growTo(trial, before + stride, leastGainM);
      if (pviCount(trial.draft) === before) break;
      const sharp = sharpened(trial);
      refitAll(sharp);
      others.push(sharp.draft);
      onProgress(others.length / (2 * MOST_OTHERS));
    }
  }
  return others;
}
