import { formatChainage } from './chainage-text';
import { refuse } from './input-error';
import { corridorOf, levelLimitsOf } from './limits';
import { type Job, plannedVertices } from './setup';
import { firstAbove } from './sorted';
import { surveyExtent } from './survey';
import { formatCm, LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M, PERMILLE } from './units';
import { placedLevelLimitName, validateSetup } from './validate-setup';

function validateLevelLimits(job: Job): void {
  const { from, to } = surveyExtent(job.survey);
  const [start, end] = [from, to].map((chainageM) => formatChainage(chainageM, job.stationing));
  const ranges = levelLimitsOf(job);
  ranges.forEach(({ chainageM, minM, maxM, limit }, index) => {
    if (!limit) return;
    const name = () => placedLevelLimitName(limit, job.stationing);
    if (!(chainageM >= from - LENGTH_TOLERANCE_M && chainageM <= to + LENGTH_TOLERANCE_M)) {
      refuse(
        `${name().en} is outside the survey, which runs from ${start} to ${end}.`,
        `${name().zh}在测量范围（${start} 至 ${end}）之外。`,
      );
    }
    for (let at = index - 1; at >= 0 && ranges[at].chainageM === chainageM; at--) {
      const other = ranges[at];
      if (!other.limit || Math.max(minM, other.minM) <= Math.min(maxM, other.maxM)) continue;
      const [first, second] = [placedLevelLimitName(other.limit, job.stationing), name()];
      const [leastM, mostM] = [Math.max(minM, other.minM), Math.min(maxM, other.maxM)];
      refuse(
        `${first.en} and ${second.en} contradict each other: the rail must be at least ${leastM} m and at most ${mostM} m.`,
        `${first.zh}与 ${second.zh}相互矛盾：轨面须不低于 ${leastM} m，又不高于 ${mostM} m。`,
      );
    }
  });
}

/** Refuses a job whose limits contradict each other, or that has no points to count. */
export function validateLimits(job: Job): void {
  validateSetup(job.setup, job.stationing);
  validateLevelLimits(job);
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
