import { checkDesign } from '../profile/check';
import type { Design } from '../profile/design';
import type { GroupJob } from '../profile/group';
import { type UnitFindings, withHeldTiesOnly } from '../project/fit-units';
import { examine, examineGroup, type Findings } from './examine';

export interface UnitExamination extends Omit<Parameters<typeof examine>[2], 'onFindings'> {
  onFindings?: (findings: UnitFindings) => void;
}

/** `examine` for one track or a group of tied ones, each at the PVIs of its design. */
export async function examineUnit(
  unit: GroupJob,
  designs: readonly Design[],
  examination: UnitExamination,
): Promise<UnitFindings> {
  if (unit.jobs.length > 1) return examineGroup(unit, designs, examination);
  const [[job], [design], { isOptimal, onFindings }] = [unit.jobs, designs, examination];
  // A bound must outlast a change to a neighbour's design, but a conflict may lie in just that design.
  const isConflicted = isOptimal && !checkDesign(design, job).feasible;
  const ofUnit = ({ conflicts, ...findings }: Findings) => ({ ...findings, conflicts: conflicts && [conflicts] });
  const findings = await examine(isConflicted ? job : withHeldTiesOnly(job), design, {
    ...examination,
    onFindings: onFindings && ((found) => onFindings(ofUnit(found))),
  });
  return ofUnit(findings);
}
