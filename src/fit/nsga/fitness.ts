import { maxGradientPermille } from '../../profile/limits';
import type { Job, Setup } from '../../profile/setup';
import { LENGTH_TOLERANCE_M, PERMILLE } from '../../profile/units';
import {
  chooseCurve,
  type Grades,
  heightOnCurveM,
  LIFT_ALLOWANCE_M,
  needsCurve,
  type ScaledCurve,
  type Site,
  siteOf,
} from '../radius-scan';

/** What ranks chromosomes. Only the checker judges the design that results. */
export interface Fitness {
  /** The sum of all breaches of the rules, as metres of level; 0 for a legal design. */
  breachM: number;
  objectiveM: number;
}

/** Legal before illegal, the less illegal first, then the cheaper. */
export const compareFitness = (a: Fitness, b: Fitness) => a.breachM - b.breachM || a.objectiveM - b.objectiveM;

export interface Judge {
  site: Site;
  weights: Setup['weights'];
  /** For each grade. */
  maxSlopes: number[];
}

/** Exchange rates that put other breaches on the scale of a lift beyond its limit. */
const LEVEL_M_PER_SLOPE = 200;
const LEVEL_M_PER_LENGTH_M = 0.01;

export function judgeOf(job: Job): Judge {
  const site = siteOf(job);
  const { planned } = site;
  const maxSlopes = planned
    .slice(1)
    .map(({ chainage }, grade) => maxGradientPermille(job.setup, planned[grade].chainage, chainage) / PERMILLE);
  return { site, weights: job.setup.weights, maxSlopes };
}

const reachBehindM = (curve: ScaledCurve | null) => (curve ? -curve.radiusM * curve.unit.startM : 0);
const reachAheadM = (curve: ScaledCurve | null) => (curve ? curve.radiusM * curve.unit.endM : 0);
const lengthBreachM = (overM: number) => Math.max(overM - LENGTH_TOLERANCE_M / 2, 0) * LEVEL_M_PER_LENGTH_M;
const slopeBreachM = (over: number) => Math.max(over - 1e-12, 0) * LEVEL_M_PER_SLOPE;

function pviBreachM({ rules, zoneRooms }: Site, vertex: number, change: number, curve: ScaledCurve | null): number {
  const tooSharpM = slopeBreachM(change - (rules.maxGradientChange ?? Infinity) / PERMILLE);
  if (!curve)
    return tooSharpM + (needsCurve(rules, change) ? slopeBreachM(change - rules.curveThreshold / PERMILLE) : 0);
  return (
    tooSharpM +
    lengthBreachM(reachBehindM(curve) - Math.max(zoneRooms[vertex].behindM, 0)) +
    lengthBreachM(reachAheadM(curve) - Math.max(zoneRooms[vertex].aheadM, 0)) +
    lengthBreachM((rules.minCurveLength ?? 0) - curve.radiusM * curve.unit.lengthM)
  );
}

function addCurvePoint({ site: { points }, weights }: Judge, index: number, levelM: number, into: Fitness): void {
  const liftM = levelM - points.elevationsM[index];
  into.objectiveM += liftM > 0 ? weights.raise * liftM : -weights.lower * liftM;
  into.breachM += Math.max(
    liftM - points.maxRaiseM[index] - LIFT_ALLOWANCE_M,
    -liftM - points.maxLowerM[index] - LIFT_ALLOWANCE_M,
    0,
  );
}

/** Written without branches since a run spends most of its time here. */
function addStraight(
  judge: Judge,
  { levelsM, slopes }: Grades,
  grade: number,
  first: number,
  end: number,
  into: Fitness,
) {
  const { chainagesM, elevationsM, maxRaiseM, maxLowerM } = judge.site.points;
  const startM = judge.site.planned[grade].chainage;
  const levelM = levelsM[grade];
  const slope = slopes[grade];
  const allowanceM = LIFT_ALLOWANCE_M;
  let sumM = 0;
  let sizesM = 0;
  let twiceBreachM = 0;
  for (let index = first; index < end; index++) {
    const liftM = levelM + slope * (chainagesM[index] - startM) - elevationsM[index];
    const overM = liftM - maxRaiseM[index] - allowanceM;
    const underM = -liftM - maxLowerM[index] - allowanceM;
    sumM += liftM;
    sizesM += Math.abs(liftM);
    twiceBreachM += overM + Math.abs(overM) + (underM + Math.abs(underM));
  }
  into.objectiveM += (judge.weights.raise * (sizesM + sumM) + judge.weights.lower * (sizesM - sumM)) / 2;
  into.breachM += twiceBreachM / 2;
}

function addGrade(
  judge: Judge,
  grades: Grades,
  grade: number,
  behind: ScaledCurve | null,
  ahead: ScaledCurve | null,
  into: Fitness,
): void {
  const { points, planned, pointsAfter, rules } = judge.site;
  const { chainagesM } = points;
  const startM = planned[grade].chainage;
  const endM = planned[grade + 1].chainage;
  const straightFromM = startM + reachAheadM(behind);
  const straightToM = endM - reachBehindM(ahead);
  into.breachM +=
    slopeBreachM(Math.abs(grades.slopes[grade]) - judge.maxSlopes[grade]) +
    lengthBreachM(straightFromM - straightToM + (behind && ahead ? (rules.minStraight ?? 0) : 0));
  let first = grade === 0 ? 0 : pointsAfter[grade];
  let end = pointsAfter[grade + 1];
  for (; behind && first < end && chainagesM[first] < straightFromM; first++) {
    addCurvePoint(
      judge,
      first,
      grades.levelsM[grade] + heightOnCurveM(behind.unit, behind.radiusM, chainagesM[first] - startM),
      into,
    );
  }
  for (; ahead && first < end && chainagesM[end - 1] > straightToM; end--) {
    addCurvePoint(
      judge,
      end - 1,
      grades.levelsM[grade + 1] + heightOnCurveM(ahead.unit, ahead.radiusM, chainagesM[end - 1] - endM),
      into,
    );
  }
  addStraight(judge, grades, grade, first, end, into);
}

/** The fitness of the grades `first` up to `end`, with Algorithm 1 at each of their PVIs. */
export function measureFitness(judge: Judge, grades: Grades, first: number, end: number, into: Fitness): void {
  const { site } = judge;
  const { slopes } = grades;
  into.breachM = 0;
  into.objectiveM = 0;
  let behind = first > 0 ? chooseCurve(site, grades, first, null) : null;
  for (let grade = first; grade < end; grade++) {
    let ahead: ScaledCurve | null = null;
    if (grade + 1 < end) {
      ahead = chooseCurve(site, grades, grade + 1, behind);
      into.breachM += pviBreachM(site, grade + 1, Math.abs(slopes[grade + 1] - slopes[grade]), ahead);
    }
    addGrade(judge, grades, grade, behind, ahead, into);
    behind = ahead;
  }
}
