import { nearestIndex } from '../../profile/sorted';
import { GRADIENT_TOLERANCE_PERMILLE, LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M, PERMILLE } from '../../profile/units';
import type { Points } from '../problem/points';
import type { PlannedVertex, Problem } from '../problem/problem';
import type { RadiusGrid } from '../problem/radius-grid';
import { around, EVERYTHING, intersect, largestSize, type Range, scale, ZERO } from './range';
import type { BoundedVertex, Section, SectionPoint, Shape } from './section';

const SLOPE_TOLERANCE = GRADIENT_TOLERANCE_PERMILLE / PERMILLE;
const NOTHING: Range = { low: Infinity, high: -Infinity };

function allowedLiftM({ leastLiftM, mostLiftM, tolerancesM }: Points, point: number): Range {
  return { low: leastLiftM[point] - tolerancesM[point], high: mostLiftM[point] + tolerancesM[point] };
}

function allowedPoints({ points, vertices, pinnedLevelsM }: Problem): SectionPoint[] {
  const pinnedAtM = new Map([
    [vertices[0].chainageM, pinnedLevelsM.start],
    [vertices[vertices.length - 1].chainageM, pinnedLevelsM.end],
  ]);
  return Array.from(points.chainagesM, (chainageM, point) => {
    const elevationM = points.elevationsM[point];
    const pinnedM = pinnedAtM.get(chainageM) ?? null;
    const pinM = pinnedM === null ? EVERYTHING : around(pinnedM - elevationM, LEVEL_TOLERANCE_M);
    return {
      chainageM,
      elevationM,
      liftM: intersect(allowedLiftM(points, point), pinM),
      raiseCost: points.raiseCosts[point],
      lowerCost: points.lowerCosts[point],
      pool: point,
    };
  });
}

function allowedSlopes({ grades, vertices }: Problem): Range[] {
  return grades.map(({ lengthM, minLengthM, maxSlope }, grade) => {
    if (lengthM - minLengthM < -LENGTH_TOLERANCE_M) return NOTHING;
    const { gradient } = vertices[grade].locks;
    const locked = gradient === undefined ? EVERYTHING : around(gradient / PERMILLE, SLOPE_TOLERANCE);
    return intersect(around(0, maxSlope + SLOPE_TOLERANCE), locked);
  });
}

function allowedShapes({ locks: { radius }, limits }: PlannedVertex): Shape[] {
  const size = { low: Math.max(limits.leastChange - SLOPE_TOLERANCE, 0), high: limits.mostChange + SLOPE_TOLERANCE };
  const lockedM = typeof radius === 'number' ? around(radius, LENGTH_TOLERANCE_M) : EVERYTHING;
  // With a locked radius there is no curve only where the two slopes are the same.
  const mostPlain = Math.min((typeof radius === 'number' ? 0 : limits.thresholdChange) + SLOPE_TOLERANCE, size.high);
  const plainSize = { low: size.low, high: mostPlain };
  const plainChanges = size.low > 0 ? [scale(plainSize, -1), plainSize] : [around(0, mostPlain)];
  const plain = plainChanges.map((change): Shape => ({ sense: 0, halfLengthM: ZERO, change, radiusM: EVERYTHING }));
  if (radius === null) return plain;
  const curved = (sense: -1 | 1, { leastM, mostM }: RadiusGrid): Shape => ({
    sense,
    halfLengthM: { low: 0, high: Infinity },
    change: scale(size, sense),
    radiusM: intersect({ low: leastM - LENGTH_TOLERANCE_M, high: mostM + LENGTH_TOLERANCE_M }, lockedM),
  });
  return [curved(-1, limits.crest), ...plain, curved(1, limits.sag)];
}

function allowedVertices({ vertices, grades, surveyed }: Problem, slopes: Range[]): BoundedVertex[] {
  const steepest = slopes.reduce((most, slope) => Math.max(most, largestSize(slope)), 0);
  return vertices.map(({ chainageM, locks, limits, room }, vertex) => {
    const nearest = nearestIndex(surveyed.chainagesM, chainageM);
    const referenceM = surveyed.elevationsM[nearest];
    // A design may end a tolerance beyond the survey, and its curve a tolerance beyond that.
    const gapsM = [grades[vertex - 1], grades[vertex]].map((grade) => (grade?.lengthM ?? 0) + LENGTH_TOLERANCE_M);
    // A vertex is no further from a point's design level than the steepest slope can take it,
    // along the track and back down a tangent.
    const reachM =
      largestSize(allowedLiftM(surveyed, nearest)) +
      steepest * (Math.abs(surveyed.chainagesM[nearest] - chainageM) + 2 * Math.max(...gapsM));
    const { elevation } = locks;
    const lockedM = elevation === undefined ? EVERYTHING : around(elevation - referenceM, LEVEL_TOLERANCE_M);
    return {
      chainageM,
      referenceM,
      heightM: intersect(around(0, reachM), lockedM),
      minCurveLengthM: limits.minCurveLengthM,
      minStraightM: grades[vertex]?.minStraightM ?? 0,
      roomM: Math.min(room.behindM, room.aheadM, ...gapsM) + LENGTH_TOLERANCE_M,
      price: 0,
    };
  });
}

/** All that a problem's limits and locks allow, widened by the checker's tolerances. Nothing comes from a design. */
export function lineOf(problem: Problem): Section {
  const slopes = allowedSlopes(problem);
  const vertices = allowedVertices(problem, slopes);
  const shapes = problem.vertices.map((vertex, index) => (vertices[index].roomM < 0 ? [] : allowedShapes(vertex)));
  return { firstVertex: 0, vertices, slopes, shapes, points: allowedPoints(problem) };
}
