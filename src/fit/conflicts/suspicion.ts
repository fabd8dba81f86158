import { type Phrase, phrase } from '../../profile/phrase';
import type { Job } from '../../profile/setup';
import { describeSteepSurvey, type SteepStretch } from '../../profile/steep-survey';
import { formatTrimmed } from '../../profile/units';
import type { Violation } from '../../profile/violation';
import type { Spike } from '../search/spikes';
import type { Fault } from './faults';
import { isReasonable } from './waivers';
import { spaced, where } from './words';

const NO_PVIS = phrase(
  'The track has no PVIs, so it was fitted as one straight grade.',
  '本股道没有变坡点，因此只拟合了一个坡段。',
);
const TOO_FAR = phrase(
  'No waiver of a sensible size would do. Check the survey, the rules and the PVIs here.',
  '合理范围内的豁免都无法解决，请核对此处的测量数据、规则和变坡点。',
);

function mistyped(job: Job, spikes: readonly Spike[]): Phrase {
  const { index, offsetM } = spikes.reduce((a, b) => (Math.abs(b.offsetM) > Math.abs(a.offsetM) ? b : a));
  const { chainagesM, elevationsM } = job.survey;
  const { en, zh } = where(job, { from: chainagesM[index], to: chainagesM[index] });
  const [level, likely] = [elevationsM[index], elevationsM[index] - offsetM].map((levelM) => formatTrimmed(levelM, 3));
  return phrase(
    `The level ${level} m ${en} is probably mistyped: its neighbours suggest ${likely} m.`,
    `${zh}的高程 ${level} m 可能录入有误：按相邻测点推算约为 ${likely} m。`,
  );
}

function farOff({ rule, subject, value, limit }: Violation): Phrase {
  const by = formatTrimmed(Math.abs(value - limit), 2);
  return rule === 'tie'
    ? phrase(
        `${subject?.en} is missed by ${by} m. Check its offset and chainages, and that both surveys have one datum.`,
        spaced(`${subject?.zh}相差 ${by} m，请核对其高差和里程，以及两股道的高程基准是否一致。`),
      )
    : phrase(
        `${subject?.en} is missed by ${by} m. Check its level, its clearance or height, and its datum.`,
        spaced(`${subject?.zh}相差 ${by} m，请核对其高程、净空或高度以及高程基准。`),
      );
}

interface Evidence {
  /** The suspect points that a cure ignores, or that are at fault themselves. */
  spikes: readonly Spike[];
  steep: readonly SteepStretch[];
  hasCure: boolean;
}

/** What is probably wrong with the input, where anything is. */
export function suspicionOf(job: Job, fault: Fault, { spikes, steep, hasCure }: Evidence): Phrase | undefined {
  if (fault.kind === 'layout') return undefined;
  const hasNoPvis = job.setup.pvis.length === 0;
  const far = fault.violations.find((one) => (one.rule === 'level' || one.rule === 'tie') && !isReasonable(one));
  const found = [
    ...(spikes.length > 0 ? [mistyped(job, spikes)] : []),
    ...(hasNoPvis && !far ? [NO_PVIS] : []),
    ...(steep.length > 0 ? [describeSteepSurvey(steep, job.stationing)] : far ? [farOff(far)] : []),
  ];
  if (!hasCure && steep.length === 0 && !far) found.push(TOO_FAR);
  if (found.length === 0) return undefined;
  return phrase(found.map(({ en }) => en).join(' '), found.map(({ zh }) => zh).join(''));
}
