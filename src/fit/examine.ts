import { checkDesign } from '../profile/check';
import type { Conflict } from '../profile/conflict';
import type { Design } from '../profile/design';
import { checkGroup, type GroupJob } from '../profile/group';
import type { Job } from '../profile/setup';
import type { UnitFindings } from '../project/fit-units';
import { diagnoseGroup } from './conflicts/diagnose';
import { fitOptimal, fitOptimalGroup } from './optimal/fit-optimal';

/** What is known so far about the best that a job allows. Each report stands if the work stops there. */
export interface Findings {
  lowerBoundM?: number;
  conflicts?: Conflict[];
  /** From 0 to 1. */
  fraction?: number;
}

interface Examination<Found> {
  /** The design is the optimal fit of this job, so it need not be fitted again. */
  isOptimal: boolean;
  prove: boolean;
  onFindings?: (findings: Found) => void;
}

/** A member's conflict is proven only where its own limits and held neighbours suffice for that. */
async function findConflicts(
  group: GroupJob,
  leastViolating: readonly Design[],
  prove: boolean,
  onDiagnosed: (conflicts: Conflict[][]) => void,
): Promise<Conflict[][]> {
  const conflicts = diagnoseGroup(group, leastViolating);
  if (!prove) return conflicts;
  onDiagnosed(conflicts);
  const { proveConflicts } = await import('./proof/prove-conflicts');
  const proven: Conflict[][] = [];
  for (const [member, job] of group.jobs.entries()) proven.push(await proveConflicts(job, conflicts[member]));
  return proven;
}

/** What follows a fit: a lower bound where a legal design is known, and otherwise why there is none. */
export async function examine(job: Job, design: Design, examination: Examination<Findings>): Promise<Findings> {
  const { isOptimal, prove, onFindings } = examination;
  if (!isOptimal && !prove) return {};
  const best = isOptimal ? design : fitOptimal(job);
  const legal = [best, design].find((candidate) => checkDesign(candidate, job).feasible);
  if (!legal) {
    const alone = { jobs: [job], ties: [] };
    const [conflicts] = await findConflicts(alone, [best], prove, ([sofar]) => onFindings?.({ conflicts: sofar }));
    return { conflicts };
  }
  if (!prove) return {};
  const { proveBound } = await import('./proof/prove-bound');
  return { lowerBoundM: (await proveBound(job, legal, { onProgress: onFindings })) ?? undefined };
}

/** `examine` for tied tracks, with one design for each member. */
export async function examineGroup(
  group: GroupJob,
  designs: readonly Design[],
  { isOptimal, prove, onFindings }: Examination<UnitFindings>,
): Promise<UnitFindings> {
  if (!isOptimal && !prove) return {};
  const best = isOptimal ? designs : fitOptimalGroup(group);
  const legal = [best, designs].find((candidates) => checkGroup(candidates, group).feasible);
  if (!legal) return { conflicts: await findConflicts(group, best, prove, (conflicts) => onFindings?.({ conflicts })) };
  return {};
}
