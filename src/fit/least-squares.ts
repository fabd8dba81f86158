import type { Vertex } from '../profile/design';
import type { Job } from '../profile/setup';
import { firstAbove } from '../profile/sorted';
import { PERMILLE } from '../profile/units';
import type { Grades } from './curve-choice';
import type { Points } from './problem/points';
import { type Problem, problemOf } from './problem/problem';
import { designWithCurves } from './radius-scan';

/** For each vertex, the level that a pinned end or a lock fixes, directly or through locked gradients; else null. */
export function fixedLevelsM({ vertices, grades, pinnedLevelsM }: Problem): (number | null)[] {
  const last = grades.length;
  const levelsM = vertices.map(({ locks }) => locks.elevation ?? null);
  levelsM[0] ??= pinnedLevelsM.start;
  levelsM[last] ??= pinnedLevelsM.end;
  const riseM = (grade: number, gradient: number) => (gradient / PERMILLE) * grades[grade].lengthM;
  for (let grade = 0; grade < last; grade++) {
    const [{ gradient }, startM] = [vertices[grade].locks, levelsM[grade]];
    if (gradient !== undefined && startM !== null) levelsM[grade + 1] ??= startM + riseM(grade, gradient);
  }
  for (let grade = last - 1; grade >= 0; grade--) {
    const [{ gradient }, endM] = [vertices[grade].locks, levelsM[grade + 1]];
    if (gradient !== undefined && endM !== null) levelsM[grade] ??= endM - riseM(grade, gradient);
  }
  return levelsM;
}

/**
 * The points' costs, split into the costs at the heaviest point and each point's weight beside that one.
 * Equal weights come out as exactly 1, so that they change no bit of an unweighted sum.
 */
export function weightsOf({ raiseCosts, lowerCosts }: Points) {
  const [raiseCost, lowerCost] = [raiseCosts, lowerCosts].map((costs) => costs.reduce((a, b) => Math.max(a, b), 0));
  const weights = raiseCosts.map((cost, point) => (cost + lowerCosts[point]) / (raiseCost + lowerCost || 1));
  return { raiseCost, lowerCost, weights };
}

interface Sample extends Points {
  weights: Float64Array;
}

/** The slope of the weighted least-squares line through a fixed place, over the points `first` up to `end`. */
function slopeThrough(sample: Sample, chainageM: number, levelM: number, first: number, end: number): number {
  const { chainagesM, elevationsM, weights } = sample;
  let products = 0;
  let squares = 0;
  for (let index = first; index < end; index++) {
    const alongM = chainagesM[index] - chainageM;
    products += weights[index] * alongM * (elevationsM[index] - levelM);
    squares += weights[index] * alongM * alongM;
  }
  return squares > 0 ? products / squares : 0;
}

/** The intercept of the first grade, which passes through its fixed end or else through its points' centroid. */
function freeStartLevelM({ vertices: [start, next] }: Problem, sample: Sample, fixedEndM: number | null): number {
  const count = firstAbove(sample.chainagesM, next.chainageM);
  const weights = sample.weights.subarray(0, count);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const mean = (values: Float64Array) =>
    total > 0 ? weights.reduce((sum, weight, index) => sum + weight * values[index], 0) / total : values[0];
  const chainageM = fixedEndM === null ? mean(sample.chainagesM) : next.chainageM;
  const levelM = fixedEndM ?? mean(sample.elevationsM);
  const { gradient } = start.locks;
  const slope = gradient === undefined ? slopeThrough(sample, chainageM, levelM, 0, count) : gradient / PERMILLE;
  return levelM - slope * (chainageM - start.chainageM);
}

/** Each grade in turn, through the end of the one before. A grade that ends at a fixed level runs to it. */
export function leastSquaresGrades(problem: Problem): Grades {
  const { vertices, grades, surveyed } = problem;
  const sample = { ...surveyed, weights: weightsOf(surveyed).weights };
  const fixedM = fixedLevelsM(problem);
  const pointsAfter = vertices.map(({ chainageM }) => firstAbove(sample.chainagesM, chainageM));
  const levelsM = new Float64Array(vertices.length);
  const slopes = new Float64Array(grades.length);
  levelsM[0] = fixedM[0] ?? freeStartLevelM(problem, sample, fixedM[1]);
  grades.forEach(({ lengthM }, grade) => {
    const { chainageM, locks } = vertices[grade];
    const slope =
      locks.gradient === undefined
        ? slopeThrough(sample, chainageM, levelsM[grade], pointsAfter[grade], pointsAfter[grade + 1])
        : locks.gradient / PERMILLE;
    levelsM[grade + 1] = fixedM[grade + 1] ?? levelsM[grade] + slope * lengthM;
    slopes[grade] = (levelsM[grade + 1] - levelsM[grade]) / lengthM;
  });
  return { levelsM, slopes };
}

/** The paper's baseline: least-squares gradients, then Algorithm 1. It may break limits. */
export function fitLeastSquares(job: Job): Vertex[] {
  const problem = problemOf(job);
  return designWithCurves(problem, leastSquaresGrades(problem));
}
