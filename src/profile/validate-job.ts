import { formatChainage } from './chainage-text';
import { InputError } from './input-error';
import { corridorOf } from './limits';
import { phrase } from './phrase';
import type { Rules } from './rules';
import { type Job, plannedVertices, type Setup } from './setup';
import { firstAbove } from './sorted';
import type { Stationing } from './stationing';
import { surveyExtent } from './survey';
import { formatCm, LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M, PERMILLE } from './units';
import { zoneName } from './zones';

const MOST_RADIUS_STEPS = 100_000;

function refuse(en: string, zh: string): never {
  throw new InputError(phrase(en, zh));
}

function requirePositive(values: Record<string, number | undefined>, allowZero = false): void {
  for (const [key, value] of Object.entries(values)) {
    if (value === undefined || (Number.isFinite(value) && (value > 0 || (allowZero && value === 0)))) continue;
    if (allowZero) refuse(`${key} must be 0 or more, not ${value}.`, `${key} 不得小于 0，现为 ${value}。`);
    refuse(`${key} must be above 0, not ${value}.`, `${key} 须大于 0，现为 ${value}。`);
  }
}

function validateRules(rules: Rules): void {
  const { minRadius, maxRadius, radiusStep, maxRaise, maxLower, ...notNegative } = rules;
  requirePositive({ minRadius, maxRadius, radiusStep });
  requirePositive(notNegative, true);
  if (minRadius > maxRadius) {
    refuse(
      `The rules contradict each other: minRadius ${minRadius} m is above maxRadius ${maxRadius} m.`,
      `规则相互矛盾：最小半径 ${minRadius} m 大于最大半径 ${maxRadius} m。`,
    );
  }
  if (!(maxRaise >= -maxLower)) {
    refuse(
      `The rules contradict each other: maxLower asks for a lift of at least ${formatCm(-maxLower)}, but maxRaise allows ${formatCm(maxRaise)}.`,
      `规则相互矛盾：落道限值要求至少抬道 ${formatCm(-maxLower)}，而抬道限值只允许 ${formatCm(maxRaise)}。`,
    );
  }
  if ((maxRadius - minRadius) / radiusStep > MOST_RADIUS_STEPS) {
    refuse(
      `radiusStep ${radiusStep} m gives more than ${MOST_RADIUS_STEPS} radii; use a larger step.`,
      `半径步长 ${radiusStep} m 产生的半径超过 ${MOST_RADIUS_STEPS} 个，请加大步长。`,
    );
  }
}

/** Refuses a set-up that makes no sense whatever the survey. */
export function validateSetup({ rules, zones, weights, rounding }: Setup, stationing?: Stationing): void {
  validateRules(rules);
  requirePositive({
    'weights.raise': weights.raise,
    'weights.lower': weights.lower,
    'rounding.gradient': rounding.gradient,
    'rounding.chainage': rounding.chainage,
  });
  for (const zone of zones) {
    const { en, zh } = zoneName(zone);
    const [from, to] = [zone.from, zone.to].map((chainageM) => formatChainage(chainageM, stationing));
    if (!(zone.from <= zone.to)) {
      refuse(`${en} ends at ${to}, before its start at ${from}.`, `${zh}的终点 ${to} 在起点 ${from} 之前。`);
    }
    requirePositive({ [`${en} (${from}): maxGradient`]: zone.maxGradient }, true);
  }
}

/** Refuses a job whose limits contradict each other, or that has no points to count. */
export function validateLimits(job: Job): void {
  validateSetup(job.setup, job.stationing);
  const { chainagesM, ignored } = job.survey;
  if (!ignored.includes(0)) refuse('Every survey point is ignored.', '所有测点均已忽略。');
  const { maxRaiseM, maxLowerM } = corridorOf(job);
  const index = maxRaiseM.findIndex((raiseM, point) => !ignored[point] && raiseM < -maxLowerM[point]);
  if (index >= 0) {
    const place = formatChainage(chainagesM[index], job.stationing);
    const [least, most] = [formatCm(-maxLowerM[index]), formatCm(maxRaiseM[index])];
    refuse(
      `The limits contradict each other at ${place}: the lift must be at least ${least} and at most ${most}.`,
      `${place} 处的限值相互矛盾：抬落道量须至少 ${least}，又至多 ${most}。`,
    );
  }
}

/** Locked gradients from one locked level to another must arrive there; no rule would report it if they did not. */
function validateLocks(job: Job): void {
  let run: { fromM: number; chainageM: number; levelM: number; slope: number } | null = null;
  for (const { chainage, elevation, gradient } of plannedVertices(job)) {
    const reachedM: number | undefined = run ? run.levelM + run.slope * (chainage - run.chainageM) : undefined;
    if (run && Math.abs((reachedM ?? NaN) - (elevation ?? NaN)) > LEVEL_TOLERANCE_M) {
      const [from, to] = [run.fromM, chainage].map((chainageM) => formatChainage(chainageM, job.stationing));
      refuse(
        `The locked levels at ${from} and ${to} contradict the locked gradients between them. Release one of the locks.`,
        `${from} 与 ${to} 处锁定的高程同其间锁定的坡度相互矛盾，请解除其中一项锁定。`,
      );
    }
    const levelM: number | undefined = elevation ?? reachedM;
    const fromM: number = run && elevation === undefined ? run.fromM : chainage;
    run =
      levelM === undefined || gradient === undefined
        ? null
        : { fromM, chainageM: chainage, levelM, slope: gradient / PERMILLE };
  }
}

/** Refuses a job that cannot be fitted at its PVIs. */
export function validateJob(job: Job): void {
  validateLimits(job);
  const { chainagesM, ignored } = job.survey;
  const at = (chainageM: number) => formatChainage(chainageM, job.stationing);
  const { from, to } = surveyExtent(job.survey);
  for (const { chainage } of job.setup.pvis) {
    if (chainage > from && chainage < to) continue;
    refuse(
      `The PVI at ${at(chainage)} is outside the survey: PVIs must lie between ${at(from)} and ${at(to)}.`,
      `变坡点 ${at(chainage)} 在测量范围之外：变坡点须位于 ${at(from)} 与 ${at(to)} 之间。`,
    );
  }
  const planned = plannedVertices(job);
  for (let grade = 0; grade < planned.length - 1; grade++) {
    const [startM, endM] = [planned[grade].chainage, planned[grade + 1].chainage];
    if (endM - startM < LENGTH_TOLERANCE_M) {
      refuse(`The PVI at ${at(endM)} is given twice, or out of order.`, `变坡点 ${at(endM)} 重复或顺序有误。`);
    }
    if (ignored.subarray(firstAbove(chainagesM, startM), firstAbove(chainagesM, endM)).includes(0)) continue;
    refuse(
      `The gradient from ${at(startM)} to ${at(endM)} has no survey points. Move or delete one of its PVIs.`,
      `${at(startM)} 至 ${at(endM)} 的坡段内没有测点，请移动或删除其中一个变坡点。`,
    );
  }
  validateLocks(job);
}
