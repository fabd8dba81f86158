import { LENGTH_TOLERANCE_M } from '../../profile/units';
import { add, clamp, intersect, isEmpty, largestSize, type Range, scale, smallestSize, span, subtract } from './range';
import type { BoundedVertex, Sense, Shape } from './section';

/** A circle is stood in for by the parabola of the same half-length H and change of slope. */
export interface Curve {
  sense: Sense;
  halfLengthM: number;
  change: number;
}

/** The curves of one shape that a PVI's radii, its room and its two slopes allow. */
export interface CurveFamily extends Shape {
  /** The size of the parabola's curvature, κ = change / 2H. */
  curvature: Range;
  meanSlope: Range;
  /** The size of the steepest slope on either side. */
  steepest: number;
  /** A circle's two tangents are H(1 ± η) long in plan, with η at most this. */
  skew: number;
}

/** Keeps the curvature finite where the minimum radius is less than its tolerance. */
const SMALLEST_RADIUS_M = 1e-9;

/** Length along a slope for each horizontal metre. */
const secantOf = (slope: number): number => Math.sqrt(1 + slope * slope);

/** The height of a parabola above its tangents, at a distance from the PVI. */
export function offsetM({ change, halfLengthM }: Omit<Curve, 'sense'>, distanceM: number): number {
  return distanceM < halfLengthM ? (change * (halfLengthM - distanceM) ** 2) / (4 * halfLengthM) : 0;
}

/** No circle of the family is further from its tangents than this from the PVI. */
export const reachM = ({ halfLengthM, skew }: CurveFamily): number => halfLengthM.high * (1 + skew);

/** The least length that a curve takes from a grade. The straight is owed only between two curves. */
export function takenM({ sense, skew }: CurveFamily, halfLengthM: number, minStraightM: number): number {
  return sense === 0 ? -minStraightM / 2 : halfLengthM * (1 - skew) + minStraightM / 2;
}

/** The family cut down to the curves that reach at most `roomM` each way, or none. */
export function within(family: CurveFamily, roomM: number): CurveFamily[] {
  const high = roomM / (1 - family.skew);
  if (family.sense === 0 || family.halfLengthM.high <= high) return [family];
  return family.halfLengthM.low > high ? [] : [{ ...family, halfLengthM: { low: family.halfLengthM.low, high } }];
}

export function familiesOf(
  vertex: BoundedVertex,
  shapes: readonly Shape[],
  behind: Range,
  ahead: Range,
): CurveFamily[] {
  const passed = span(behind, ahead);
  const steepest = largestSize(passed);
  const secant = secantOf(steepest);
  const meanSlope = scale(add(behind, ahead), 0.5);
  const shortestM = Math.max(vertex.minCurveLengthM - LENGTH_TOLERANCE_M, 0) / 2 / secant;
  const families: CurveFamily[] = [];
  for (const shape of shapes) {
    const { sense, radiusM } = shape;
    const change = intersect(shape.change, subtract(ahead, behind));
    if (isEmpty(change) || isEmpty(radiusM)) continue;
    // On a circle the level's second derivative is sec³ / R, and κ is its mean.
    const curvature = {
      low: secantOf(smallestSize(passed)) ** 3 / radiusM.high,
      high: secant ** 3 / Math.max(radiusM.low, SMALLEST_RADIUS_M),
    };
    const skew = Math.min((steepest * largestSize(change)) / 2, (secant - 1) / (secant + 1));
    const fitting = {
      low: Math.max(smallestSize(change) / (2 * curvature.high), shortestM),
      high: Math.min(largestSize(change) / (2 * curvature.low), vertex.roomM / (1 - skew)),
    };
    const halfLengthM = sense === 0 ? shape.halfLengthM : intersect(shape.halfLengthM, fitting);
    if (!isEmpty(halfLengthM))
      families.push({ sense, halfLengthM, change, radiusM, curvature, meanSlope, steepest, skew });
  }
  return families;
}

/** A curve of the family that is near another. It keeps the half-length where it can, and then the change. */
export function nearestIn(family: CurveFamily, curve: Curve): Curve {
  const { sense, curvature } = family;
  const halfLengthM = clamp(curve.halfLengthM, family.halfLengthM);
  const made = sense === 0 ? curve.change : clamp(curve.change, scale(curvature, 2 * sense * halfLengthM));
  return { sense, halfLengthM, change: clamp(made, family.change) };
}
