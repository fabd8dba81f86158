import type { CountedPoints } from '../counted-points';

/** Points closer than this tell the search little more about where PVIs are. */
const BIN_M = 10;

/** The points `first` up to `end` as one, on their least-squares line, with limits that keep all of them legal. */
function merge(points: CountedPoints, first: number, end: number) {
  const { chainagesM, elevationsM } = points;
  const mean = (values: Float64Array) =>
    values.subarray(first, end).reduce((sum, value) => sum + value) / (end - first);
  const [meanChainageM, meanLevelM] = [mean(chainagesM), mean(elevationsM)];
  let products = 0;
  let squares = 0;
  for (let point = first; point < end; point++) {
    products += (chainagesM[point] - meanChainageM) * (elevationsM[point] - meanLevelM);
    squares += (chainagesM[point] - meanChainageM) ** 2;
  }
  const lineM = (point: number) =>
    meanLevelM + (squares > 0 ? products / squares : 0) * (chainagesM[point] - meanChainageM);
  let maxRaiseM = Infinity;
  let maxLowerM = Infinity;
  for (let point = first; point < end; point++) {
    const aboveM = elevationsM[point] - lineM(point);
    maxRaiseM = Math.min(maxRaiseM, points.maxRaiseM[point] + aboveM);
    maxLowerM = Math.min(maxLowerM, points.maxLowerM[point] - aboveM);
  }
  const middle = (first + end - 1) >> 1;
  return { chainageM: chainagesM[middle], levelM: lineM(middle), maxRaiseM, maxLowerM };
}

/** A dense survey with about one point in 10 m, at chainages of its own. Any other stays as it is. */
export function thinned(points: CountedPoints): CountedPoints {
  const { chainagesM } = points;
  const starts: number[] = [];
  for (let point = 0; point < chainagesM.length; point++) {
    if (point === 0 || chainagesM[point] >= chainagesM[starts[starts.length - 1]] + BIN_M) starts.push(point);
  }
  if (starts.length > chainagesM.length / 3) return points;
  const bins = starts.map((first, bin) => merge(points, first, starts[bin + 1] ?? chainagesM.length));
  return {
    chainagesM: Float64Array.from(bins, ({ chainageM }) => chainageM),
    elevationsM: Float64Array.from(bins, ({ levelM }) => levelM),
    maxRaiseM: Float64Array.from(bins, ({ maxRaiseM }) => maxRaiseM),
    maxLowerM: Float64Array.from(bins, ({ maxLowerM }) => maxLowerM),
  };
}
