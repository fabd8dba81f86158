import { type Corridor, corridorOf } from '../../profile/limits';
import type { Job } from '../../profile/setup';
import { firstAbove } from '../../profile/sorted';
import { LEVEL_TOLERANCE_M } from '../../profile/units';
import { pointWeightsOf } from '../../profile/weights';
import type { Bound } from './bounds';

/**
 * Places where the design level is costed or bounded, by ascending chainage. A chainage may come twice.
 * The arrays are shared, so they are only to be read.
 */
export interface Points {
  chainagesM: Float64Array;
  /** The surveyed level, from which lifts count. Between survey points it is interpolated. */
  elevationsM: Float64Array;
  /** The lifts that a fit must stay within. Either may be infinite. */
  leastLiftM: Float64Array;
  mostLiftM: Float64Array;
  /** How far beyond those a legal design can be. A proof widens the bounds by this. */
  tolerancesM: Float64Array;
  /** What a metre of raising, or of lowering, adds to the objective. Both are 0 at a point that only bounds. */
  raiseCosts: Float64Array;
  lowerCosts: Float64Array;
}

function countedPoints(job: Job, { maxRaiseM, maxLowerM }: Corridor): Points {
  const { chainagesM, elevationsM, ignored } = job.survey;
  const counted = (values: Float64Array) => (ignored.includes(1) ? values.filter((_, at) => !ignored[at]) : values);
  const countedM = counted(chainagesM);
  const filled = (value: number) => new Float64Array(countedM.length).fill(value);
  const weights = pointWeightsOf(job);
  const costs = (cost: number) => (weights ? counted(weights).map((weight) => cost * weight) : filled(cost));
  return {
    chainagesM: countedM,
    elevationsM: counted(elevationsM),
    leastLiftM: counted(maxLowerM).map((lowerM) => -lowerM),
    mostLiftM: counted(maxRaiseM),
    tolerancesM: filled(LEVEL_TOLERANCE_M),
    raiseCosts: costs(job.setup.weights.raise),
    lowerCosts: costs(job.setup.weights.lower),
  };
}

const lastCounted = new WeakMap<Corridor, { weighting: string; points: Points }>();

/** The survey points that are not ignored. A corridor belongs to one survey, and every frame of a drag shares it. */
export function surveyedPoints(job: Job): Points {
  const corridor = corridorOf(job);
  const { raise, lower, byLength } = job.setup.weights;
  const weighting = `${raise} ${lower} ${byLength}`;
  const last = lastCounted.get(corridor);
  if (last?.weighting === weighting) return last.points;
  const points = countedPoints(job, corridor);
  lastCounted.set(corridor, { weighting, points });
  return points;
}

/** Straight between the points, and level beyond them. */
function elevationAtM({ chainagesM, elevationsM }: Points, chainageM: number): number {
  const after = firstAbove(chainagesM, chainageM);
  if (after === 0 || after === chainagesM.length) return elevationsM[Math.max(after - 1, 0)];
  const share = (chainageM - chainagesM[after - 1]) / (chainagesM[after] - chainagesM[after - 1]);
  return elevationsM[after - 1] + share * (elevationsM[after] - elevationsM[after - 1]);
}

/** The points with a further one, of no cost, for each bound. */
export function withBounds(points: Points, bounds: readonly Bound[]): Points {
  if (bounds.length === 0) return points;
  const added = [...bounds]
    .sort((a, b) => a.chainageM - b.chainageM)
    .map((bound) => ({
      ...bound,
      before: firstAbove(points.chainagesM, bound.chainageM),
      elevationM: elevationAtM(points, bound.chainageM),
    }));
  const merged = (values: Float64Array, valueAt: (bound: (typeof added)[number]) => number) => {
    const all = new Float64Array(values.length + added.length);
    let copied = 0;
    added.forEach((bound, index) => {
      for (; copied < bound.before; copied++) all[copied + index] = values[copied];
      all[copied + index] = valueAt(bound);
    });
    all.set(values.subarray(copied), copied + added.length);
    return all;
  };
  return {
    chainagesM: merged(points.chainagesM, ({ chainageM }) => chainageM),
    elevationsM: merged(points.elevationsM, ({ elevationM }) => elevationM),
    leastLiftM: merged(points.leastLiftM, ({ minM, elevationM }) => minM - elevationM),
    mostLiftM: merged(points.mostLiftM, ({ maxM, elevationM }) => maxM - elevationM),
    tolerancesM: merged(points.tolerancesM, ({ marginM }) => LEVEL_TOLERANCE_M + marginM),
    raiseCosts: merged(points.raiseCosts, () => 0),
    lowerCosts: merged(points.lowerCosts, () => 0),
  };
}
