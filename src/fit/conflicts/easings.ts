import { levelLimitsOf, limitsOf, type PviLimits } from '../../profile/limits';
import type { RuleId } from '../../profile/rules';
import { type Job, pinnedLevelM, plannedVertices, waivedEndLiftM } from '../../profile/setup';
import { type Stretch, surveyExtent } from '../../profile/survey';
import type { Waiver } from '../../profile/waiver';
import { isWithin } from '../search/excerpt';
import {
  GRADIENT_STEP_PERMILLE,
  LEAST_SHARE_OF_RADIUS,
  LENGTH_STEP_M,
  LEVEL_STEP_M,
  MOST_WAIVED_LEVEL_M,
  mostWaivedPermille,
} from './waivers';

/** One rule eased on a whole stretch by 1 up to `steps` steps, to find how little will do. */
export interface Easing {
  rule?: RuleId;
  steps: number;
  waivers: (step: number) => Waiver[];
}

/** How far a curve may be let into a no-curve zone. */
const MOST_REACH_M = 400;

/** A limit in force at a place, as a waiver that changes nothing. */
type InForce = Omit<Waiver, 'rule'>;

/** Eases each of these limits by steps of `by`, by `most` at the most. Empty where none is set. */
function easing(rule: RuleId, inForce: InForce[], by: number, most: (limit: number) => number): Easing[] {
  const eased = inForce.filter(({ limit }) => Number.isFinite(limit) && most(limit) > 0);
  if (eased.length === 0) return [];
  const waivers = (step: number) =>
    eased.map(({ from, to, limit }) => ({
      rule,
      from,
      to,
      limit: limit + Math.sign(by) * Math.min(step * Math.abs(by), most(limit)),
    }));
  return [{ rule, steps: Math.ceil(Math.max(...eased.map(({ limit }) => most(limit))) / Math.abs(by)), waivers }];
}

function geometryEasings(job: Job, near: Stretch): Easing[] {
  const limits = limitsOf(job.setup);
  const { radiusStep } = job.setup.rules;
  const placesM = plannedVertices(job).map(({ chainage }) => chainage);
  const atPvis = (pick: (limits: PviLimits) => number) =>
    placesM
      .slice(1, -1)
      .filter((atM) => isWithin(near, atM))
      .map((atM) => ({ from: atM, to: atM, limit: pick(limits.atPvi(atM)) }));
  const onGrades = (key: 'maxGradient' | 'minStraight') =>
    placesM
      .slice(1)
      .map((to, grade) => ({ from: placesM[grade], to, limit: limits.onGrade(placesM[grade], to)[key] }))
      .filter(({ from, to }) => to > near.from && from < near.to);
  const clearances = limits.noCurveIntervals
    .filter(({ from, to }) => to >= near.from && from <= near.to)
    .map(({ from, to, clearanceM }) => ({ from, to, limit: clearanceM }));
  const minRadii = atPvis((at) => Math.max(at.minCrestRadius, at.minSagRadius));
  const mostRadiusM = (limitM: number) => radiusStep * Math.floor(((1 - LEAST_SHARE_OF_RADIUS) * limitM) / radiusStep);
  const toZero = (limit: number) => limit;
  const [thresholds, mostChanges, leastChanges, curveLengths] = (
    ['curveThreshold', 'maxGradientChange', 'minGradientChange', 'minCurveLength'] as const
  ).map((key) => atPvis((at) => at[key]));
  return [
    ...easing('gradient', onGrades('maxGradient'), GRADIENT_STEP_PERMILLE, mostWaivedPermille),
    ...easing('radius', minRadii, -radiusStep, mostRadiusM),
    ...easing('gradient-change', mostChanges, GRADIENT_STEP_PERMILLE, mostWaivedPermille),
    ...easing('gradient-change', leastChanges, -GRADIENT_STEP_PERMILLE, toZero),
    ...easing('curve-overlap', onGrades('minStraight'), -1, toZero),
    ...easing('curve-length', curveLengths, -1, toZero),
    ...easing('curve-in-zone', clearances, -LENGTH_STEP_M, () => MOST_REACH_M),
    ...easing('curve-missing', thresholds, GRADIENT_STEP_PERMILLE, mostWaivedPermille),
  ];
}

function levelEasings(job: Job, near: Stretch): Easing[] {
  const byLevel = (rule: RuleId, inForce: InForce[], sign = 1) =>
    easing(rule, inForce, sign * LEVEL_STEP_M, () => MOST_WAIVED_LEVEL_M);
  const ranges = levelLimitsOf(job).filter(({ rule, chainageM }) => rule === 'level' && isWithin(near, chainageM));
  const side = (key: 'minM' | 'maxM') =>
    ranges.map((one) => ({ from: one.chainageM, to: one.chainageM, limit: one[key] }));
  const ties = (job.neighbours ?? [])
    .filter(({ from, to }) => to >= near.from && from <= near.to)
    .map(({ from, to, tolerance }) => ({ from, to, limit: tolerance }));
  const ends = (['start', 'end'] as const).flatMap((end) => {
    const atM = surveyExtent(job.survey)[end === 'start' ? 'from' : 'to'];
    const limit = pinnedLevelM(job, end) === null ? waivedEndLiftM(job, end) : 0;
    return limit !== null && isWithin(near, atM) ? byLevel(end, [{ from: atM, to: atM, limit }]) : [];
  });
  return [...byLevel('tie', ties), ...byLevel('level', side('maxM')), ...byLevel('level', side('minM'), -1), ...ends];
}

/** Every easing of one rule that bears on a stretch, apart from the limits on lift. */
export function easingsNear(job: Job, near: Stretch): Easing[] {
  return [...levelEasings(job, near), ...geometryEasings(job, near)];
}

const STEPS_TOGETHER = 64;

/** Several easings at once, each by the same share of its steps. */
export function together(easings: readonly Easing[]): Easing {
  return {
    steps: STEPS_TOGETHER,
    waivers: (step) => easings.flatMap(({ steps, waivers }) => waivers(Math.ceil((steps * step) / STEPS_TOGETHER))),
  };
}
