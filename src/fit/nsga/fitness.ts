import { firstAbove } from '../../profile/sorted';
import { LENGTH_TOLERANCE_M } from '../../profile/units';
import {
  chooseCurve,
  type Grades,
  heightOnCurveM,
  LIFT_ALLOWANCE_M,
  type RadiusMethod,
  type ScaledCurve,
} from '../curve-choice';
import { weightsOf } from '../least-squares';
import { needsCurve } from '../problem/limits';
import type { Points } from '../problem/points';
import type { PlannedVertex, Problem } from '../problem/problem';

/** What ranks chromosomes. Only the checker judges the design that results. */
export interface Fitness {
  /** The sum of all breaches of the rules, as metres of level; 0 for a legal design. */
  breachM: number;
  objectiveM: number;
}

/** Deb's feasibility rules: legal before illegal, the less illegal first, then the cheaper. */
export const compareFitness = (a: Fitness, b: Fitness) => a.breachM - b.breachM || a.objectiveM - b.objectiveM;

/** What stays the same while chromosomes are scored. */
export interface Scoring extends ReturnType<typeof weightsOf> {
  problem: Problem;
  method: RadiusMethod;
  /** The problem's, with every bound finite: `addStraight` adds an excess to its own size. */
  points: Points;
  /** For each vertex, the index of the first point beyond it. */
  pointsAfter: number[];
}

/** Exchange rates that put other breaches on the scale of a lift beyond its limit. */
const LEVEL_M_PER_SLOPE = 200;
const LEVEL_M_PER_LENGTH_M = 0.01;

export function scoringOf(problem: Problem, method: RadiusMethod): Scoring {
  const { points, vertices } = problem;
  const finite = (liftsM: Float64Array) => liftsM.map((liftM) => Math.min(Math.max(liftM, -1e9), 1e9));
  return {
    ...weightsOf(points),
    problem,
    method,
    points: { ...points, leastLiftM: finite(points.leastLiftM), mostLiftM: finite(points.mostLiftM) },
    pointsAfter: vertices.map(({ chainageM }) => firstAbove(points.chainagesM, chainageM)),
  };
}

const reachBehindM = (curve: ScaledCurve | null) => (curve ? -curve.radiusM * curve.unit.startM : 0);
const reachAheadM = (curve: ScaledCurve | null) => (curve ? curve.radiusM * curve.unit.endM : 0);
const lengthBreachM = (overM: number) => Math.max(overM - LENGTH_TOLERANCE_M / 2, 0) * LEVEL_M_PER_LENGTH_M;
const slopeBreachM = (over: number) => Math.max(over - 1e-12, 0) * LEVEL_M_PER_SLOPE;

function pviBreachM({ limits, room }: PlannedVertex, change: number, curve: ScaledCurve | null): number {
  const size = Math.abs(change);
  const changeBreachM = slopeBreachM(size - limits.mostChange) + slopeBreachM(limits.leastChange - size);
  if (!curve) return changeBreachM + (needsCurve(limits, change) ? slopeBreachM(size - limits.thresholdChange) : 0);
  return (
    changeBreachM +
    lengthBreachM(reachBehindM(curve) - Math.max(room.behindM, 0)) +
    lengthBreachM(reachAheadM(curve) - Math.max(room.aheadM, 0)) +
    lengthBreachM(limits.minCurveLengthM - curve.radiusM * curve.unit.lengthM)
  );
}

function addCurvePoint(points: Points, index: number, levelM: number, into: Fitness): void {
  const liftM = levelM - points.elevationsM[index];
  into.objectiveM += liftM > 0 ? points.raiseCosts[index] * liftM : -points.lowerCosts[index] * liftM;
  into.breachM += Math.max(
    liftM - points.mostLiftM[index] - LIFT_ALLOWANCE_M,
    points.leastLiftM[index] - liftM - LIFT_ALLOWANCE_M,
    0,
  );
}

/** A run spends most of its time here, so it has no branches: max(x, 0) is (x + |x|) / 2. */
function addStraight(scoring: Scoring, grades: Grades, grade: number, first: number, end: number, into: Fitness) {
  const { chainagesM, elevationsM, leastLiftM, mostLiftM } = scoring.points;
  const { weights, raiseCost, lowerCost } = scoring;
  const startM = scoring.problem.vertices[grade].chainageM;
  const levelM = grades.levelsM[grade];
  const slope = grades.slopes[grade];
  const allowanceM = LIFT_ALLOWANCE_M;
  let sumM = 0;
  let sizesM = 0;
  let twiceBreachM = 0;
  for (let index = first; index < end; index++) {
    const liftM = levelM + slope * (chainagesM[index] - startM) - elevationsM[index];
    const overM = liftM - mostLiftM[index] - allowanceM;
    const underM = leastLiftM[index] - liftM - allowanceM;
    const weightedM = weights[index] * liftM;
    sumM += weightedM;
    sizesM += Math.abs(weightedM);
    twiceBreachM += overM + Math.abs(overM) + (underM + Math.abs(underM));
  }
  into.objectiveM += (raiseCost * (sizesM + sumM) + lowerCost * (sizesM - sumM)) / 2;
  into.breachM += twiceBreachM / 2;
}

function addGrade(
  scoring: Scoring,
  grades: Grades,
  grade: number,
  behind: ScaledCurve | null,
  ahead: ScaledCurve | null,
  into: Fitness,
): void {
  const { problem, points, pointsAfter } = scoring;
  const { chainagesM } = points;
  const { maxSlope, minStraightM } = problem.grades[grade];
  const startM = problem.vertices[grade].chainageM;
  const endM = problem.vertices[grade + 1].chainageM;
  const straightFromM = startM + reachAheadM(behind);
  const straightToM = endM - reachBehindM(ahead);
  into.breachM +=
    slopeBreachM(Math.abs(grades.slopes[grade]) - maxSlope) +
    lengthBreachM(straightFromM - straightToM + (behind && ahead ? minStraightM : 0));
  let first = grade === 0 ? 0 : pointsAfter[grade];
  let end = pointsAfter[grade + 1];
  for (; behind && first < end && chainagesM[first] < straightFromM; first++) {
    const heightM = heightOnCurveM(behind.unit, behind.radiusM, chainagesM[first] - startM);
    addCurvePoint(points, first, grades.levelsM[grade] + heightM, into);
  }
  for (; ahead && first < end && chainagesM[end - 1] > straightToM; end--) {
    const heightM = heightOnCurveM(ahead.unit, ahead.radiusM, chainagesM[end - 1] - endM);
    addCurvePoint(points, end - 1, grades.levelsM[grade + 1] + heightM, into);
  }
  addStraight(scoring, grades, grade, first, end, into);
}

/** The fitness of the grades `first` up to `end`, given the curve at their start. The other curves are chosen. */
export function measureFitness(
  scoring: Scoring,
  grades: Grades,
  first: number,
  end: number,
  firstCurve: ScaledCurve | null,
  into: Fitness,
): void {
  const { problem, method } = scoring;
  const { slopes } = grades;
  into.breachM = 0;
  into.objectiveM = 0;
  let behind = firstCurve;
  for (let grade = first; grade < end; grade++) {
    const pvi = grade + 1;
    const ahead = chooseCurve(problem, grades, pvi, behind, method);
    if (pvi < slopes.length) into.breachM += pviBreachM(problem.vertices[pvi], slopes[pvi] - slopes[grade], ahead);
    addGrade(scoring, grades, grade, behind, ahead, into);
    behind = ahead;
  }
}
