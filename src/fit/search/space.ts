import type { Job } from '../../profile/setup';
import { firstAbove, nearestIndex } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import { LENGTH_TOLERANCE_M } from '../../profile/units';
import type { Points } from '../problem/points';
import { type Problem, problemOf } from '../problem/problem';
import { Grid } from './grid';
import { thinned } from './thin';

/** What stays the same throughout a search. */
export interface Space {
  problem: Problem;
  /** The problem's, thinned where the survey is dense. */
  points: Points;
  surveyed: Points;
  grid: Grid;
}

export function spaceOf(job: Job): Space {
  const problem = problemOf(job);
  const points = thinned(problem.points);
  const surveyed = problem.surveyed === problem.points ? points : thinned(problem.surveyed);
  return { problem, points, surveyed, grid: new Grid(job, problem.noCurveIntervals) };
}

/** The shortest grade that may cover a stretch. */
export const shortestGradeM = ({ problem }: Space, { from, to }: Stretch) => problem.onGrade(from, to).minLengthM;

/** Whether a grade has a length and a counted point, as every fit requires. */
export function isGrade({ problem }: Space, fromM: number, toM: number): boolean {
  const { chainagesM } = problem.surveyed;
  return toM - fromM > LENGTH_TOLERANCE_M && chainagesM[firstAbove(chainagesM, fromM)] <= toM;
}

/** The surveyed level, straight between the counted points. */
export function surveyedLevelM({ surveyed }: Space, chainageM: number): number {
  const { chainagesM, elevationsM } = surveyed;
  const after = firstAbove(chainagesM, chainageM);
  if (after === 0 || after === chainagesM.length) return elevationsM[nearestIndex(chainagesM, chainageM)];
  const along = (chainageM - chainagesM[after - 1]) / (chainagesM[after] - chainagesM[after - 1]);
  return elevationsM[after - 1] + along * (elevationsM[after] - elevationsM[after - 1]);
}
