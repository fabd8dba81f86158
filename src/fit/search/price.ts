import { geometryOf, levelsAtM } from '../../profile/geometry';
import { firstAbove, firstAtLeast } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import type { Ground } from './ground';
import { designOf, type Line } from './knot';

/** A PVI must save the mean lift of this much track, or of two shortest grades, or of this many points. */
const PRICE_LENGTH_M = 500;
const PRICE_POINTS = 12;
/** Levels are seldom known better than this, so a smaller lift is no reason for a PVI. */
const LEAST_LIFT_M = 0.0005;

export interface Prices {
  /** What a PVI must save to be more than a fit to noise. */
  kneeM: number;
  /** What a PVI must save to be worth anything. */
  leastM: number;
}

/** The prices of a PVI, from the lifts that a line leaves in the scope. */
export function pricesOf({ points, rules }: Ground, line: Line, scope: Stretch): Prices {
  const first = firstAtLeast(points.chainagesM, scope.from);
  const chainagesM = points.chainagesM.subarray(first, firstAbove(points.chainagesM, scope.to));
  const liftsM = levelsAtM(geometryOf(designOf(line)), chainagesM).map(
    (levelM, point) => levelM - points.elevationsM[first + point],
  );
  // About the median, since a lift that the rules demand everywhere is not roughness.
  const medianM = liftsM.toSorted()[liftsM.length >> 1];
  const meanM = liftsM.reduce((sumM, liftM) => sumM + Math.abs(liftM - medianM), 0) / liftsM.length;
  const lengthM = Math.max(PRICE_LENGTH_M, 2 * rules.minGradeLength);
  const count = Math.max(PRICE_POINTS, liftsM.length * Math.min(lengthM / (scope.to - scope.from), 1));
  return { kneeM: count * Math.max(meanM, LEAST_LIFT_M), leastM: count * LEAST_LIFT_M };
}
