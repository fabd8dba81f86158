import type { Vertex } from '../profile/design';
import {
  chooseCurves,
  designOn,
  type Grades,
  heightOnCurveM,
  LIFT_ALLOWANCE_M,
  type OpenCurve,
  pointsUnder,
  type RadiusMethod,
} from './curve-choice';
import type { Problem } from './problem/problem';
import { radiusAtStep, stepsUpTo } from './problem/radius-grid';

/** One radius, judged by the points under its curve. */
interface RadiusTrial {
  step: number;
  excessM: number;
  peakM: number;
  /** The worst point lies on the centre's side of the track, so a larger radius would bring the track nearer. */
  wantsLarger: boolean;
  /** The largest radius that has the same points under its curve. */
  samePointsUpToM: number;
}

function tryRadius(curve: OpenCurve, step: number): RadiusTrial {
  const { chainageM, levelM, unit } = curve;
  const { chainagesM, elevationsM, leastLiftM, mostLiftM, raiseCosts, lowerCosts } = curve.points;
  const radiusM = radiusAtStep(curve.radii, step);
  const { first, end } = pointsUnder(curve, radiusM);
  let raiseM = 0;
  let lowerM = 0;
  let overM = 0;
  let underM = 0;
  for (let index = first; index < end; index++) {
    const liftM = levelM + heightOnCurveM(unit, radiusM, chainagesM[index] - chainageM) - elevationsM[index];
    overM = Math.max(overM, liftM - mostLiftM[index] - LIFT_ALLOWANCE_M);
    underM = Math.max(underM, leastLiftM[index] - liftM - LIFT_ALLOWANCE_M);
    if (raiseCosts[index] + lowerCosts[index] === 0) continue;
    raiseM = Math.max(raiseM, liftM);
    lowerM = Math.max(lowerM, -liftM);
  }
  return {
    step,
    excessM: Math.max(overM, underM),
    peakM: Math.max(raiseM, lowerM),
    wantsLarger: (underM - overM || lowerM - raiseM) * unit.centreElevationM > 0,
    samePointsUpToM: Math.min(
      first > 0 ? (chainagesM[first - 1] - chainageM) / unit.startM : Infinity,
      end < chainagesM.length ? (chainagesM[end] - chainageM) / unit.endM : Infinity,
    ),
  };
}

/** The least excess over the limits, then the least peak lift, then the smaller radius. */
function better(a: RadiusTrial, b: RadiusTrial): RadiusTrial {
  return (a.excessM - b.excessM || a.peakM - b.peakM || a.step - b.step) <= 0 ? a : b;
}

/**
 * The paper's Algorithm 1, without trying each radius. A larger radius moves every point of the track towards the
 * centre. So while the same points are under the curve it improves up to a minimum, which bisection finds, and no
 * radius beyond the first minimum is better.
 */
function scanRadii(curve: OpenCurve): number {
  const { radii, firstStep, lastStep } = curve;
  let low = tryRadius(curve, firstStep);
  let best = low;
  while (low.wantsLarger && low.step < lastStep) {
    const sameUpTo = Math.min(stepsUpTo(radii, low.samePointsUpToM), lastStep);
    let high = tryRadius(curve, Math.max(sameUpTo, low.step + 1));
    best = better(best, high);
    while (!high.wantsLarger && high.step - low.step > 1) {
      const middle = tryRadius(curve, (low.step + high.step) >> 1);
      best = better(best, middle);
      if (middle.wantsLarger) low = middle;
      else high = middle;
    }
    low = high;
  }
  return best.step;
}

export const RADIUS_SCAN: RadiusMethod = { chooseStep: scanRadii };

/** The design on these grades, with Algorithm 1 at each PVI in turn. */
export function designWithCurves(problem: Problem, grades: Grades): Vertex[] {
  return designOn(problem, grades, chooseCurves(problem, grades, RADIUS_SCAN));
}
