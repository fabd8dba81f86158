import type { Points } from '../problem/points';

/** Points closer than this tell the search little more about where PVIs are. */
const BIN_M = 10;

/** The points `first` up to `end` as one, on their least-squares line, with limits that keep all of them legal. */
function merge(points: Points, first: number, end: number) {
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
  let mostLiftM = Infinity;
  let leastLiftM = -Infinity;
  for (let point = first; point < end; point++) {
    const aboveM = elevationsM[point] - lineM(point);
    mostLiftM = Math.min(mostLiftM, points.mostLiftM[point] + aboveM);
    leastLiftM = Math.max(leastLiftM, points.leastLiftM[point] + aboveM);
  }
  const middle = (first + end - 1) >> 1;
  return {
    chainagesM: chainagesM[middle],
    elevationsM: lineM(middle),
    leastLiftM,
    mostLiftM,
    tolerancesM: points.tolerancesM[middle],
    raiseCosts: mean(points.raiseCosts),
    lowerCosts: mean(points.lowerCosts),
  };
}

/** A dense survey with about one point in 10 m, at chainages of its own. Any other stays as it is. */
export function thinned(points: Points): Points {
  const { chainagesM } = points;
  const starts: number[] = [];
  for (let point = 0; point < chainagesM.length; point++) {
    if (point === 0 || chainagesM[point] >= chainagesM[starts[starts.length - 1]] + BIN_M) starts.push(point);
  }
  if (starts.length > chainagesM.length / 3) return points;
  const bins = starts.map((first, bin) => merge(points, first, starts[bin + 1] ?? chainagesM.length));
  const column = (key: keyof Points) => Float64Array.from(bins, (bin) => bin[key]);
  return {
    chainagesM: column('chainagesM'),
    elevationsM: column('elevationsM'),
    leastLiftM: column('leastLiftM'),
    mostLiftM: column('mostLiftM'),
    tolerancesM: column('tolerancesM'),
    raiseCosts: column('raiseCosts'),
    lowerCosts: column('lowerCosts'),
  };
}
