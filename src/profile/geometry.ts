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
    chainagesM: Float64Array.from(vertices, (vertex) => vertex.chainage),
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

/** `levelAtM` for ascending chainages, in one pass. */
export function levelsAtM(geometry: Geometry, ascendingM: ArrayLike<number>): Float64Array {
  const levelsM = new Float64Array(ascendingM.length);
  const lastGrade = geometry.slopes.length - 1;
  let grade = 0;
  for (let index = 0; index < ascendingM.length; index++) {
    while (grade < lastGrade && ascendingM[index] >= geometry.chainagesM[grade + 1]) grade++;
    levelsM[index] = levelOnGradeM(geometry, grade, ascendingM[index]);
  }
  return levelsM;
}
