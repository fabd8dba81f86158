import { bisector } from 'd3-array';
import type { Assessment } from '../../../profile/check';
import { firstAtLeast, nearestIndex } from '../../../profile/sorted';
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

/** The level between the counted points on either side; NaN beyond them. */
export function surveyedLevelM({ chainagesM, elevationsM, ignored }: Survey, chainageM: number): number {
  const after = ignored.indexOf(0, firstAtLeast(chainagesM, chainageM));
  if (chainagesM[after] === chainageM) return elevationsM[after];
  const before = after > 0 ? ignored.lastIndexOf(0, after - 1) : -1;
  if (before < 0) return NaN;
  const share = (chainageM - chainagesM[before]) / (chainagesM[after] - chainagesM[before]);
  return elevationsM[before] + share * (elevationsM[after] - elevationsM[before]);
}

/** `surveyedLevelM`, or beyond the counted points the nearest surveyed level. */
export function existingLevelM(survey: Survey, chainageM: number): number {
  const levelM = surveyedLevelM(survey, chainageM);
  return Number.isNaN(levelM) ? survey.elevationsM[nearestIndex(survey.chainagesM, chainageM)] : levelM;
}
