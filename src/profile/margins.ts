import type { Assessment } from './check';
import { corridorOf, type LimitsKind, limitsOf } from './limits';
import { measureGeometry } from './measure-geometry';
import { measureLevels } from './measure-levels';
import { RULE_IDS, type RuleId } from './rules';
import type { Job } from './setup';
import { LEVEL_TOLERANCE_M } from './units';
import type { Measurement } from './violation';

/** For each rule that applies, the place where the design comes closest to it or breaks it most. */
export function tightestMargins(assessment: Assessment, job: Job, kind: LimitsKind = 'in force'): Measurement[] {
  const { geometry, liftsM } = assessment;
  const [corridor, levels] = [corridorOf(job, kind), measureLevels(geometry, job, kind)];
  const ties = assessment.ties.map((tie) => {
    const limit = (kind === 'own' ? tie.neighbour.waived?.ownTolerance : undefined) ?? tie.limit;
    return { ...tie, limit, margin: limit - tie.value };
  });
  const { chainagesM, ignored } = job.survey;
  const tightest = new Map<RuleId, Measurement>();
  const isTighter = (rule: RuleId, margin: number) => margin < (tightest.get(rule)?.margin ?? Infinity);
  const measureLift = (rule: RuleId, index: number, limit: number, margin: number) => {
    if (!isTighter(rule, margin)) return;
    const value = liftsM[index];
    tightest.set(rule, { rule, chainage: chainagesM[index], value, limit, margin, tolerance: LEVEL_TOLERANCE_M });
  };

  for (const measured of [...measureGeometry(geometry, limitsOf(job.setup, kind), 'all'), ...levels, ...ties]) {
    if (isTighter(measured.rule, measured.margin)) tightest.set(measured.rule, measured);
  }
  liftsM.forEach((liftM, index) => {
    if (ignored[index]) return;
    measureLift('raise', index, corridor.maxRaiseM[index], corridor.maxRaiseM[index] - liftM);
    measureLift('lower', index, 0 - corridor.maxLowerM[index], liftM + corridor.maxLowerM[index]);
  });
  return RULE_IDS.flatMap((rule) => tightest.get(rule) ?? []);
}
