import { geometryOf, levelsAtM } from '../../profile/geometry';
import { factorBanded, solveBanded } from '../banded';
import { chooseCurves, designOn } from '../curve-choice';
import { fixedLevelsM, leastSquaresGrades, weightsOf } from '../least-squares';
import type { Problem } from '../problem/problem';
import { cheapestRadius } from './cheapest-radius';

/** Touching curves settle slowly, and this is still a few hundredths of what the generations cost. */
const ROUNDS = 300;
/** Keeps the two ends of a locked gradient together, beside points whose weights are at most 1. */
const LOCK_STIFFNESS = 1e9;
/** Levenberg's damping, so that a vertex with hardly a point to place it stays where it is. */
const DAMPING = 0.01;

/** For each point, its grade and how far along that it lies, from 0 to 1. */
function placesOf({ surveyed: { chainagesM }, vertices, grades }: Problem) {
  let grade = 0;
  return Array.from(chainagesM, (chainageM) => {
    while (grade + 1 < grades.length && chainageM > vertices[grade + 1].chainageM) grade++;
    return { grade, along: (chainageM - vertices[grade].chainageM) / grades[grade].lengthM };
  });
}

/** The factored normal equations for moving the vertices of a polyline, which are tridiagonal. */
function normalMatrix(problem: Problem, places: ReturnType<typeof placesOf>, weights: Float64Array): Float64Array {
  const matrix = new Float64Array(2 * problem.vertices.length);
  const add = (grade: number, weight: number, atStart: number, atEnd: number) => {
    matrix[2 * grade] += weight * atStart * atStart;
    matrix[2 * grade + 1] += weight * atStart * atEnd;
    matrix[2 * grade + 2] += weight * atEnd * atEnd;
  };
  for (const [point, { grade, along }] of places.entries()) add(grade, weights[point], 1 - along, along);
  fixedLevelsM(problem).forEach((levelM, vertex) => {
    if (problem.vertices[vertex].locks.gradient !== undefined) add(vertex, LOCK_STIFFNESS, 1, -1);
    matrix[2 * vertex] += levelM === null ? DAMPING : Infinity;
  });
  factorBanded(matrix, problem.vertices.length, 2);
  return matrix;
}

/**
 * Least squares that takes account of curves, by backfitting: the radii, then all levels together, in turn. The paper's
 * least squares cuts the corner of a long curve by more than a gene's range, and passes the error on to the next grade.
 */
export function centreOf(problem: Problem) {
  const { surveyed, vertices } = problem;
  const { weights } = weightsOf(surveyed);
  const places = placesOf(problem);
  const matrix = normalMatrix(problem, places, weights);
  const radiiM = new Float64Array(vertices.length);
  const method = cheapestRadius(radiiM, 0);
  const grades = leastSquaresGrades(problem);
  const { levelsM, slopes } = grades;
  for (let round = 0; ; round++) {
    const curves = chooseCurves(problem, grades, method);
    radiiM.set(curves.map((curve) => curve?.radiusM ?? 0));
    if (round === ROUNDS) return { grades, curves, radiiM };

    const designM = levelsAtM(geometryOf(designOn(problem, grades, curves)), surveyed.chainagesM);
    const movesM = new Float64Array(vertices.length);
    places.forEach(({ grade, along }, point) => {
      const residualM = weights[point] * (surveyed.elevationsM[point] - designM[point]);
      movesM[grade] += (1 - along) * residualM;
      movesM[grade + 1] += along * residualM;
    });
    solveBanded(matrix, vertices.length, 2, movesM);
    levelsM[0] += movesM[0];
    problem.grades.forEach(({ lengthM }, grade) => {
      if (vertices[grade].locks.gradient !== undefined) movesM[grade + 1] = movesM[grade];
      levelsM[grade + 1] += movesM[grade + 1];
      slopes[grade] = (levelsM[grade + 1] - levelsM[grade]) / lengthM;
    });
  }
}
