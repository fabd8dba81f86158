import { pairs, quantile } from 'd3-array';
import type { ScaleLinear } from 'd3-scale';
import { firstAbove, firstAtLeast } from '../../../profile/sorted';
import type { Stretch, Survey } from '../../../profile/survey';
import type { Span } from './layout';

export type Scale = ScaleLinear<number, number>;

/** Pixels, as x and y in turn. */
export type Line = number[];

/** Survey points grouped by pixel column, so that drawing costs no more than the chart is wide. */
export interface Columns {
  /** Of each column's first point. */
  xs: number[];
  /** Each column's first point, then the end of the last. */
  starts: number[];
  /** The mean distance between columns. */
  spacingPx: number;
  /** Narrow enough for the closer points of an uneven survey. */
  barWidthPx: number;
}

const WIDEST_BAR_PX = 9;
const DENSE_PX = 2;

/** One point beyond each side is included, so that lines run to the edges. */
export function columnsOf({ chainagesM }: Survey, x: Scale, shown: Stretch): Columns {
  const end = Math.min(firstAbove(chainagesM, shown.to) + 1, chainagesM.length);
  const [xs, starts]: number[][] = [[], []];
  for (let index = Math.max(firstAtLeast(chainagesM, shown.from) - 1, 0); index < end; ) {
    const pixel = x(chainagesM[index]);
    xs.push(pixel);
    starts.push(index);
    index = Math.max(index + 1, firstAtLeast(chainagesM, x.invert(Math.floor(pixel) + 1)));
  }
  starts.push(end);
  const spacingPx = (x(shown.to) - x(shown.from)) / xs.length;
  const gapPx =
    spacingPx < DENSE_PX
      ? 0
      : (quantile(
          pairs(xs, (left, right) => right - left),
          0.1,
        ) ?? 0);
  return { xs, starts, spacingPx, barWidthPx: Math.min(Math.max(Math.round(gapPx * 0.6), 1), WIDEST_BAR_PX) };
}

/** The columns whose marks can reach into a span, out to a counted point on each side for lines to run to. */
export function columnsNear(columns: Columns, { left, right }: Span, ignored: Uint8Array): Columns {
  const { xs, starts } = columns;
  let first = Math.max(firstAtLeast(xs, left - WIDEST_BAR_PX) - 1, 0);
  let end = Math.min(firstAbove(xs, right + WIDEST_BAR_PX) + 1, xs.length);
  while (first > 0 && ignored[starts[first]]) first--;
  while (end < xs.length && ignored[starts[end - 1]]) end++;
  return { ...columns, xs: xs.slice(first, end), starts: starts.slice(first, end + 1) };
}

/** Calls `visit` with the least and greatest value of each column that has any, leaving out NaN. */
export function eachRange(
  { xs, starts }: Columns,
  values: Float64Array,
  ignored: Uint8Array,
  visit: (x: number, low: number, high: number) => void,
  wanted: 'counted' | 'ignored' = 'counted',
): void {
  const flag = wanted === 'ignored' ? 1 : 0;
  for (let column = 0; column < xs.length; column++) {
    let low = Infinity;
    let high = -Infinity;
    for (let index = starts[column], end = starts[column + 1]; index < end; index++) {
      if (ignored[index] !== flag) continue;
      const value = values[index];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    if (low <= high) visit(xs[column], low, high);
  }
}

/** A line through the counted points that keeps every column's extremes. */
export function traceValues(columns: Columns, values: Float64Array, ignored: Uint8Array, y: Scale): Line {
  const line: Line = [];
  let last = 0;
  eachRange(columns, values, ignored, (x, low, high) => {
    const isRising = last < (low + high) / 2;
    last = isRising ? high : low;
    if (low < high) line.push(x, y(isRising ? low : high));
    line.push(x, y(last));
  });
  return line;
}

const STRAIGHT_PX = 0.1;

/** Drops the points that lie on a straight run (sleeve fitting), since stroking costs by the point. */
export function withoutStraightRuns(line: Line): Line {
  const kept = line.slice(0, 2);
  let [least, most] = [-Infinity, Infinity];
  for (let at = 2; at < line.length; at += 2) {
    const slope = (line[at + 1] - kept[kept.length - 1]) / (line[at] - kept[kept.length - 2]);
    if (slope < least || slope > most) {
      kept.push(line[at - 2], line[at - 1]);
      least = -Infinity;
      most = Infinity;
    }
    const run = line[at] - kept[kept.length - 2];
    const rise = line[at + 1] - kept[kept.length - 1];
    if (run <= 0) continue;
    least = Math.max(least, (rise - STRAIGHT_PX) / run);
    most = Math.min(most, (rise + STRAIGHT_PX) / run);
  }
  return line.length > 2 ? kept.concat(line.slice(-2)) : kept;
}

export function pathOf(line: Line): string {
  let path = '';
  for (let at = 0; at < line.length; at += 2) {
    path += `${at === 0 ? 'M' : 'L'}${Math.round(line[at] * 10) / 10},${Math.round(line[at + 1] * 10) / 10}`;
  }
  return path;
}

/** The middle of the pixel, where a thin line is sharp. */
export const crisp = (pixel: number): number => Math.floor(pixel) + 0.5;

/** With a point in nearly every pixel, a line through them reads as a band. */
export const isDense = ({ spacingPx }: Columns): boolean => spacingPx < DENSE_PX;
