import type { Design } from '../profile/design';
import type { GroupJob } from '../profile/group';
import { type Examination, type ExaminationContext, examine } from './examine';

export type UnitExamination = Examination & ExaminationContext;

export const examineUnit = (unit: GroupJob, designs: readonly Design[], examination: UnitExamination) =>
  examine(unit, designs, examination, examination);
