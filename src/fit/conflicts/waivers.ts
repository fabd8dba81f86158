import type { Assessment } from '../../profile/check';
import { limitsOf } from '../../profile/limits';
import type { Job } from '../../profile/setup';
import { firstAbove, firstAtLeast } from '../../profile/sorted';
import { roundToStep } from '../../profile/units';
import type { Violation } from '../../profile/violation';
import type { Waiver } from '../../profile/waiver';
import { isLift, runsOf } from './faults';

export const LEVEL_STEP_M = 0.001;
export const GRADIENT_STEP_PERMILLE = 0.01;
export const LENGTH_STEP_M = 0.1;
/** Points at fault this close share a waiver. */
const SAME_WAIVER_M = 45;
/** A fit keeps up to a hundredth of a tie's tolerance in hand, for the places between its samples. */
const TIE_RESERVE = 1.02;

/** Beyond these no engineer would sign a waiver: the input is wrong, or the track needs rebuilding. */
export const MOST_WAIVED_LEVEL_M = 0.5;
export const LEAST_SHARE_OF_RADIUS = 0.2;
export const mostWaivedPermille = (limitPermille: number) => Math.max(limitPermille, 5);

const up = (value: number, step: number) => roundToStep(Math.ceil(value / step - 1e-6) * step, step) + 0;
const down = (value: number, step: number) => 0 - up(-value, step);

/** Curves that overlap cannot be built at all. */
export const isWaivable = ({ rule, value }: Violation) => rule !== 'curve-overlap' || value >= 0;

export function isReasonable(violation: Violation): boolean {
  const { rule, value, limit } = violation;
  switch (rule) {
    case 'gradient':
    case 'curve-missing':
    case 'gradient-change':
      return value - limit <= mostWaivedPermille(limit);
    case 'radius':
      return value >= LEAST_SHARE_OF_RADIUS * limit;
    case 'curve-in-zone':
    case 'grade-length':
    case 'curve-overlap':
    case 'curve-length':
      return isWaivable(violation);
    default:
      return Math.abs(value - limit) <= MOST_WAIVED_LEVEL_M;
  }
}

/** A trial judges by limits that its neighbours' faults have eased, so what it waives is held against the job's own. */
export function isReasonableLift({ setup }: Job, { rule, from, to, limit }: Waiver): boolean {
  if (!isLift({ rule })) return true;
  const inForce = limitsOf(setup).stepped[rule === 'raise' ? 'maxRaise' : 'maxLower'];
  return limit <= inForce.along(from, to) + MOST_WAIVED_LEVEL_M + LEVEL_STEP_M;
}

function liftWaiver({ survey }: Job, { liftsM }: Assessment, run: Violation[]): Waiver {
  const [{ rule, chainage: from }, to] = [run[0], run[run.length - 1].chainage];
  const sign = rule === 'raise' ? 1 : -1;
  const end = firstAbove(survey.chainagesM, to);
  let neededM = -Infinity;
  for (let point = firstAtLeast(survey.chainagesM, from); point < end; point++) {
    if (!survey.ignored[point]) neededM = Math.max(neededM, sign * liftsM[point]);
  }
  return { rule, from, to, limit: up(neededM, LEVEL_STEP_M) };
}

/** A limit that can be written down, and that the violation's value just meets. */
function waiverOf(job: Job, { rule, chainage, from = chainage, to = chainage, value, limit }: Violation): Waiver {
  const outwards = value > limit ? up : down;
  const atPlace = { rule, from: chainage, to: chainage };
  switch (rule) {
    case 'gradient':
      return { rule, from, to, limit: up(value, GRADIENT_STEP_PERMILLE) };
    case 'grade-length':
    case 'curve-overlap':
      return { rule, from, to, limit: down(value, LENGTH_STEP_M) };
    case 'tie':
      return { rule, from, to, limit: up(value * TIE_RESERVE, LEVEL_STEP_M) };
    case 'curve-in-zone': {
      const zones = limitsOf(job.setup).noCurve.near({ from, to });
      const depthM = Math.max(...zones.map(({ zone }) => Math.min(to - zone.from, zone.to - from)));
      return { rule, from: down(from, LENGTH_STEP_M), to: up(to, LENGTH_STEP_M), limit: down(-depthM, LENGTH_STEP_M) };
    }
    case 'curve-missing':
    case 'gradient-change':
      return { ...atPlace, limit: outwards(value, GRADIENT_STEP_PERMILLE) };
    case 'radius':
      return { ...atPlace, limit: outwards(value, 1) };
    case 'curve-length':
      return { ...atPlace, limit: down(value, LENGTH_STEP_M) };
    case 'level':
      return { ...atPlace, limit: outwards(value, LEVEL_STEP_M) };
    default:
      return { ...atPlace, limit: up(Math.abs(value), LEVEL_STEP_M) };
  }
}

/** The least waivers under which these violations of an assessed design are none, as far as any can be. */
export function waiversFor(job: Job, assessment: Assessment, violations: readonly Violation[]): Waiver[] {
  const lifts = (['raise', 'lower'] as const).flatMap((wanted) =>
    runsOf(
      violations.filter(({ rule }) => rule === wanted),
      (before, { chainage }) => chainage - before.chainage <= SAME_WAIVER_M,
    ).map((run) => liftWaiver(job, assessment, run)),
  );
  const others = violations.filter((one) => !isLift(one) && isWaivable(one));
  return withoutNeedless([...lifts, ...others.map((violation) => waiverOf(job, violation))]);
}

/** Whether one waiver allows all that another does. For a rule with two sides only an equal limit is known to. */
function includes(wide: Waiver, { rule, from, to, limit }: Waiver): boolean {
  if (wide.rule !== rule || wide.from > from || wide.to < to) return false;
  if (['radius', 'gradient-change', 'level'].includes(rule)) return wide.limit === limit;
  return ['curve-in-zone', 'grade-length', 'curve-overlap', 'curve-length'].includes(rule)
    ? wide.limit <= limit
    : wide.limit >= limit;
}

/** Ascending, and without any that another includes. */
export function withoutNeedless(waivers: readonly Waiver[]): Waiver[] {
  return waivers
    .filter((one, at) => !waivers.some((wide, other) => includes(wide, one) && (other < at || !includes(one, wide))))
    .sort((a, b) => a.from - b.from);
}
