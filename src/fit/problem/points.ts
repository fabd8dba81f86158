import { corridorOf } from '../../profile/limits';
import type { Job } from '../../profile/setup';
import { LEVEL_TOLERANCE_M } from '../../profile/units';

/**
 * Places where the design level is costed or bounded, by ascending chainage. A chainage may come twice.
 * The arrays may be the survey's own, so they are only to be read.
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

/** The survey points that are not ignored. */
export function surveyedPoints(job: Job): Points {
  const { chainagesM, elevationsM, ignored } = job.survey;
  const { maxRaiseM, maxLowerM } = corridorOf(job);
  const counted = (values: Float64Array) => (ignored.includes(1) ? values.filter((_, at) => !ignored[at]) : values);
  const countedM = counted(chainagesM);
  const filled = (value: number) => new Float64Array(countedM.length).fill(value);
  return {
    chainagesM: countedM,
    elevationsM: counted(elevationsM),
    leastLiftM: counted(maxLowerM).map((lowerM) => -lowerM),
    mostLiftM: counted(maxRaiseM),
    tolerancesM: filled(LEVEL_TOLERANCE_M),
    raiseCosts: filled(job.setup.weights.raise),
    lowerCosts: filled(job.setup.weights.lower),
  };
}
