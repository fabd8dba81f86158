import { geometryOf, levelsAtM } from '../../profile/geometry';
import { firstAbove, firstAtLeast } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import { type Draft, designOf } from './draft';
import { type Space, shortestGradeAtM } from './space';

/** A PVI must save the mean lift of this much track, or of two shortest grades, or of this many points. */
const PRICE_LENGTH_M = 1000;
const PRICE_POINTS = 12;
/** On a short survey that would be most of the total, so it need never save more than this share. */
const LARGEST_SHARE = 0.6;
/** Levels are seldom known better than this, so a smaller lift is no reason for a PVI. */
const LEAST_LIFT_M = 0.00025;

export interface Prices {
  /** The lift that the draft leaves. */
  totalM: number;
  /** What a PVI must save to be more than a fit to noise. */
  kneeM: number;
  /** What a PVI must save to be worth anything. */
  leastM: number;
}

/** The prices of a PVI, from the lifts that a draft leaves in the scope. */
export function pricesOf(space: Space, draft: Draft, scope: Stretch): Prices {
  const points = space.surveyed;
  const first = firstAtLeast(points.chainageM, scope.from);
  const chainagesM = points.chainageM.subarray(first, firstAbove(points.chainageM, scope.to));
  let totalM = 0;
  levelsAtM(geometryOf(designOf(draft)), chainagesM).forEach((levelM, index) => {
    const point = first + index;
    // A lift that the limits demand is not roughness.
    const demandedM = Math.min(Math.max(0, points.leastLiftM[point]), points.mostLiftM[point]);
    totalM += points.weight[point] * Math.abs(levelM - points.elevationM[point] - demandedM);
  });
  const shortestM =
    chainagesM.reduce((sum, chainageM) => sum + shortestGradeAtM(space, chainageM), 0) / (chainagesM.length || 1);
  const lengthM = Math.max(PRICE_LENGTH_M, 2 * shortestM);
  const share = Math.min(Math.max(lengthM / (scope.to - scope.from), PRICE_POINTS / chainagesM.length), LARGEST_SHARE);
  const leastM = share * chainagesM.length * LEAST_LIFT_M;
  return { totalM, kneeM: Math.max(share * totalM, leastM), leastM };
}
