import type { Rules } from '../../profile/rules';
import type { Job, Setup } from '../../profile/setup';
import { firstAbove, nearestIndex } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import { type CountedPoints, countedPoints } from '../radius-scan';
import { Grid } from './grid';

/** What the search needs to know of a job. */
export interface Ground {
  points: CountedPoints;
  rules: Rules;
  grid: Grid;
  /** The set-up with only the zones that limit gradients, which is quicker to ask. */
  gradientSetup: Setup;
  /** With the weights scaled to a mean of 1, a lift costs its size plus `tilt` times its value. */
  tilt: number;
}

export function groundOf(job: Job): Ground {
  const { rules, zones, weights } = job.setup;
  return {
    points: countedPoints(job),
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

/** The surveyed level, straight between the counted points. */
export function surveyedLevelM({ points }: Ground, chainageM: number): number {
  const { chainagesM, elevationsM } = points;
  const after = firstAbove(chainagesM, chainageM);
  if (after === 0 || after === chainagesM.length) return elevationsM[nearestIndex(chainagesM, chainageM)];
  const along = (chainageM - chainagesM[after - 1]) / (chainagesM[after] - chainagesM[after - 1]);
  return elevationsM[after - 1] + along * (elevationsM[after] - elevationsM[after - 1]);
}
