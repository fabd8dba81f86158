import type { Cure } from '../../profile/conflict';
import { levelLimitName } from '../../profile/level-limit';
import { levelLimitsOf, limitsOf } from '../../profile/limits';
import { composePhrase, type Phrase, phrase } from '../../profile/phrase';
import type { RuleId } from '../../profile/rules';
import type { Job } from '../../profile/setup';
import { tieName } from '../../profile/tie';
import { formatCm, formatFixed } from '../../profile/units';
import type { Waiver } from '../../profile/waiver';
import { zoneName } from '../../profile/zones';
import { isLift } from './faults';
import type { Remedy } from './trials';
import { joinClauses, listOf, where } from './words';

/** Longer lists of places are summed up as one stretch. */
const MOST_LISTED = 3;

/** What a waiver of each rule is called on a button. */
const WAIVED: Record<RuleId, Phrase> = {
  gradient: phrase('gradient', '坡度'),
  raise: phrase('raising', '抬道'),
  lower: phrase('lowering', '落道'),
  'curve-missing': phrase('no curve at', '不设竖曲线'),
  radius: phrase('radius', '半径'),
  'curve-in-zone': phrase('curve near zone', '竖曲线避让'),
  'grade-length': phrase('grade length', '坡段长度'),
  'curve-overlap': phrase('straight', '夹坡段'),
  'gradient-change': phrase('change', '坡度差'),
  'curve-length': phrase('curve length', '竖曲线长度'),
  start: phrase('pinned start', '起点固定'),
  end: phrase('pinned end', '终点固定'),
  level: phrase('level limit', '高程限制'),
  tie: phrase('tie', '股道关联'),
};

/** The level limit that a waiver eases most, and by how much. */
function easedLevel(job: Job, { from, limit }: Waiver) {
  const eased = levelLimitsOf(job)
    .filter(({ rule, chainageM }) => rule === 'level' && chainageM === from)
    .map((range) => ({ range, byM: Math.max(range.minM - limit, limit - range.maxM) }));
  return eased.reduce((most, other) => (other.byM > most.byM ? other : most));
}

/** The figure that an engineer weighs: the new limit, but for a level limit how far it is passed. */
function sizeOf(job: Job, waiver: Waiver): number {
  return waiver.rule === 'level' ? easedLevel(job, waiver).byM : waiver.limit;
}

function formatSize(rule: RuleId, size: number): string {
  if (rule === 'gradient' || rule === 'curve-missing' || rule === 'gradient-change') return `${size}‰`;
  if (rule === 'curve-in-zone') return `${Math.abs(size)} m`;
  return ['radius', 'grade-length', 'curve-overlap', 'curve-length'].includes(rule)
    ? `${size} m`
    : formatCm(Math.abs(size));
}

function describeLift({ rule, limit }: Waiver, { en, zh }: Phrase): Phrase {
  const size = formatCm(Math.abs(limit));
  const verb = WAIVED[(rule === 'raise') === limit > 0 ? 'raise' : 'lower'];
  if (limit > 0) return phrase(`Allow ${size} of ${verb.en} ${en}`, `允许 ${zh}${verb.zh} ${size}`);
  if (limit === 0) return phrase(`Allow a lift of 0 cm ${en}`, `允许 ${zh}不抬不落`);
  return phrase(`Require only ${size} of ${verb.en} ${en}`, `${zh}只要求${verb.zh} ${size}`);
}

export function describeWaiver(job: Job, waiver: Waiver): Phrase {
  const { rule, limit } = waiver;
  const { en, zh } = where(job, waiver);
  const size = formatSize(rule, sizeOf(job, waiver));
  const allow = (what: string, whatZh: string) => phrase(`Allow ${what} ${en}`, `允许 ${zh}${whatZh}`);
  switch (rule) {
    case 'raise':
    case 'lower':
      return describeLift(waiver, { en, zh });
    case 'gradient':
      return allow(`a gradient of ${size}`, `坡度达 ${size}`);
    case 'curve-missing':
      return allow(`a change of ${size} without a curve`, `坡度差 ${size} 而不设竖曲线`);
    case 'gradient-change':
      return allow(`a change of gradient of ${size}`, `坡度差为 ${size}`);
    case 'radius':
      return allow(`a radius of ${size}`, `竖曲线半径为 ${size}`);
    case 'curve-length':
      return allow(`a curve of ${size}`, `竖曲线长 ${size}`);
    case 'grade-length':
      return allow(`a grade of ${size}`, `坡段长 ${size}`);
    case 'curve-overlap':
      return allow(`${size} between the curves`, `竖曲线间距 ${size}`);
    case 'start':
    case 'end':
      return allow(`a lift of ${size} of the ${WAIVED[rule].en}`, `固定的端点抬落 ${size}`);
    case 'curve-in-zone': {
      const zones = listOf(
        [
          ...new Set(
            limitsOf(job.setup)
              .noCurve.near(waiver)
              .map(({ zone }) => zone),
          ),
        ].map(zoneName),
      );
      return limit < 0
        ? allow(`the PVI or its curve ${size} into ${zones.en}`, `变坡点或竖曲线进入${zones.zh} ${size}`)
        : allow(`the PVI or its curve within ${size} of ${zones.en}`, `变坡点或竖曲线距${zones.zh} ${size}`);
    }
    case 'level': {
      const { limit: entry } = easedLevel(job, waiver).range;
      const [name, level] = [entry ? levelLimitName(entry) : WAIVED.level, formatFixed(limit, 3)];
      return allow(
        `a rail level of ${level} m, ${size} past ${name.en},`,
        `轨面高程为 ${level} m（超出${name.zh} ${size}）`,
      );
    }
    case 'tie': {
      const ties = (job.neighbours ?? []).filter(
        ({ from, to, tolerance }) => from <= waiver.to && to >= waiver.from && tolerance < limit,
      );
      const names = listOf(ties.map((tie) => tieName(tie, job.name, tie.trackName)));
      return allow(`a step of ${size} at ${names.en}`, `${names.zh}的高差达 ${size}`);
    }
  }
}

/** Of waivers of one rule, that which gives most away. */
function loosest(job: Job, waivers: readonly Waiver[]): Waiver {
  const isLeast = ['radius', 'curve-in-zone', 'grade-length', 'curve-overlap', 'curve-length'].includes(
    waivers[0].rule,
  );
  return waivers.reduce((most, other) => (sizeOf(job, other) < sizeOf(job, most) === isLeast ? other : most));
}

function describeMany(job: Job, waivers: readonly Waiver[]): Phrase {
  const { en, zh } = describeWaiver(job, loosest(job, waivers));
  const stretch = where(job, { from: waivers[0].from, to: waivers[waivers.length - 1].to });
  const count = waivers.length - 1;
  return phrase(
    `${en}, and as much or less at ${count} more places ${stretch.en}`,
    `${zh}，并在 ${stretch.zh}另 ${count} 处放宽至不超过此值`,
  );
}

function labelOf(job: Job, byRule: readonly Waiver[][], edit?: Cure): Phrase {
  const count = byRule.flat().length;
  if (edit) {
    const { en, zh } = edit.label ?? edit.description;
    return phrase(`${en}, with ${count} waiver${count > 1 ? 's' : ''}`, `${zh}，并豁免 ${count} 处`);
  }
  if (byRule.length > 2) return phrase(`Waive ${byRule.length} rules`, `豁免 ${byRule.length} 项规则`);
  const parts = byRule.map((alike) => {
    const waiver = loosest(job, alike);
    const size = formatSize(waiver.rule, sizeOf(job, waiver));
    const name = isLift(waiver) && waiver.limit <= 0 ? phrase('minimum lift', '最小抬落道量') : WAIVED[waiver.rule];
    return composePhrase((language) => `${name[language]} ${size}`);
  });
  return phrase(`Waive: ${parts.map(({ en }) => en).join(', ')}`, `豁免：${parts.map(({ zh }) => zh).join('，')}`);
}

export function cureOf(job: Job, { waivers, edit }: Remedy): Cure {
  if (edit && waivers.length === 0) return edit;
  const byRule = [...new Set(waivers.map(({ rule }) => rule))].map((wanted) =>
    waivers.filter(({ rule }) => rule === wanted),
  );
  const clauses = byRule.flatMap((alike) =>
    alike.length > MOST_LISTED ? [describeMany(job, alike)] : alike.map((one) => describeWaiver(job, one)),
  );
  return {
    ...edit,
    description: joinClauses([...(edit ? [edit.description] : []), ...clauses]),
    label: labelOf(job, byRule, edit),
    addWaivers: waivers,
  };
}
