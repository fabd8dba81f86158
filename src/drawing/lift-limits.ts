import type { Corridor } from '../profile/limits';
import type { Range, Trace } from './levels';

/** The upper and lower limits as stepped lines. One outside `range`, or the same as in `except`, leaves a gap. */
export function limitTraces(
  corridor: Corridor,
  chainagesM: Float64Array,
  indices: number[],
  range: Range,
  except?: Corridor,
): Trace[] {
  return (['maxRaiseM', 'maxLowerM'] as const).flatMap((key) => {
    const sign = key === 'maxRaiseM' ? 1 : -1;
    const limitAt = (index: number) =>
      corridor[key][index] === except?.[key][index] ? Infinity : sign * corridor[key][index];
    const traces: Trace[] = [[]];
    let fromM = chainagesM[indices[0]];
    indices.forEach((index, place) => {
      const [limitM, next] = [limitAt(index), indices[place + 1]];
      if (next !== undefined && limitAt(next) === limitM) return;
      // Limits hold at the points, so a step is drawn midway between two.
      const toM = (chainagesM[index] + chainagesM[next ?? index]) / 2;
      if (limitM >= range.low && limitM <= range.high) traces[traces.length - 1].push([fromM, limitM], [toM, limitM]);
      else traces.push([]);
      fromM = toM;
    });
    return traces.filter((trace) => trace.length > 0);
  });
}
