import { type Geometry, levelAtM } from './geometry';
import { levelLimitName } from './level-limit';
import { type LevelRange, type LimitsKind, levelLimitsOf } from './limits';
import { type Job, pinnedLevelM } from './setup';
import { LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M } from './units';
import type { Measurement } from './violation';

/** A level limit or a pinned end, against its nearer side. */
export interface LevelMeasurement extends Measurement {
  range: LevelRange;
}

/** Every level limit and pinned end that the design reaches. An end is measured as a lift, a limit as a level. */
export function measureLevels(geometry: Geometry, job: Job, kind: LimitsKind = 'in force'): LevelMeasurement[] {
  const ranges = levelLimitsOf(job, kind);
  const { chainagesM } = job.survey;
  for (const [rule, chainageM] of [
    ['start', chainagesM[0]] as const,
    ['end', chainagesM[chainagesM.length - 1]] as const,
  ]) {
    const levelM = pinnedLevelM(job, rule);
    if (levelM !== null) ranges.push({ chainageM, minM: levelM, maxM: levelM, rule });
  }
  const fromM = geometry.chainagesM[0] - LENGTH_TOLERANCE_M;
  const toM = geometry.chainagesM[geometry.chainagesM.length - 1] + LENGTH_TOLERANCE_M;
  return ranges
    .filter(({ chainageM }) => chainageM >= fromM && chainageM <= toM)
    .map((range) => {
      const { chainageM, minM, maxM, rule, limit } = range;
      const levelM = levelAtM(geometry, chainageM);
      const datumM = limit ? 0 : (minM + maxM) / 2;
      return {
        rule,
        chainage: chainageM,
        value: levelM - datumM,
        limit: (levelM - minM < maxM - levelM ? minM : maxM) - datumM,
        margin: Math.min(levelM - minM, maxM - levelM),
        tolerance: LEVEL_TOLERANCE_M,
        ...(limit && { subject: levelLimitName(limit) }),
        range,
      };
    });
}
