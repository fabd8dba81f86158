import type { Assessment } from '../../profile/check';
import { type Phrase, phrase } from '../../profile/phrase';
import { RULE_IDS, type RuleId } from '../../profile/rules';
import type { Job } from '../../profile/setup';
import { firstAbove, firstAtLeast } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import { formatTrimmed, LEVEL_TOLERANCE_M } from '../../profile/units';
import { describeViolation } from '../../profile/violation';
import { lockedChainagesM } from './easings';
import { type Fault, isLift, pinnedAgainstLimit } from './faults';
import type { Remedy } from './remedy';
import { listOf, spaced, where } from './words';

const PARTIES: Record<RuleId, Phrase> = {
  gradient: phrase('the maximum gradient', '最大坡度'),
  raise: phrase('the limit on raising', '抬道限值'),
  lower: phrase('the limit on lowering', '落道限值'),
  'curve-missing': phrase('the need for a vertical curve', '须设竖曲线的要求'),
  radius: phrase('the limits on radius', '竖曲线半径限值'),
  'curve-in-zone': phrase('the zone that curves must keep out of', '竖曲线须避开的区段'),
  'grade-length': phrase('the minimum grade length', '最小坡段长度'),
  'curve-overlap': phrase('the room between curves', '竖曲线间的夹坡段'),
  'gradient-change': phrase('the maximum gradient change', '最大坡度差'),
  'curve-length': phrase('the minimum curve length', '最小竖曲线长度'),
  start: phrase('the pinned start', '起点固定'),
  end: phrase('the pinned end', '终点固定'),
  level: phrase('the level limit', '高程限制'),
  tie: phrase('the tie', '股道关联'),
};

/** The fault's grades, from vertex to vertex. */
function gradesOf({ geometry: { chainagesM } }: Assessment, { from, to }: Fault): Stretch {
  return {
    from: chainagesM[Math.max(firstAtLeast(chainagesM, from) - 1, 0)],
    to: chainagesM[Math.min(firstAbove(chainagesM, to), chainagesM.length - 1)],
  };
}

/** The point on a stretch that is furthest past a limit on lift, or else right at it. */
function tightestPointM({ survey }: Job, { liftsM, corridor }: Assessment, rule: 'raise' | 'lower', within: Stretch) {
  const { chainagesM, ignored } = survey;
  let [placeM, mostM] = [undefined as number | undefined, -LEVEL_TOLERANCE_M];
  for (let point = firstAtLeast(chainagesM, within.from); chainagesM[point] <= within.to; point++) {
    const excessM =
      rule === 'raise' ? liftsM[point] - corridor.maxRaiseM[point] : -liftsM[point] - corridor.maxLowerM[point];
    if (!ignored[point] && excessM > mostM) [placeM, mostM] = [chainagesM[point], excessM];
  }
  return placeM;
}

function layoutCause(job: Job, { violations: [violation] }: Fault): Phrase {
  const { rule, chainage, to = chainage, value, limit, subject: zone } = violation;
  if (rule === 'grade-length') {
    const [{ en, zh }, length] = [where(job, { from: chainage, to }), formatTrimmed(value, 3)];
    return phrase(
      `the grade ${en} is ${length} m long; the minimum is ${limit} m.`,
      `${zh}的坡段长 ${length} m，最小 ${limit} m。`,
    );
  }
  const { en, zh } = where(job, { from: chainage, to: chainage });
  return phrase(
    `the PVI ${en} lies inside ${zone?.en}, where none may be.`,
    spaced(`${zh}的变坡点位于${zone?.zh}内，该处不得设变坡点。`),
  );
}

/** What is no rule but has a part in a conflict. */
function otherParties(job: Job, grades: Stretch, remedies: readonly Remedy[]): Phrase[] {
  const isRounding = remedies.some(({ edit }) => edit?.change?.rounding);
  const step = job.setup.rounding.gradient;
  const isReleased = (chainageM: number) =>
    remedies.some(
      ({ edit }) => edit?.removePvis?.includes(chainageM) || edit?.change?.startLock || edit?.change?.endLock,
    );
  const locks = lockedChainagesM(job, grades)
    .filter(isReleased)
    .map((chainageM) => where(job, { from: chainageM, to: chainageM }))
    .map(({ en, zh }) => phrase(`the lock ${en}`, `${zh}的锁定`));
  return [...locks, ...(isRounding ? [phrase(`gradients in steps of ${step}‰`, `坡度按 ${step}‰ 取整`)] : [])];
}

/**
 * The rules in a conflict, and the conflict in words. They are those that the design breaks there, those whose easing
 * alone cures it, and the limits on lift that hold the same grades from the other side.
 */
export function causeOf(job: Job, assessment: Assessment, fault: Fault, remedies: readonly Remedy[]) {
  if (fault.kind === 'layout') return { rules: [fault.violations[0].rule], cause: layoutCause(job, fault) };
  const grades = gradesOf(assessment, fault);
  const involved = new Set([
    ...fault.violations.flatMap((violation) => [violation.rule, pinnedAgainstLimit(job, violation)]),
    ...remedies.flatMap(({ rules }) => rules),
  ]);
  const placeOf = (rule: RuleId) => {
    if (rule !== 'raise' && rule !== 'lower') return undefined;
    const key = rule === 'raise' ? 'maxRaise' : 'maxLower';
    const eased = remedies.flatMap(({ allowances }) => allowances).find((allowance) => allowance.key === key);
    const isBroken = fault.violations.some((violation) => violation.rule === rule);
    return tightestPointM(job, assessment, rule, isBroken ? fault : grades) ?? eased?.places.from;
  };
  const isOpposed = fault.violations.some((violation) => isLift(violation) && !pinnedAgainstLimit(job, violation));
  const rules = RULE_IDS.filter((rule) => involved.has(rule) || (isOpposed && placeOf(rule) !== undefined));
  const parties = rules.map((rule) => {
    const placeM = placeOf(rule);
    if (placeM === undefined) return PARTIES[rule];
    const { en, zh } = where(job, { from: placeM, to: placeM });
    return phrase(`${PARTIES[rule].en} ${en}`, `${zh}的${PARTIES[rule].zh}`);
  });
  parties.push(...otherParties(job, grades, remedies));
  const { en, zh } = listOf(parties);
  const worst = fault.violations.reduce((most, other) =>
    Math.abs(other.value - other.limit) > Math.abs(most.value - most.limit) ? other : most,
  );
  const nearest = describeViolation(worst, job.stationing);
  const verdict =
    parties.length > 1
      ? phrase(`${en} cannot be met together`, `${zh}无法同时满足`)
      : phrase(`${en} cannot be met with these PVIs`, `按现有变坡点无法满足${zh}`);
  const cause = phrase(
    `${verdict.en}. In the closest design, ${nearest.en}.`,
    spaced(`${verdict.zh}。最接近的方案中，${nearest.zh}。`),
  );
  return { rules, cause };
}
