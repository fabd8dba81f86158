import type { Assessment } from '../profile/check';
import { type Geometry, gradeIndexAt, levelAtM } from '../profile/geometry';
import { firstAbove, firstAtLeast } from '../profile/sorted';
import type { Stretch, Survey } from '../profile/survey';
import { existingLevels } from '../project/pegs';
import type { Track } from '../project/project';

export interface Range {
  low: number;
  high: number;
}

/** A line along the track, in metres. */
export type Trace = [chainageM: number, valueM: number][];

export function rangeOf(values: Iterable<number>): Range {
  const range = { low: Infinity, high: -Infinity };
  for (const value of values) {
    if (value < range.low) range.low = value;
    if (value > range.high) range.high = value;
  }
  return range;
}

/** The line through the survey points that count, cut at the stretch's ends. */
export function existingTrace({ chainagesM, elevationsM, ignored }: Survey, { from, to }: Stretch): Trace {
  let first = firstAbove(chainagesM, from) - 1;
  let last = firstAtLeast(chainagesM, to);
  while (first > 0 && ignored[first]) first--;
  while (last < chainagesM.length - 1 && ignored[last]) last++;
  const trace: Trace = [];
  for (let index = Math.max(first, 0); index <= Math.min(last, chainagesM.length - 1); index++) {
    if (!ignored[index]) trace.push([chainagesM[index], elevationsM[index]]);
  }
  if (trace.length < 2 || trace[0][0] >= to || trace[trace.length - 1][0] <= from) return [];
  const cutAt = (chainageM: number, [aM, aLevelM]: Trace[number], [bM, bLevelM]: Trace[number]): Trace[number] => [
    chainageM,
    aLevelM + ((bLevelM - aLevelM) * (chainageM - aM)) / (bM - aM),
  ];
  const end = trace.length - 1;
  if (trace[0][0] < from) trace[0] = cutAt(from, trace[0], trace[1]);
  if (trace[end][0] > to) trace[end] = cutAt(to, trace[end - 1], trace[end]);
  return trace;
}

const CHORDS_PER_CURVE = 16;

/** The design line on a stretch, as far as the design reaches. */
export function designTrace(geometry: Geometry, stretch: Stretch): Trace {
  const { chainagesM, curves } = geometry;
  const from = Math.max(stretch.from, chainagesM[0]);
  const to = Math.min(stretch.to, chainagesM[chainagesM.length - 1]);
  if (from >= to) return [];
  const placesM: number[] = [];
  for (let index = gradeIndexAt(geometry, from); index <= gradeIndexAt(geometry, to) + 1; index++) {
    const curve = curves[index];
    if (!curve) placesM.push(chainagesM[index]);
    for (let chord = 0; curve && chord <= CHORDS_PER_CURVE; chord++) {
      placesM.push(curve.startM + ((curve.endM - curve.startM) * chord) / CHORDS_PER_CURVE);
    }
  }
  // Sorted, because the curves of an illegal design may overlap.
  const insideM = placesM.filter((placeM) => placeM > from && placeM < to).sort((a, b) => a - b);
  return [from, ...insideM, to].map((placeM) => [placeM, levelAtM(geometry, placeM)]);
}

/** One side of a level limit. */
export interface LimitMark {
  chainageM: number;
  side: 'min' | 'max';
  levelM: number;
  /** The lift that would bring the rail to it. */
  liftM: number;
}

export function limitMarksOf({ setup, survey }: Track): LimitMark[] {
  if (!setup.levelLimits?.length) return [];
  const existingAtM = existingLevels(survey);
  return setup.levelLimits.flatMap((limit) =>
    (['min', 'max'] as const).flatMap((side) => {
      const [chainageM, levelM] = [limit.chainage, limit[side]];
      return levelM === undefined ? [] : { chainageM, side, levelM, liftM: levelM - existingAtM(chainageM) };
    }),
  );
}

const LEAST_LIFT_REACH_M = 0.05;
const MOST_LIMIT_REACH = 4;

/** Holds zero, every lift that counts, and the limits unless they are so loose that the lifts would vanish. */
export function liftRangeM(track: Track, assessments: readonly Assessment[]): Range {
  const { ignored } = track.survey;
  const range = { low: -0.01, high: 0.01 };
  const include = (valueM: number) => {
    if (valueM < range.low) range.low = valueM;
    if (valueM > range.high) range.high = valueM;
  };
  for (const { liftsM } of assessments) liftsM.filter((_, index) => !ignored[index]).forEach(include);
  const reachM = MOST_LIMIT_REACH * Math.max(range.high, -range.low, LEAST_LIFT_REACH_M);
  const { maxRaiseM, maxLowerM } = assessments[0].corridor;
  for (const limitM of maxRaiseM) if (Math.abs(limitM) <= reachM) include(limitM);
  for (const limitM of maxLowerM) if (Math.abs(limitM) <= reachM) include(-limitM);
  for (const { liftM } of limitMarksOf(track)) if (Math.abs(liftM) <= reachM) include(liftM);
  return range;
}
