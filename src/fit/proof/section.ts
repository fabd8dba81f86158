import { corridorOf, curveRoomM, maxGradientPermille } from '../../profile/limits';
import type { Rules } from '../../profile/rules';
import { type Job, type Pvi, pinnedLevelM, plannedVertices, type Setup } from '../../profile/setup';
import { nearestIndex } from '../../profile/sorted';
import { GRADIENT_TOLERANCE_PERMILLE, LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M, PERMILLE } from '../../profile/units';
import { around, EVERYTHING, intersect, largestSize, type Range, ZERO } from './range';

/** 1 for a sag, −1 for a crest, 0 for no curve. */
export type Bend = -1 | 0 | 1;

/** A family of curves at one PVI. */
export interface Shape {
  bend: Bend;
  /** Half the curve's horizontal length. */
  halfLengthM: Range;
  /** The slope ahead minus the slope behind. */
  change: Range;
}

interface SectionVertex {
  chainageM: number;
  /** Levels are solved for as heights above this, to keep the numbers small. */
  referenceM: number;
  heightM: Range;
  radiusM: Range;
  /** How far a curve may reach before a no-curve zone or the next vertex. */
  roomM: number;
  /** Added to the objective for each metre of height; see `cuts.ts`. */
  price: number;
}

export interface SectionPoint {
  chainageM: number;
  elevationM: number;
  liftM: Range;
  /** Points with the same number share one row of the relaxation; see `pooling.ts`. */
  pool: number;
}

/**
 * A run of vertices, and the designs on it that are still in question. Every limit includes the
 * checker's tolerance. The first and last vertices carry no curve that can reach one of the points.
 */
export interface Section {
  /** The index on the whole line of the first vertex. */
  firstVertex: number;
  vertices: readonly SectionVertex[];
  /** For each grade. */
  slopes: readonly Range[];
  /** For each vertex; the first and last are not used. */
  shapes: readonly (readonly Shape[])[];
  /** Those that count. */
  points: readonly SectionPoint[];
  rules: Rules;
  weights: Setup['weights'];
}

const SLOPE_TOLERANCE = GRADIENT_TOLERANCE_PERMILLE / PERMILLE;
const NOTHING: Range = { low: Infinity, high: -Infinity };

function sectionPoints(job: Job): SectionPoint[] {
  const { chainagesM, elevationsM, ignored } = job.survey;
  const { maxRaiseM, maxLowerM } = corridorOf(job);
  const isPinned = (index: number) =>
    (index === 0 && pinnedLevelM(job, 'start') !== null) ||
    (index === chainagesM.length - 1 && pinnedLevelM(job, 'end') !== null);
  return Array.from(chainagesM, (chainageM, index) => {
    const liftM = { low: -maxLowerM[index] - LEVEL_TOLERANCE_M, high: maxRaiseM[index] + LEVEL_TOLERANCE_M };
    return {
      chainageM,
      elevationM: elevationsM[index],
      liftM: isPinned(index) ? intersect(liftM, around(0, LEVEL_TOLERANCE_M)) : liftM,
      pool: index,
    };
  }).filter((_, index) => !ignored[index]);
}

function allowedSlopes(setup: Setup, planned: Pvi[]): Range[] {
  return planned.slice(1).map(({ chainage: toM }, grade) => {
    const { chainage: fromM, gradient } = planned[grade];
    const isInner = grade > 0 && grade < planned.length - 2;
    if (isInner && toM - fromM - setup.rules.minGradeLength < -LENGTH_TOLERANCE_M) return NOTHING;
    const allowed = around(0, maxGradientPermille(setup, fromM, toM) / PERMILLE + SLOPE_TOLERANCE);
    return gradient === undefined ? allowed : intersect(allowed, around(gradient / PERMILLE, SLOPE_TOLERANCE));
  });
}

function allowedShapes({ radius }: Pvi, rules: Rules): Shape[] {
  const mostChange = (rules.maxGradientChange ?? Infinity) / PERMILLE + SLOPE_TOLERANCE;
  const threshold = rules.curveThreshold / PERMILLE;
  const radiusLocked = typeof radius === 'number';
  // With a locked radius there is no curve only where the two slopes are the same.
  const mostPlainChange = radiusLocked ? SLOPE_TOLERANCE : Math.min(threshold + SLOPE_TOLERANCE, mostChange);
  const plain: Shape = { bend: 0, halfLengthM: ZERO, change: around(0, mostPlainChange) };
  if (radius === null) return [plain];
  const halfLengthM = { low: 0, high: Infinity };
  return [
    { bend: -1, halfLengthM, change: { low: -mostChange, high: 0 } },
    plain,
    { bend: 1, halfLengthM, change: { low: 0, high: mostChange } },
  ];
}

function allowedVertices({ setup }: Job, planned: Pvi[], points: SectionPoint[], slopes: Range[]): SectionVertex[] {
  const { rules, zones } = setup;
  const chainagesM = points.map(({ chainageM }) => chainageM);
  const steepest = slopes.reduce((most, slope) => Math.max(most, largestSize(slope)), 0);
  const radiiM = { low: rules.minRadius - LENGTH_TOLERANCE_M, high: rules.maxRadius + LENGTH_TOLERANCE_M };
  return planned.map(({ chainage, elevation, radius }, index) => {
    const nearest = points[nearestIndex(chainagesM, chainage)];
    const { behindM, aheadM } = curveRoomM(zones, chainage);
    // A design may end a tolerance beyond the survey, and its curve a tolerance beyond that.
    const gapsM = [planned[index - 1], planned[index + 1]].map(
      (next) => Math.abs((next?.chainage ?? chainage) - chainage) + LENGTH_TOLERANCE_M,
    );
    const roomM = Math.min(behindM, aheadM, ...gapsM) + LENGTH_TOLERANCE_M;
    // A vertex is no further from a point's design level than the steepest slope can take it,
    // along the track and back down a tangent.
    const reachM =
      largestSize(nearest.liftM) + steepest * (Math.abs(nearest.chainageM - chainage) + 2 * Math.max(...gapsM));
    const lockedM = elevation === undefined ? EVERYTHING : around(elevation - nearest.elevationM, LEVEL_TOLERANCE_M);
    return {
      chainageM: chainage,
      referenceM: nearest.elevationM,
      heightM: intersect(around(0, reachM), lockedM),
      radiusM: typeof radius === 'number' ? intersect(radiiM, around(radius, LENGTH_TOLERANCE_M)) : radiiM,
      roomM,
      price: 0,
    };
  });
}

/** All that the job's limits and locks allow. Nothing here comes from a design. */
export function wholeLine(job: Job): Section {
  const { rules, weights } = job.setup;
  const planned = plannedVertices(job);
  const points = sectionPoints(job);
  const slopes = allowedSlopes(job.setup, planned);
  const vertices = allowedVertices(job, planned, points, slopes);
  const shapes = planned.map((pvi, index) => (vertices[index].roomM < 0 ? [] : allowedShapes(pvi, rules)));
  return { firstVertex: 0, vertices, slopes, shapes, points, rules, weights };
}

/** The index of the first item at or beyond a chainage. */
export function firstFrom(ascending: readonly { chainageM: number }[], chainageM: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle].chainageM < chainageM) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The points from `fromM` up to but without `toM`, and every vertex that bears on them. */
export function sectionOf(line: Section, fromM: number, toM: number): Section {
  const next = firstFrom(line.vertices, fromM);
  const firstGrade = line.vertices[next]?.chainageM === fromM ? next : next - 1;
  const first = Math.max(firstGrade - 1, 0);
  const end = Math.min(firstFrom(line.vertices, toM) + 2, line.vertices.length);
  return {
    ...line,
    firstVertex: line.firstVertex + first,
    vertices: line.vertices.slice(first, end),
    slopes: line.slopes.slice(first, end - 1),
    shapes: line.shapes.slice(first, end),
    points: line.points.slice(firstFrom(line.points, fromM), firstFrom(line.points, toM)),
  };
}
