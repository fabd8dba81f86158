import { LIFT_ALLOWANCE_M, type OpenCurve, offsetFromGradeM, pointsUnder, type RadiusMethod } from '../curve-choice';
import type { Points } from '../problem/points';
import { radiusAtStep, stepsUpTo } from '../problem/radius-grid';

interface RadiusTrial {
  step: number;
  /** Beside that of the bare grades, so that curves over different points compare. */
  cost: number;
  wantsLarger: boolean;
}

function costOf(points: Points, point: number, liftM: number, excessCost: number): number {
  const excessM = Math.max(liftM - points.mostLiftM[point], points.leastLiftM[point] - liftM) - LIFT_ALLOWANCE_M;
  const cost = liftM > 0 ? points.raiseCosts[point] * liftM : -points.lowerCosts[point] * liftM;
  return excessM > 0 ? cost + excessCost * excessM : cost;
}

/** What a metre more of lift adds to `costOf`. */
function marginalCost(points: Points, point: number, liftM: number, excessCost: number): number {
  const cost = liftM > 0 ? points.raiseCosts[point] : -points.lowerCosts[point];
  if (liftM > points.mostLiftM[point] + LIFT_ALLOWANCE_M) return cost + excessCost;
  return liftM < points.leastLiftM[point] - LIFT_ALLOWANCE_M ? cost - excessCost : cost;
}

function tryRadius(curve: OpenCurve, step: number, excessCost: number): RadiusTrial {
  const { points, unit, chainageM, levelM } = curve;
  const radiusM = radiusAtStep(curve.radii, step);
  const { first, end } = pointsUnder(curve, radiusM);
  const tangentM = radiusM * unit.tangentM;
  let cost = 0;
  let derivative = 0;
  for (let point = first; point < end; point++) {
    const alongM = points.chainagesM[point] - chainageM;
    const onGradeM = levelM + alongM * (alongM < 0 ? unit.slopeIn : unit.slopeOut) - points.elevationsM[point];
    const liftM = onGradeM + offsetFromGradeM(unit, radiusM, alongM);
    cost += costOf(points, point, liftM, excessCost) - costOf(points, point, onGradeM, excessCost);
    // The offset of a parabola grows with the radius in proportion to T² − x².
    derivative += marginalCost(points, point, liftM, excessCost) * (tangentM * tangentM - alongM * alongM);
  }
  return { step, cost, wantsLarger: derivative * unit.centreElevationM <= 0 };
}

const cheaper = (a: RadiusTrial, b: RadiusTrial) => ((a.cost - b.cost || a.step - b.step) <= 0 ? a : b);
const stepWithin = ({ firstStep, lastStep }: OpenCurve, step: number) => Math.min(Math.max(step, firstStep), lastStep);

/** Exponential search from `startStep` for where the cost stops falling, then bisection. */
function cheapestStep(curve: OpenCurve, startStep: number, excessCost: number): number {
  if (curve.lastStep <= curve.firstStep) return curve.firstStep;
  let near = tryRadius(curve, stepWithin(curve, startStep), excessCost);
  let far = near;
  let best = near;
  for (let stride = near.wantsLarger ? 1 : -1; far.wantsLarger === near.wantsLarger; stride *= 2) {
    near = far;
    const step = stepWithin(curve, near.step + stride);
    if (step === near.step) return best.step;
    far = tryRadius(curve, step, excessCost);
    best = cheaper(best, far);
  }
  while (Math.abs(far.step - near.step) > 1) {
    const middle = tryRadius(curve, (near.step + far.step) >> 1, excessCost);
    best = cheaper(best, middle);
    if (middle.wantsLarger === near.wantsLarger) near = middle;
    else far = middle;
  }
  return best.step;
}

/**
 * In place of Algorithm 1, which under a long curve follows the one worst point and takes the next curve's room:
 * the radius of least objective, sought from `radiiM` and leaving room for the next of them.
 * `excessCost` is that of a metre of lift beyond a limit.
 */
export function cheapestRadius(radiiM: Float64Array, excessCost: number): RadiusMethod {
  return {
    reservedRadiiM: radiiM,
    chooseStep: (curve) => cheapestStep(curve, stepsUpTo(curve.radii, radiiM[curve.vertex]), excessCost),
  };
}
