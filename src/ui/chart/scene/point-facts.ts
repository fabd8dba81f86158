import { bisector } from 'd3-array';
import type { Assessment } from '../../../profile/check';
import type { Survey } from '../../../profile/survey';
import { formatFixed } from '../../../profile/units';
import { isLiftViolation } from '../selection';
import { formatSigned } from './labels';

/** A design at one survey point, as figures in metres and centimetres. Dashes stand beyond the design's ends. */
export interface PointFacts {
  level: string;
  lift: string;
  isViolation: boolean;
}

const byChainage = bisector((violation: { chainage: number }) => violation.chainage);

export function pointFacts({ liftsM, violations }: Assessment, survey: Survey, index: number): PointFacts {
  const liftM = liftsM[index];
  if (Number.isNaN(liftM)) return { level: '–', lift: '–', isViolation: false };
  const chainageM = survey.chainagesM[index];
  const here = violations.slice(byChainage.left(violations, chainageM), byChainage.right(violations, chainageM));
  return {
    level: formatFixed(survey.elevationsM[index] + liftM, 3),
    lift: formatSigned(liftM * 100, 1),
    isViolation: here.some(isLiftViolation),
  };
}
