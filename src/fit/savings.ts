import type { Design } from '../profile/design';
import { checkGroup, type GroupJob } from '../profile/group';
import type { Saving } from '../project/project';
import { fitOptimalGroup } from './optimal/fit-optimal';

/** A smaller gap needs no explaining, and a smaller saving explains nothing. */
const NOTABLE_GAP = 0.005;
const NOTABLE_SAVING = 0.001;
const FINER_STEPS_M = [10, 1];

function withRadiusStep({ jobs, ties }: GroupJob, stepM: number): GroupJob {
  const finer = jobs.map(({ setup, ...job }) => ({
    ...job,
    setup: { ...setup, rules: { ...setup.rules, radiusStep: Math.min(setup.rules.radiusStep, stepM) } },
  }));
  return { jobs: finer, ties };
}

/**
 * The parts of an optimal fit's gap that its settings cause: the bound covers every radius, and curves
 * where none is required. Each is what a further fit saves, with that one setting changed.
 */
export function savingsOf(unit: GroupJob, designs: readonly Design[], lowerBoundM: number, optionalCurves = false) {
  const { objectiveM } = checkGroup(designs, unit);
  const savings: Saving[] = [];
  if (objectiveM <= (1 + NOTABLE_GAP) * lowerBoundM) return savings;
  const consider = (others: Design[], setting: Pick<Saving, 'by' | 'radiusStepM'>) => {
    const other = checkGroup(others, unit);
    const savedM = objectiveM - other.objectiveM;
    if (other.feasible && savedM > NOTABLE_SAVING * objectiveM) savings.push({ ...setting, savedM, objectiveM });
  };
  if (!optionalCurves) consider(fitOptimalGroup(unit, { optionalCurves: true }), { by: 'optionalCurves' });
  const radiusStepM = FINER_STEPS_M.find((stepM) => unit.jobs.some(({ setup }) => setup.rules.radiusStep > stepM));
  if (radiusStepM !== undefined) {
    // Finer radii move a design so little that the quick update finds them.
    const finer = fitOptimalGroup(withRadiusStep(unit, radiusStepM), {
      optionalCurves,
      starts: designs,
      effort: 'live',
    });
    consider(finer, { by: 'radiusStep', radiusStepM });
  }
  return savings;
}
