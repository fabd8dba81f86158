import type { Vertex } from '../../../profile/design';
import { geometryOf, levelsAtM } from '../../../profile/geometry';

/** The levels that a design should keep between, at ascending chainages. */
export interface Band {
  chainagesM: Float64Array;
  lowM: Float64Array;
  highM: Float64Array;
}

const MOST_SWEEPS = 200;
/** Keeps the time in step with the number of points. */
const MOST_VISITS = 5_000_000;
const SETTLED_M = 1e-6;

/** Kaczmarz's method: each level outside the band moves the two ends of its grade just enough. */
function sweep(vertices: readonly Vertex[], { chainagesM, lowM, highM }: Band): Float64Array {
  const levelsM = levelsAtM(geometryOf(vertices), chainagesM);
  const movesM = new Float64Array(vertices.length);
  let grade = 0;
  chainagesM.forEach((chainageM, index) => {
    while (grade < vertices.length - 2 && chainageM >= vertices[grade + 1].chainage) grade++;
    const ahead = (chainageM - vertices[grade].chainage) / (vertices[grade + 1].chainage - vertices[grade].chainage);
    const behind = 1 - ahead;
    const levelM = levelsM[index] + behind * movesM[grade] + ahead * movesM[grade + 1];
    const stepM = (Math.min(Math.max(levelM, lowM[index]), highM[index]) - levelM) / (behind ** 2 + ahead ** 2);
    movesM[grade] += behind * stepM;
    movesM[grade + 1] += ahead * stepM;
  });
  return movesM;
}

/** Nudges the vertices up and down until the design is inside the band, or as near as it gets. */
export function settleInto(band: Band, design: readonly Vertex[]): Vertex[] {
  let vertices = [...design];
  const sweeps = Math.min(MOST_SWEEPS, Math.ceil(MOST_VISITS / band.chainagesM.length));
  for (let done = 0; done < sweeps; done++) {
    const movesM = sweep(vertices, band);
    if (movesM.every((moveM) => Math.abs(moveM) < SETTLED_M)) break;
    vertices = vertices.map((vertex, index) => ({ ...vertex, elevation: vertex.elevation + movesM[index] }));
  }
  return vertices;
}

export function bandAround(chainagesM: Float64Array, levelsM: Float64Array, widthM: number): Band {
  return {
    chainagesM,
    lowM: levelsM.map((levelM) => levelM - widthM),
    highM: levelsM.map((levelM) => levelM + widthM),
  };
}
