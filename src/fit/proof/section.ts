import { firstAtLeast } from '../../profile/sorted';
import type { Points } from '../problem/points';
import type { Range } from './range';

/** 1 for a sag, −1 for a crest, 0 for no curve. */
export type Sense = -1 | 0 | 1;

/** Curves that a PVI may carry. */
export interface Shape {
  sense: Sense;
  /** Half the curve's horizontal length. */
  halfLengthM: Range;
  /** The slope ahead minus the slope behind. */
  change: Range;
  radiusM: Range;
}

/** What a section pays at a vertex beside a cut; see `cuts.ts`. */
export interface Prices {
  /** For each metre of the vertex's height, and of its curve's half-length. */
  height: number;
  halfLength: number;
  /** For each metre of the curve's offset at a distance from the vertex. */
  offsets: { distanceM: number; price: number }[];
}

export interface BoundedVertex {
  chainageM: number;
  /** The guide's level. Levels are solved for as heights above it, to keep the numbers small. */
  referenceM: number;
  guideHalfLengthM: number;
  heightM: Range;
  minCurveLengthM: number;
  /** On the grade that starts here. */
  minStraightM: number;
  /** How far a curve may reach before a no-curve interval or the next vertex. */
  roomM: number;
  prices?: Prices;
}

/** A price on the level at a point is a raising cost with the opposite lowering cost. */
export interface SectionPoints extends Omit<Points, 'tolerancesM'> {
  guideLiftsM: Float64Array;
}

/** The designs that are still in question. */
export interface Domain {
  /** For each grade. */
  slopes: readonly Range[];
  /** For each PVI. */
  shapes: readonly (readonly Shape[])[];
}

/**
 * A run of vertices and the designs on it. Every limit includes the checker's tolerance. The first
 * and last vertices carry no curve that can reach one of the points. The guide is a design that
 * shows where to start; nothing that is proven rests on it.
 */
export interface Section extends Domain {
  /** The index on the whole line of the first vertex. */
  firstVertex: number;
  vertices: readonly BoundedVertex[];
  points: SectionPoints;
  /** The first point of each run that shares a row; see `pooling.ts`. Without it each has its own. */
  poolStarts?: readonly number[];
}

export const gradeLengthM = ({ vertices }: Section, grade: number): number =>
  vertices[grade + 1].chainageM - vertices[grade].chainageM;

export const guideSlope = (section: Section, grade: number): number =>
  (section.vertices[grade + 1].referenceM - section.vertices[grade].referenceM) / gradeLengthM(section, grade);

/** The same change to each of the points' arrays. */
export function mapPoints(
  points: SectionPoints,
  change: (values: Float64Array, key: keyof SectionPoints) => Float64Array,
): SectionPoints {
  const changed = { ...points };
  for (const key of Object.keys(points) as (keyof SectionPoints)[]) changed[key] = change(points[key], key);
  return changed;
}

/** The index of the first vertex at or beyond a chainage, or their number. */
export function firstVertexFrom({ vertices }: Section, chainageM: number): number {
  let low = 0;
  let high = vertices.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (vertices[middle].chainageM < chainageM) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The points from `fromM` up to but without `toM`, and every vertex that bears on them. */
export function sectionOf(line: Section, fromM: number, toM: number): Section {
  const next = firstVertexFrom(line, fromM);
  const firstGrade = line.vertices[next]?.chainageM === fromM ? next : next - 1;
  const first = Math.max(firstGrade - 1, 0);
  const end = Math.min(firstVertexFrom(line, toM) + 2, line.vertices.length);
  const [firstPoint, endPoint] = [fromM, toM].map((chainageM) => firstAtLeast(line.points.chainagesM, chainageM));
  return {
    firstVertex: line.firstVertex + first,
    vertices: line.vertices.slice(first, end),
    slopes: line.slopes.slice(first, end - 1),
    shapes: line.shapes.slice(first, end - 2),
    points: mapPoints(line.points, (values) => values.slice(firstPoint, endPoint)),
  };
}

/** The section with its limits alone: every design on it costs 0. */
export function withoutCosts(section: Section): Section {
  const free = new Float64Array(section.points.chainagesM.length);
  const vertices = section.vertices.map((vertex) => ({ ...vertex, prices: undefined }));
  return { ...section, vertices, points: { ...section.points, raiseCosts: free, lowerCosts: free } };
}
