import { type Design, slopeBetween } from './design';
import { firstAbove } from './sorted';
import { curveAt, curveLevelM, type VerticalCurve } from './vertical-curve';

/** A design with its slopes and curves worked out. */
export interface Geometry {
  vertices: Design;
  chainagesM: Float64Array;
  /** One for each grade. */
  slopes: number[];
  /** One for each vertex; null at the ends and where there is no curve. */
  curves: (VerticalCurve | null)[];
}

export function geometryOf(vertices: Design): Geometry {
  const slopes = vertices.slice(1).map((vertex, index) => slopeBetween(vertices[index], vertex));
  return {
    vertices,
    chainagesM: new Float64Array(vertices.map((vertex) => vertex.chainage)),
    slopes,
    curves: vertices.map((vertex, index) =>
      index === 0 || index === slopes.length ? null : curveAt(vertex, slopes[index - 1], slopes[index]),
    ),
  };
}

function levelOnGradeM({ vertices, slopes, curves }: Geometry, grade: number, chainageM: number): number {
  const behind = curves[grade];
  if (behind && chainageM < behind.endM) return curveLevelM(behind, chainageM);
  const ahead = curves[grade + 1];
  if (ahead && chainageM > ahead.startM) return curveLevelM(ahead, chainageM);
  return vertices[grade].elevation + slopes[grade] * (chainageM - vertices[grade].chainage);
}

/** The index of the grade at a chainage; the end grades run on. */
export function gradeIndexAt(geometry: Geometry, chainageM: number): number {
  return Math.min(Math.max(firstAbove(geometry.chainagesM, chainageM) - 1, 0), geometry.slopes.length - 1);
}

/** The design level at a chainage. Beyond the ends, the end gradients run on. */
export function levelAtM(geometry: Geometry, chainageM: number): number {
  return levelOnGradeM(geometry, gradeIndexAt(geometry, chainageM), chainageM);
}

/** Fills in the levels on one grade from index `first`, and returns the index after them. */
function fillGrade(
  geometry: Geometry,
  grade: number,
  ascendingM: ArrayLike<number>,
  levelsM: Float64Array,
  first: number,
) {
  // Read once: a drag runs this loop over every point in every frame.
  const { chainage: fromM, elevation: fromLevelM } = geometry.vertices[grade];
  const slope = geometry.slopes[grade];
  const toM = grade === geometry.slopes.length - 1 ? Infinity : geometry.chainagesM[grade + 1];
  const straightFromM = geometry.curves[grade]?.endM ?? -Infinity;
  const straightToM = geometry.curves[grade + 1]?.startM ?? Infinity;
  let index = first;
  for (; index < levelsM.length && ascendingM[index] < toM; index++) {
    const chainageM = ascendingM[index];
    if (chainageM >= straightFromM && chainageM <= straightToM)
      levelsM[index] = fromLevelM + slope * (chainageM - fromM);
    else levelsM[index] = levelOnGradeM(geometry, grade, chainageM);
  }
  return index;
}

/** `levelAtM` for ascending chainages, in one pass. */
export function levelsAtM(geometry: Geometry, ascendingM: ArrayLike<number>): Float64Array {
  const levelsM = new Float64Array(ascendingM.length);
  let index = 0;
  const { length: gradeCount } = geometry.slopes;
  for (let grade = gradeIndexAt(geometry, ascendingM[0]); grade < gradeCount && index < levelsM.length; grade++) {
    index = fillGrade(geometry, grade, ascendingM, levelsM, index);
  }
  return levelsM;
}
