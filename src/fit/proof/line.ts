import { type Geometry, levelsAtM } from '../../profile/geometry';
import { firstAtLeast, nearestIndex } from '../../profile/sorted';
import { GRADIENT_TOLERANCE_PERMILLE, LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M, PERMILLE } from '../../profile/units';
import type { PlannedVertex, Problem } from '../problem/problem';
import type { RadiusGrid } from '../problem/radius-grid';
import { around, EVERYTHING, intersect, largestSize, type Range, scale, ZERO } from './range';
import type { BoundedVertex, Section, SectionPoints, Shape } from './section';

const SLOPE_TOLERANCE = GRADIENT_TOLERANCE_PERMILLE / PERMILLE;
const NOTHING: Range = { low: Infinity, high: -Infinity };

const steepestOf = (slopes: Range[]) => slopes.reduce((most, slope) => Math.max(most, largestSize(slope)), 0);

function allowedPoints(
  { points, surveyed, vertices, pinnedLevelsM }: Problem,
  slopes: Range[],
  guide: Geometry,
): SectionPoints {
  const { chainagesM, elevationsM, raiseCosts, lowerCosts, tolerancesM } = points;
  const leastLiftM = points.leastLiftM.map((liftM, point) => liftM - tolerancesM[point]);
  const mostLiftM = points.mostLiftM.map((liftM, point) => liftM + tolerancesM[point]);
  const pin = ({ chainageM }: PlannedVertex, levelM: number | null) => {
    if (levelM === null) return;
    const point = firstAtLeast(chainagesM, chainageM);
    leastLiftM[point] = Math.max(leastLiftM[point], levelM - elevationsM[point] - LEVEL_TOLERANCE_M);
    mostLiftM[point] = Math.min(mostLiftM[point], levelM - elevationsM[point] + LEVEL_TOLERANCE_M);
  };
  // A bound may have been moved onto an end from a tolerance beyond it.
  const playM = LENGTH_TOLERANCE_M * steepestOf(slopes);
  for (const { chainageM } of [vertices[0], vertices[vertices.length - 1]]) {
    // Bounds come after the survey's point at the same chainage.
    const first = firstAtLeast(chainagesM, chainageM) + Number(surveyed.chainagesM.includes(chainageM));
    for (let point = first; chainagesM[point] === chainageM; point++) {
      leastLiftM[point] -= playM;
      mostLiftM[point] += playM;
    }
  }
  pin(vertices[0], pinnedLevelsM.start);
  pin(vertices[vertices.length - 1], pinnedLevelsM.end);
  const guideLiftsM = levelsAtM(guide, chainagesM).map((levelM, point) => levelM - elevationsM[point]);
  return { chainagesM, elevationsM, leastLiftM, mostLiftM, raiseCosts, lowerCosts, guideLiftsM };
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

function allowedVertices({ vertices, grades, surveyed }: Problem, slopes: Range[], guide: Geometry): BoundedVertex[] {
  const steepest = steepestOf(slopes);
  return vertices.map(({ chainageM, locks, limits, room }, vertex) => {
    const referenceM = guide.vertices[vertex].elevation;
    const curve = guide.curves[vertex];
    // A design may end a tolerance beyond the survey, and its curve a tolerance beyond that.
    const gapsM = [grades[vertex - 1], grades[vertex]].map((grade) => (grade?.lengthM ?? 0) + LENGTH_TOLERANCE_M);
    // A vertex is no further from a point's design level than the steepest slope can take it,
    // along the track and back down a tangent.
    const point = nearestIndex(surveyed.chainagesM, chainageM);
    const reachM =
      largestSize({ low: surveyed.leastLiftM[point], high: surveyed.mostLiftM[point] }) +
      surveyed.tolerancesM[point] +
      steepest * (Math.abs(surveyed.chainagesM[point] - chainageM) + 2 * Math.max(...gapsM));
    const { elevation } = locks;
    const lockedM = elevation === undefined ? EVERYTHING : around(elevation - referenceM, LEVEL_TOLERANCE_M);
    return {
      chainageM,
      referenceM,
      guideHalfLengthM: curve ? (curve.endM - curve.startM) / 2 : 0,
      heightM: intersect(around(surveyed.elevationsM[point] - referenceM, reachM), lockedM),
      minCurveLengthM: limits.minCurveLengthM,
      minStraightM: grades[vertex]?.minStraightM ?? 0,
      roomM: Math.min(room.behindM, room.aheadM, ...gapsM) + LENGTH_TOLERANCE_M,
    };
  });
}

/** All that a problem's limits and locks allow, widened by the checker's tolerances. The guide has its vertices. */
export function lineOf(problem: Problem, guide: Geometry): Section {
  const slopes = allowedSlopes(problem);
  const vertices = allowedVertices(problem, slopes, guide);
  const shapes = problem.vertices
    .slice(1, -1)
    .map((pvi, index) => (vertices[index + 1].roomM < 0 ? [] : allowedShapes(pvi)));
  return { firstVertex: 0, vertices, slopes, shapes, points: allowedPoints(problem, slopes, guide) };
}
