import { type Corridor, corridorOf } from '../profile/limits';
import type { Job } from '../profile/setup';

/** The survey points that are not ignored, with their limits. */
export interface CountedPoints extends Corridor {
  chainagesM: Float64Array;
  elevationsM: Float64Array;
}

/** The arrays may be the survey's own, so they are only to be read. */
export function countedPoints(job: Job): CountedPoints {
  const { chainagesM, elevationsM, ignored } = job.survey;
  const { maxRaiseM, maxLowerM } = corridorOf(job);
  const counted = (values: Float64Array) => (ignored.includes(1) ? values.filter((_, at) => !ignored[at]) : values);
  return {
    chainagesM: counted(chainagesM),
    elevationsM: counted(elevationsM),
    maxRaiseM: counted(maxRaiseM),
    maxLowerM: counted(maxLowerM),
  };
}
