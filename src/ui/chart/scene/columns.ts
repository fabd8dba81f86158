import type { ScaleLinear } from 'd3-scale';
import { firstAbove, firstAtLeast } from '../../../profile/sorted';
import type { Stretch, Survey } from '../../../profile/survey';

export type Scale = ScaleLinear<number, number>;

/** Pixels, as x and y in turn. */
export type Line = number[];

/** Survey points grouped by pixel column, so that drawing costs no more than the chart is wide. */
export interface Columns {
  /** Of each column's first point. */
  xs: number[];
  /** Each column's first point, then the end of the last. */
  starts: number[];
}

/** One point beyond each side is included, so that lines run to the edges. */
export function columnsOf({ chainagesM }: Survey, x: Scale, shown: Stretch): Columns {
  const end = Math.min(firstAbove(chainagesM, shown.to) + 1, chainagesM.length);
  const columns: Columns = { xs: [], starts: [] };
  for (let index = Math.max(firstAtLeast(chainagesM, shown.from) - 1, 0); index < end; ) {
    const pixel = x(chainagesM[index]);
    columns.xs.push(pixel);
    columns.starts.push(index);
    index = Math.max(index + 1, firstAtLeast(chainagesM, x.invert(Math.floor(pixel) + 1)));
  }
  columns.starts.push(end);
  return columns;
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

export function pathOf(line: Line): string {
  let path = '';
  for (let at = 0; at < line.length; at += 2) {
    path += `${at === 0 ? 'M' : 'L'}${Math.round(line[at] * 10) / 10},${Math.round(line[at + 1] * 10) / 10}`;
  }
  return path;
}

/** The middle of the pixel, where a thin line is sharp. */
export const crisp = (pixel: number): number => Math.floor(pixel) + 0.5;
