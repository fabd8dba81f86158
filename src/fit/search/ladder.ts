import { refitAll, type Search, sharpened } from './descent';
import { type Line, pviCount } from './knot';
import { growTo, shrinkTo } from './recount';

/** On each side of the chosen count. */
const MOST_RUNGS = 6;
/** The ladder spans this share of the count each way, but at least one PVI a rung. */
const SPAN = 0.3;

/** Lines with fewer and more PVIs than the search's own, each made from its neighbour. `onRung` counts to 1. */
export function ladderAround(
  search: Search,
  fewest: number,
  leastGainM: number,
  onRung: (fraction: number) => void,
): Line[] {
  const count = pviCount(search.line);
  const stride = Math.max(Math.round((SPAN * (count - fewest)) / MOST_RUNGS), 1);
  const rungs: Line[] = [];
  for (const side of [-1, 1]) {
    const climber = { ...search, line: [...search.line] };
    for (let rung = 1; rung <= MOST_RUNGS; rung++) {
      const before = pviCount(climber.line);
      if (side < 0) shrinkTo(climber, Math.max(before - stride, fewest));
      else growTo(climber, before + stride, leastGainM);
      if (pviCount(climber.line) === before) break;
      const sharp = sharpened(climber);
      refitAll(sharp);
      rungs.push(sharp.line);
      onRung(rungs.length / (2 * MOST_RUNGS));
    }
  }
  return rungs;
}
