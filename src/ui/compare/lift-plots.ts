import { tickStep } from 'd3-array';
import type { XyPoint } from '../controls/xy-series';

const WANTED_BINS = 20;
const LEAST_BIN_CM = 0.1;
const MOST_COLUMNS = 400;

export interface Histogram {
  binCm: number;
  /** For each design, every bin's middle in centimetres and its number of points. */
  bins: XyPoint[][];
}

/** Bins on round centimetres, shared by all the designs. Ignored and uncovered points do not count. */
export function liftHistogram(liftsOfDesignsM: readonly Float64Array[], ignored: Uint8Array): Histogram {
  const countedM = liftsOfDesignsM.map((liftsM) =>
    liftsM.filter((liftM, at) => !ignored[at] && Number.isFinite(liftM)),
  );
  let [leastM, mostM] = [0, 0];
  for (const liftsM of countedM) {
    for (const liftM of liftsM) [leastM, mostM] = [Math.min(leastM, liftM), Math.max(mostM, liftM)];
  }
  const binCm = Math.max(tickStep(leastM * 100, mostM * 100, WANTED_BINS) || 0, LEAST_BIN_CM);
  // The nudge keeps a lift that is on a bin's edge, as at a limit, out of the bin below.
  const binOf = (liftM: number) => Math.floor((liftM * 100) / binCm + 1e-6);
  const firstBin = binOf(leastM);
  const bins = countedM.map((liftsM) => {
    const counts = Array.from({ length: binOf(mostM) - firstBin + 1 }, (_, bin) => ({
      x: (firstBin + bin + 0.5) * binCm,
      y: 0,
    }));
    for (const liftM of liftsM) counts[binOf(liftM) - firstBin].y++;
    return counts;
  });
  return { binCm, bins };
}

/** The points of a line, as many as can be told apart. Every extreme is kept. */
export function thinned(chainagesM: readonly number[], valueAt: (index: number) => number): XyPoint[] {
  const values = chainagesM.map((_, index) => valueAt(index));
  const stride = Math.ceil(chainagesM.length / MOST_COLUMNS);
  const points: XyPoint[] = [];
  for (let start = 0; start < chainagesM.length; start += stride) {
    let [lowest, highest] = [start, start];
    for (let index = start; index < Math.min(start + stride, chainagesM.length); index++) {
      if (values[index] < values[lowest]) lowest = index;
      if (values[index] > values[highest]) highest = index;
    }
    for (const index of new Set([Math.min(lowest, highest), Math.max(lowest, highest)])) {
      points.push({ x: chainagesM[index], y: values[index] });
    }
  }
  return points;
}
