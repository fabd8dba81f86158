import type { Assessment } from '../../profile/check';
import { limitsOf } from '../../profile/limits';
import { type Job, pinnedLevelM, plannedVertices } from '../../profile/setup';
import { firstAbove } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import type { Neighbour } from '../../profile/tie';
import { LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M } from '../../profile/units';
import { isBroken, type Violation, violationOf } from '../../profile/violation';

/** Violations of the least-violating design that belong together. */
export interface Fault extends Stretch {
  /** `layout`: a PVI's chainage breaks a rule, whatever the levels. `tie`: one tie is broken, which its other track sees too. */
  kind: 'layout' | 'levels' | 'tie';
  violations: Violation[];
  tie?: Neighbour;
}

/** Violations this close are one fault even across a PVI. */
const SAME_FAULT_M = 150;

export const isLift = ({ rule }: Pick<Violation, 'rule'>) => rule === 'raise' || rule === 'lower';

function isLayout({ setup }: Job, { rule, chainage }: Violation): boolean {
  if (rule !== 'curve-in-zone') return rule === 'grade-length';
  const { behindM, aheadM } = limitsOf(setup).noCurve.roomAtM(chainage);
  return Math.min(behindM, aheadM) < -LENGTH_TOLERANCE_M;
}

function faultOf(kind: Fault['kind'], violations: Violation[]): Fault {
  const from = violations.reduce((least, { chainage, from = chainage }) => Math.min(least, from), Infinity);
  const to = violations.reduce((most, { chainage, to = chainage }) => Math.max(most, to), -Infinity);
  return { kind, from, to, violations };
}

/** Cuts a list before each item that does not join the one before it. */
export function runsOf<Item>(items: readonly Item[], joins: (before: Item, item: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  items.forEach((item, index) => {
    if (index > 0 && joins(items[index - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}

/** Ascending by chainage. */
export function faultsOf(job: Job, assessment: Assessment): Fault[] {
  const violations = assessment.violations.filter(({ rule }) => rule !== 'tie');
  const ties = runsOf(assessment.ties.filter(isBroken), (a, b) => a.neighbour.tieIndex === b.neighbour.tieIndex);
  const chainagesM = plannedVertices(job).map(({ chainage }) => chainage);
  const gradeAt = (chainageM: number) => Math.min(firstAbove(chainagesM, chainageM), chainagesM.length - 1);
  const layout = runsOf(
    violations.filter((violation) => isLayout(job, violation)),
    (before, { rule, chainage }) => rule === before.rule && chainage === before.chainage,
  );
  const levels = runsOf(
    violations.filter((violation) => !isLayout(job, violation)),
    (before, { chainage, from = chainage }) =>
      from - (before.to ?? before.chainage) <= SAME_FAULT_M || gradeAt(before.chainage) === gradeAt(chainage),
  );
  return [
    ...layout.map((run) => faultOf('layout', run)),
    ...levels.map((run) => faultOf('levels', run)),
    ...ties.map((run) => ({ ...faultOf('tie', run.map(violationOf)), tie: run[0].neighbour })),
  ].sort((a, b) => a.from - b.from);
}

/** The pinned end whose own point must be lifted or lowered, if that is the violation. */
export function pinnedAgainstLimit(job: Job, violation: Violation): 'start' | 'end' | undefined {
  const { chainagesM } = job.survey;
  const end = violation.chainage === chainagesM[0] ? 'start' : violation.chainage === chainagesM.at(-1) ? 'end' : null;
  if (!end || !isLift(violation) || pinnedLevelM(job, end) === null) return undefined;
  const neededM = violation.rule === 'lower' ? violation.limit : -violation.limit;
  return neededM > 2 * LEVEL_TOLERANCE_M ? end : undefined;
}

/** Whether a violation follows from the set-up alone, so that no solver is needed to prove it. */
export function isPlainFact(job: Job, violation: Violation): boolean {
  const { rule, chainage } = violation;
  const planned = plannedVertices(job).find((pvi) => pvi.chainage === chainage);
  if (rule === 'start' || rule === 'end') return planned?.elevation !== undefined;
  if (rule === 'gradient') return planned?.gradient !== undefined;
  return isLayout(job, violation) || pinnedAgainstLimit(job, violation) !== undefined;
}
