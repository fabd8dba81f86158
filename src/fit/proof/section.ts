import type { Range } from './range';

/** 1 for a sag, −1 for a crest, 0 for no curve. */
export type Sense = -1 | 0 | 1;

/** A family of curves at one PVI. */
export interface Shape {
  sense: Sense;
  /** Half the curve's horizontal length. */
  halfLengthM: Range;
  /** The slope ahead minus the slope behind. */
  change: Range;
  radiusM: Range;
}

export interface BoundedVertex {
  chainageM: number;
  /** Levels are solved for as heights above this, to keep the numbers small. */
  referenceM: number;
  heightM: Range;
  minCurveLengthM: number;
  /** On the grade that starts here. */
  minStraightM: number;
  /** How far a curve may reach before a no-curve zone or the next vertex. */
  roomM: number;
  /** Added to the objective for each metre of height; see `cuts.ts`. */
  price: number;
}

export interface SectionPoint {
  chainageM: number;
  elevationM: number;
  liftM: Range;
  raiseCost: number;
  lowerCost: number;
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
  vertices: readonly BoundedVertex[];
  /** For each grade. */
  slopes: readonly Range[];
  /** For each vertex; the first and last are not used. */
  shapes: readonly (readonly Shape[])[];
  /** Those that count. */
  points: readonly SectionPoint[];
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
