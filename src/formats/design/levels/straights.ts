import type { ImportedDesign } from '../../imported';

/** Design levels at ascending chainages, each known to within `roundingM`. */
export type Levels = NonNullable<ImportedDesign['levels']>;

export interface Line {
  chainageM: number;
  levelM: number;
  slope: number;
}

/** The points from `first` to `last` lie on `line`. */
export interface Straight {
  first: number;
  last: number;
  line: Line;
}

/** A line fitted to rounded levels can miss one by more than its rounding, but not by a whole digit. */
export const MISFIT_IN_ROUNDINGS = 1.8;
const FLATTEST_RADIUS_M = 50_000;

export const levelOnLineM = ({ chainageM, levelM, slope }: Line, atM: number) => levelM + slope * (atM - chainageM);

function meanOf(values: Float64Array, first: number, last: number): number {
  let sum = 0;
  for (let index = first; index <= last; index++) sum += values[index] - values[first];
  return values[first] + sum / (last - first + 1);
}

/** The least-squares line through the points, or null if it misses one of them. */
export function lineThrough({ chainagesM, levelsM, roundingM }: Levels, first: number, last: number): Line | null {
  if (last <= first) return null;
  const [chainageM, levelM] = [meanOf(chainagesM, first, last), meanOf(levelsM, first, last)];
  let products = 0;
  let squares = 0;
  for (let index = first; index <= last; index++) {
    products += (chainagesM[index] - chainageM) * (levelsM[index] - levelM);
    squares += (chainagesM[index] - chainageM) ** 2;
  }
  const line = { chainageM, levelM, slope: products / squares };
  for (let index = first; index <= last; index++) {
    if (Math.abs(levelOnLineM(line, chainagesM[index]) - levelsM[index]) > MISFIT_IN_ROUNDINGS * roundingM) return null;
  }
  return line;
}

/** The furthest point towards `limit` that is in line with all of those from `from`. */
function reach(levels: Levels, from: number, limit: number): number {
  const direction = Math.sign(limit - from);
  const most = Math.abs(limit - from);
  const inLine = (count: number) => {
    const to = from + direction * count;
    return count <= most && lineThrough(levels, Math.min(from, to), Math.max(from, to)) !== null;
  };
  let count = Math.min(1, most);
  while (inLine(2 * count)) count *= 2;
  for (let step = count >> 1; step > 0; step >>= 1) if (inLine(count + step)) count += step;
  return from + direction * count;
}

/**
 * The tips of the curves at a run's ends tilt its line and cut it short. So the line is fitted again
 * to the core of the run, and the straight takes in the points on that line, back to `earliest`.
 */
function grownFromCore(levels: Levels, start: number, reached: number, earliest: number): Straight | null {
  const { chainagesM, levelsM, roundingM } = levels;
  const furthest = Math.max(reached, reach(levels, (start + reached) >> 1, chainagesM.length - 1));
  const tip = (furthest - start) >> 3;
  const core = lineThrough(levels, start + tip, furthest - tip);
  const line = core ?? lineThrough(levels, start, reached);
  if (!line) return null;
  const isOnLine = (index: number) =>
    Math.abs(levelOnLineM(line, chainagesM[index]) - levelsM[index]) <= MISFIT_IN_ROUNDINGS * roundingM;
  let [first, last] = core ? [start + tip, furthest - tip] : [start, reached];
  while (first > earliest && isOnLine(first - 1)) first--;
  while (isOnLine(last + 1)) last++;
  return { first, last, line };
}

/** Runs of at least three points in line, each too long to be a piece of a flat curve. */
export function findStraights(levels: Levels): Straight[] {
  const { chainagesM, roundingM } = levels;
  const end = chainagesM.length - 1;
  // A chord's least-squares line misses a curve by a twelfth of length² / radius.
  const leastLengthM = Math.sqrt(12 * FLATTEST_RADIUS_M * MISFIT_IN_ROUNDINGS * roundingM);
  const isLong = (first: number, last: number) =>
    last - first >= 2 && chainagesM[last] - chainagesM[first] > leastLengthM;
  const straights: Straight[] = [];
  for (let start = 0; start < end; ) {
    const reached = reach(levels, start, end);
    if (!isLong(start, reached)) {
      start += Math.max(1, (reached - start) >> 1);
      continue;
    }
    const straight = grownFromCore(levels, start, reached, straights.at(-1)?.last ?? 0);
    if (straight) straights.push(straight);
    start = Math.max(straight?.last ?? reached, start + 1);
  }
  return straights;
}
