import type { Rules } from '../../profile/rules';
import type { Job, Setup } from '../../profile/setup';
import { firstAbove, nearestIndex } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import { LENGTH_TOLERANCE_M } from '../../profile/units';
import { type CountedPoints, countedPoints } from '../counted-points';
import { Grid } from './grid';
import { thinned } from './thin';

/** What the search needs to know of a job. */
export interface Ground {
  /** Thinned, where the survey is dense. */
  points: CountedPoints;
  allPoints: CountedPoints;
  rules: Rules;
  grid: Grid;
  /** The set-up with only the zones that limit gradients, which is quicker to ask. */
  gradientSetup: Setup;
  /** With the weights scaled to a mean of 1, a lift costs its size plus `tilt` times its value. */
  tilt: number;
}

export function groundOf(job: Job): Ground {
  const { rules, zones, weights } = job.setup;
  const allPoints = countedPoints(job);
  return {
    points: thinned(allPoints),
    allPoints,
    rules,
    grid: new Grid(job),
    gradientSetup: { ...job.setup, zones: zones.filter((zone) => zone.maxGradient !== undefined) },
    tilt: (weights.raise - weights.lower) / (weights.raise + weights.lower),
  };
}

/** The counted points beyond `from`, up to and including `to`. */
export function pointCount({ points }: Ground, { from, to }: Stretch): number {
  return firstAbove(points.chainagesM, to) - firstAbove(points.chainagesM, from);
}

/** Whether a grade has a length and a counted point, as every fit requires. */
export function isGrade({ allPoints: { chainagesM } }: Ground, fromM: number, toM: number): boolean {
  return toM - fromM > LENGTH_TOLERANCE_M && chainagesM[firstAbove(chainagesM, fromM)] <= toM;
}

/** The surveyed level, straight between the counted points. */
export function surveyedLevelM({ points }: Ground, chainageM: number): number {
  const { chainagesM, elevationsM } = points;
  const after = firstAbove(chainagesM, chainageM);
  if (after === 0 || after === chainagesM.length) return elevationsM[nearestIndex(chainagesM, chainageM)];
  const along = (chainageM - chainagesM[after - 1]) / (chainagesM[after] - chainagesM[after - 1]);
  return elevationsM[after - 1] + along * (elevationsM[after] - elevationsM[after - 1]);
}
