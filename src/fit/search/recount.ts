import { QUICK, type Search } from './descent';
import { applyEdit, type Edit, type Trial, tryEdit, withCurves } from './edit';
import { isFound } from './knot';
import { additionsAt, removalsAt } from './proposals';

/** Takes a line one PVI at a time towards more or fewer, each time by the edit that gains most. */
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
    const { cost, line } = this.search;
    const edits: Edit[] = (this.direction === 'more' ? additionsAt : removalsAt)(this.search, line, index);
    let best: Trial | null = null;
    let toBeatM = neededM;
    for (const edit of edits) {
      best = tryEdit(cost, line, edit, toBeatM, QUICK) ?? best;
      toBeatM = best?.gainM ?? neededM;
    }
    this.gainsM.set(line[index].chainageM, best?.gainM ?? -Infinity);
    return best;
  }

  /** The best next edit that gains more than `neededM`, not yet made. */
  next(neededM: number): Trial | null {
    const { line } = this.search;
    const fresh = new Map<number, Trial | null>();
    for (;;) {
      let leader = -1;
      let leadM = neededM;
      for (let index = 0; index < line.length; index++) {
        if (!this.gainsM.has(line[index].chainageM)) fresh.set(index, this.tryAt(index, neededM));
        const gainM = this.gainsM.get(line[index].chainageM) ?? -Infinity;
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
    applyEdit(this.search.line, trial);
    for (const { chainageM } of trial.knots.slice(0, -1)) this.gainsM.delete(chainageM);
    return trial.gainM;
  }
}

/** Removes PVIs down to a count, even where what is left cannot be refitted. */
export function shrinkTo(search: Search, count: number): void {
  const recount = new Recount(search, 'fewer');
  while (search.line.length - 2 > count) {
    if (recount.step() !== null) continue;
    search.line = withCurves(search.cost, search.line.toSpliced(search.line.findIndex(isFound), 1));
  }
}

/** Adds PVIs up to a count, while each gains more than `leastGainM`. */
export function growTo(search: Search, count: number, leastGainM: number): void {
  const recount = new Recount(search, 'more');
  while (search.line.length - 2 < count && recount.step(leastGainM) !== null);
}
