import { geometryOf, levelsAtM } from '../../profile/geometry';
import { firstAbove, firstAtLeast } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import type { Ground } from './ground';
import { designOf, type Line } from './knot';

/** A PVI must save the mean lift of this much track, or of two shortest grades, or of this many points. */
const PRICE_LENGTH_M = 1000;
const PRICE_POINTS = 12;
/** On a short survey that would be most of the total, so it need never save more than this share. */
const LARGEST_SHARE = 0.6;
/** Levels are seldom known better than this, so a smaller lift is no reason for a PVI. */
const LEAST_LIFT_M = 0.00025;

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
  let totalM = 0;
  levelsAtM(geometryOf(designOf(line)), chainagesM).forEach((levelM, index) => {
    const point = first + index;
    // A lift that the limits demand is not roughness.
    const demandedM = Math.min(Math.max(0, -points.maxLowerM[point]), points.maxRaiseM[point]);
    totalM += Math.abs(levelM - points.elevationsM[point] - demandedM);
  });
  const lengthM = Math.max(PRICE_LENGTH_M, 2 * rules.minGradeLength);
  const share = Math.min(Math.max(lengthM / (scope.to - scope.from), PRICE_POINTS / chainagesM.length), LARGEST_SHARE);
  const leastM = share * chainagesM.length * LEAST_LIFT_M;
  return { kneeM: Math.max(share * totalM, leastM), leastM };
}
