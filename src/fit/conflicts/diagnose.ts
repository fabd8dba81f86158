import { checkDesign } from '../../profile/check';
import type { Conflict } from '../../profile/conflict';
import type { Design } from '../../profile/design';
import type { Job } from '../../profile/setup';
import { allowancesFor } from './allowances';
import { causeOf } from './cause';
import { faultsOf, isPlainFact } from './faults';
import { verifiedTogether } from './first-cures';
import { layoutRemedies } from './layout-remedies';
import { isLocal, levelRemedies } from './level-remedies';
import { cureOf, type Remedy, Trials } from './remedy';

/** With rounded gradients each trial refits the whole line, so past this many vertices in all, one cure each must do. */
const MOST_ROUNDED_TRIAL_VERTICES = 300;

const editsPvis = ({ edit }: Remedy) => Boolean(edit?.removePvis?.length);

/** Why a job has no legal design: each stretch at fault, with cures. The first cures of all go together, in any order. */
export function diagnoseConflicts(job: Job, leastViolating: Design): Conflict[] {
  const assessment = checkDesign(leastViolating, job);
  const faults = faultsOf(job, assessment.violations);
  if (faults.length === 0) return [];
  const standing = faults.map((fault) => ({ fault, allowances: allowancesFor(job, assessment, fault.violations) }));
  const isThorough =
    job.setup.rounding.gradient === undefined || faults.length * leastViolating.length <= MOST_ROUNDED_TRIAL_VERTICES;
  const remedies = standing.map(({ fault, allowances }, index) => {
    const trials = new Trials(job, leastViolating, fault, standing.toSpliced(index, 1));
    return fault.kind === 'layout' ? layoutRemedies(trials, allowances) : levelRemedies(trials, allowances, isThorough);
  });

  // Moves of neighbouring PVIs can get in each other's way; eased rules cannot.
  const none: Remedy = { allowances: [], rules: [] };
  let firsts = remedies.map((list) => list.find(isLocal) ?? list[0] ?? none);
  let firstCures = verifiedTogether(job, faults, firsts);
  if (!firstCures) {
    firsts = remedies.map((list, index) => list.find((remedy) => !editsPvis(remedy)) ?? firsts[index]);
    firstCures = verifiedTogether(job, faults, firsts);
  }

  return faults.map((fault, index) => ({
    from: fault.from,
    to: fault.to,
    proven: fault.violations.some((violation) => isPlainFact(job, violation)),
    ...causeOf(job, assessment, fault, remedies[index]),
    cures: [
      firstCures?.[index] ?? cureOf(job, firsts[index]),
      ...remedies[index].filter((remedy) => remedy !== firsts[index]).map((remedy) => cureOf(job, remedy)),
    ].filter(({ description }) => description.en !== ''),
  }));
}
