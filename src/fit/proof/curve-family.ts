import { LENGTH_TOLERANCE_M } from '../../profile/units';
import { intersect, isEmpty, largestSize, type Range, scale, smallestSize, span, subtract } from './range';
import type { Section, Sense } from './section';

/**
 * Circles at one PVI that turn the same way. Each is stood in for by the parabola of the same
 * half-length H and change of slope, whose curvature is κ = change / 2H.
 */
export interface CurveFamily {
  sense: Sense;
  halfLengthM: Range;
  /** The size of the change of slope; signed where there is no curve. */
  change: Range;
  curvature: Range;
  /** The size of the steepest slope on either side. */
  steepest: number;
}

/** Keeps the curvature finite where the minimum radius is less than its tolerance. */
const SMALLEST_RADIUS_M = 1e-9;

/** Length along a slope for each horizontal metre. */
export const secantOf = (slope: number): number => Math.sqrt(1 + slope ** 2);

/** The height of a parabola above its tangents, at a distance from the PVI. */
export function parabolaOffsetM(change: number, halfLengthM: number, distanceM: number): number {
  return distanceM < halfLengthM ? (change * (halfLengthM - distanceM) ** 2) / (4 * halfLengthM) : 0;
}

/** The most that a circle's level differs from its parabola's; docs/proof.md derives it. */
export function circleErrorM(change: number, halfLengthM: number, steepest: number): number {
  const skew = Math.min((steepest * change) / 2, 1);
  return change * halfLengthM * (skew / 10 + skew ** 2 / 2 + change ** 2 / 32);
}

/** The shapes at a PVI, cut down to what its radii, its room and the two slopes allow. */
export function familiesAt({ vertices, slopes, shapes }: Section, pvi: number): CurveFamily[] {
  const { minCurveLengthM, roomM } = vertices[pvi];
  const passed = span(slopes[pvi - 1], slopes[pvi]);
  const steepest = largestSize(passed);
  const secant = secantOf(steepest);
  const shortestArcM = Math.max(minCurveLengthM - LENGTH_TOLERANCE_M, 0);
  const fitting = { low: shortestArcM / 2 / secant, high: roomM * secant };
  return shapes[pvi].flatMap(({ sense, radiusM, ...shape }) => {
    // On a circle the level's second derivative is sec³ / R, and κ is its mean.
    const curvature = {
      low: secantOf(smallestSize(passed)) ** 3 / radiusM.high,
      high: secant ** 3 / Math.max(radiusM.low, SMALLEST_RADIUS_M),
    };
    const change = scale(intersect(shape.change, subtract(slopes[pvi], slopes[pvi - 1])), sense || 1);
    if (isEmpty(change) || (sense !== 0 && isEmpty(radiusM))) return [];
    const turning = { low: change.low / (2 * curvature.high), high: change.high / (2 * curvature.low) };
    const halfLengthM = sense === 0 ? shape.halfLengthM : intersect(intersect(shape.halfLengthM, fitting), turning);
    return isEmpty(halfLengthM) ? [] : [{ sense, halfLengthM, change, curvature, steepest }];
  });
}
