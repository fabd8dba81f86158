import { type LineProof, type LineWatcher, sumOf } from './bound-line';
import { type Cut, sectionBetween } from './cuts';
import type { Enqueue } from './tasks';

/** The finished sections join the early bound at places along the line, some sections apart. */
const CHECKPOINTS = { most: 20, leastApart: 4 };

/**
 * Bounds for a long line while its proof runs. Without prices no section costs less than 0, so the
 * first bounds of any of them add up to a true bound. Later the finished sections from the start
 * take their place, up to a checkpoint: a section that is priced on that side alone.
 */
export function earlyBounds({ line, cuts }: LineProof, enqueue: Enqueue, onBound: (bound: number) => void) {
  const boundFirst = (index: number, behind: readonly Cut[]) =>
    enqueue('firstBound', () => [sectionBetween(line, behind[index - 1], cuts[index])]);
  const firsts = new Array<number>(cuts.length + 1).fill(0);
  const finished: number[] = [];
  const checkpoints = new Map<number, number>();

  function report(): void {
    onBound(sumOf(firsts));
    let sum = 0;
    for (let count = 1; finished[count - 1] !== undefined; count++) {
      sum += finished[count - 1];
      const checkpoint = checkpoints.get(count);
      if (checkpoint !== undefined) onBound(sum + checkpoint + sumOf(firsts.slice(count + 1)));
    }
  }

  const first = firsts.map(async (_, index) => {
    firsts[index] = Math.max(await boundFirst(index, cuts), 0);
    report();
  });
  const watcher: Omit<LineWatcher, 'onWork'> = {
    async onPriced(priced) {
      const stride = Math.max(Math.ceil(firsts.length / CHECKPOINTS.most), CHECKPOINTS.leastApart);
      const places = [...firsts.keys()].filter((index) => index > 0 && index % stride === 0);
      await Promise.all(places.map(async (index) => checkpoints.set(index, await boundFirst(index, priced))));
    },
    onSection(index, bound) {
      finished[index] = bound;
      report();
    },
  };
  return { watcher, first: Promise.all(first) };
}
