import { checkDesign } from '../profile/check';
import type { Conflict } from '../profile/conflict';
import type { Design } from '../profile/design';
import type { Job } from '../profile/setup';
import { diagnoseConflicts } from './conflicts/diagnose';
import { fitOptimal } from './optimal/fit-optimal';
import { suggestPvi } from './search/suggest-pvi';

/** What is known so far about the best that a job allows. Each report stands if the work stops there. */
export interface Findings {
  lowerBoundM?: number;
  conflicts?: Conflict[];
  /** From 0 to 1. */
  fraction?: number;
}

interface Examination {
  /** The design is the optimal fit of this job, so it need not be fitted again. */
  isOptimal: boolean;
  prove: boolean;
  onFindings?: (findings: Findings) => void;
}

async function findConflicts(
  job: Job,
  leastViolating: Design,
  { prove, onFindings }: Examination,
): Promise<Conflict[]> {
  const diagnosed = diagnoseConflicts(job, leastViolating);
  onFindings?.({ conflicts: diagnosed });
  const conflicts = diagnosed.map((conflict) => {
    const onePviMore = suggestPvi(job, leastViolating, conflict);
    return onePviMore ? { ...conflict, cures: [...conflict.cures, onePviMore] } : conflict;
  });
  if (!prove) return conflicts;
  onFindings?.({ conflicts });
  const { proveConflicts } = await import('./proof/prove-conflicts');
  return proveConflicts(job, conflicts);
}

/** What follows a fit: a lower bound where a legal design is known, and otherwise why there is none. */
export async function examine(job: Job, design: Design, examination: Examination): Promise<Findings> {
  const { isOptimal, prove, onFindings } = examination;
  if (!isOptimal && !prove) return {};
  const best = isOptimal ? design : fitOptimal(job);
  const legal = [best, design].find((candidate) => checkDesign(candidate, job).feasible);
  if (!legal) return { conflicts: await findConflicts(job, best, examination) };
  if (!prove) return {};
  const { proveBound } = await import('./proof/prove-bound');
  return { lowerBoundM: (await proveBound(job, legal, { onProgress: onFindings })) ?? undefined };
}
