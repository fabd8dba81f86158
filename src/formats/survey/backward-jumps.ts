import type { Shot } from './shot';
import { SAME_PLACE_M } from './shot';
import { median, shareOf } from './statistics';

/** With this share of steps going back, the rows are in no order at all. */
const SHUFFLED_SHARE = 0.2;
/** In usual spacings: a point this far from the others fills a gap among them. */
const FILLS_GAP = 0.75;
/** A second pass over the same rails agrees with the first this well, and a copied row exactly. */
const SECOND_PASS_M = 0.03;
const COPIED_M = 0.0005;
const SAME_RAILS_M = 0.005;
/** So many rows over surveyed ground are a pass of their own, not a few rows out of place. */
const LEAST_RUN = 5;
const MOST_APART_SHARE = 0.2;
const NEIGHBOURS = 6;

/** The rows at which the chainage steps back. */
export function stepsBack(chainagesM: readonly number[]): number[] {
  const rows: number[] = [];
  for (let row = 1; row < chainagesM.length; row++)
    if (chainagesM[row] < chainagesM[row - 1] - SAME_PLACE_M) rows.push(row);
  return rows;
}

/** For a row, how far the nearest of the rows before `end` is along the track, and how far their line is in level. */
function comparer(shots: readonly Shot[], chainagesM: readonly number[]) {
  const order = Array.from(chainagesM.keys()).sort((a, b) => chainagesM[a] - chainagesM[b]);
  const ranks = new Uint32Array(order.length);
  order.forEach((row, rank) => {
    ranks[row] = rank;
  });
  return (row: number, end: number) => {
    const rank = ranks[row];
    const below = order.slice(Math.max(rank - NEIGHBOURS, 0), rank).findLast((other) => other < end);
    const above = order.slice(rank + 1, rank + 1 + NEIGHBOURS).find((other) => other < end);
    const [from, to] = [below ?? above, above ?? below];
    if (from === undefined || to === undefined) return { apartM: Infinity, levelApartM: NaN };
    const [toFromM, toToM] = [Math.abs(chainagesM[row] - chainagesM[from]), Math.abs(chainagesM[to] - chainagesM[row])];
    const levelM = shots[from].levelM + (shots[to].levelM - shots[from].levelM) * (toFromM / (toFromM + toToM) || 0);
    return { apartM: Math.min(toFromM, toToM), levelApartM: Math.abs(shots[row].levelM - levelM) };
  };
}

/**
 * The rows at which the chainage jumps back and then runs over ground already covered, as after a long
 * chain. Stray rows, rows that fill gaps and a second pass with the same levels are only out of order.
 */
export function unexplainedJumps(shots: readonly Shot[], chainagesM: readonly number[], spacingM: number): number[] {
  const jumps = stepsBack(chainagesM);
  if (jumps.length === 0 || jumps.length >= Math.max(2, chainagesM.length * SHUFFLED_SHARE)) return [];
  const compare = comparer(shots, chainagesM);
  return jumps.filter((jump, at) => {
    const [topM, runEnd] = [chainagesM[jump - 1], jumps[at + 1] ?? chainagesM.length];
    let end = jump;
    while (end < runEnd && chainagesM[end] <= topM + SAME_PLACE_M) end++;
    const overlap = Array.from({ length: end - jump }, (_, offset) => compare(jump + offset, jump));
    if (overlap.every(({ apartM }) => apartM >= FILLS_GAP * spacingM)) return false;
    const runsOn = end < runEnd;
    const isStray = overlap.length === 1 && (!runsOn || chainagesM[end] - chainagesM[jump] > 2.5 * spacingM);
    const isStrayAbove =
      jump > 1 && chainagesM[jump - 2] < chainagesM[jump] && topM - chainagesM[jump - 2] > 2.5 * spacingM;
    const levelApartM = median(overlap.map((row) => row.levelApartM));
    const isRun = overlap.length >= LEAST_RUN;
    // Two tracks may share their levels through a station and part beyond it.
    if (isRun && shareOf(overlap, (row) => row.levelApartM > SECOND_PASS_M) > MOST_APART_SHARE) return true;
    // A neighbouring track may lie within a centimetre or two, but it was not shot at the same places.
    const isElsewhere = isRun && median(overlap.map(({ apartM }) => apartM)) > SAME_PLACE_M;
    const agrees = levelApartM <= (runsOn ? COPIED_M : isElsewhere ? SAME_RAILS_M : SECOND_PASS_M);
    // Across a long chain the level carries on; here it went back with the chainage.
    const levelStepM = Math.abs(shots[jump].levelM - shots[jump - 1].levelM);
    const levelReturns = levelStepM > SECOND_PASS_M && levelApartM < (isRun ? SAME_RAILS_M : levelStepM / 3);
    return !isStray && !isStrayAbove && !agrees && !levelReturns;
  });
}
