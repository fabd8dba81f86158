import type { Vertex } from '../profile/design';
import { type Job, pinnedLevelM, plannedVertices } from '../profile/setup';
import { PERMILLE } from '../profile/units';
import { designWithCurves, type Grades, type Site, siteOf } from './radius-scan';

/** For each vertex, the level that a pinned end or a lock fixes, directly or through locked gradients; else null. */
export function heldLevelsM(job: Job): (number | null)[] {
  const planned = plannedVertices(job);
  const last = planned.length - 1;
  const levelsM = planned.map(({ elevation }) => elevation ?? null);
  levelsM[0] ??= pinnedLevelM(job, 'start');
  levelsM[last] ??= pinnedLevelM(job, 'end');
  const riseM = (grade: number, gradient: number) =>
    (gradient / PERMILLE) * (planned[grade + 1].chainage - planned[grade].chainage);
  for (let grade = 0; grade < last; grade++) {
    const [{ gradient }, startM] = [planned[grade], levelsM[grade]];
    if (gradient !== undefined && startM !== null) levelsM[grade + 1] ??= startM + riseM(grade, gradient);
  }
  for (let grade = last - 1; grade >= 0; grade--) {
    const [{ gradient }, endM] = [planned[grade], levelsM[grade + 1]];
    if (gradient !== undefined && endM !== null) levelsM[grade] ??= endM - riseM(grade, gradient);
  }
  return levelsM;
}

/** The slope of the least-squares line through a fixed place, over the points `first` up to `end`. */
function slopeThrough({ points }: Site, chainageM: number, levelM: number, first: number, end: number): number {
  let products = 0;
  let squares = 0;
  for (let index = first; index < end; index++) {
    const alongM = points.chainagesM[index] - chainageM;
    products += alongM * (points.elevationsM[index] - levelM);
    squares += alongM * alongM;
  }
  return squares > 0 ? products / squares : 0;
}

/** The intercept of the first grade, which passes through its held end or else through its points' centroid. */
function freeStartLevelM(site: Site, heldEndM: number | null): number {
  const [start, next] = site.planned;
  const count = site.pointsAfter[1];
  const mean = (values: Float64Array) => values.subarray(0, count).reduce((sum, value) => sum + value, 0) / count;
  const chainageM = heldEndM === null ? mean(site.points.chainagesM) : next.chainage;
  const levelM = heldEndM ?? mean(site.points.elevationsM);
  const slope =
    start.gradient === undefined ? slopeThrough(site, chainageM, levelM, 0, count) : start.gradient / PERMILLE;
  return levelM - slope * (chainageM - start.chainage);
}

/** The least-squares slope of one grade that starts at `levelM`. */
function leastSquaresSlope(site: Site, grade: number, levelM: number): number {
  const { planned, pointsAfter } = site;
  return slopeThrough(site, planned[grade].chainage, levelM, pointsAfter[grade], pointsAfter[grade + 1]);
}

/** Each grade in turn, through the end of the one before. A grade that ends at a held level runs to it. */
export function leastSquaresGrades(site: Site, heldM: readonly (number | null)[]): Grades {
  const { planned } = site;
  const levelsM = new Float64Array(planned.length);
  const slopes = new Float64Array(planned.length - 1);
  levelsM[0] = heldM[0] ?? freeStartLevelM(site, heldM[1]);
  for (let grade = 0; grade < slopes.length; grade++) {
    const { chainage, gradient } = planned[grade];
    const lengthM = planned[grade + 1].chainage - chainage;
    const slope = gradient === undefined ? leastSquaresSlope(site, grade, levelsM[grade]) : gradient / PERMILLE;
    levelsM[grade + 1] = heldM[grade + 1] ?? levelsM[grade] + slope * lengthM;
    slopes[grade] = (levelsM[grade + 1] - levelsM[grade]) / lengthM;
  }
  return { levelsM, slopes };
}

/** The paper's baseline: least-squares gradients, then Algorithm 1. It may break limits. */
export function fitLeastSquares(job: Job): Vertex[] {
  const site = siteOf(job);
  return designWithCurves(site, leastSquaresGrades(site, heldLevelsM(job)));
}
