import { type Phrase, phrase } from './phrase';
import { type Rules, STATION_RULES } from './rules';
import type { Rounding } from './setup';

export interface RulePreset {
  id: string;
  name: Phrase;
  source: Phrase;
  rules: Rules;
  rounding?: Rounding;
}

export const PRESET_CAUTION = phrase(
  'Confirm these values against the governing code.',
  '请对照适用的规范核实这些数值。',
);

const PAPER_CASE = phrase(
  'The case in Zeng et al. (2025); the 12‰ maximum gradient is our choice.',
  '取自 Zeng 等（2025）的算例；12‰ 最大坡度为本软件的取值。',
);

export const RULE_PRESETS: readonly RulePreset[] = [
  { id: 'station', name: phrase('Station track', '站线'), source: PAPER_CASE, rules: STATION_RULES },
  {
    id: 'station-difficult',
    name: phrase('Station track, difficult', '站线（困难条件）'),
    source: PAPER_CASE,
    rules: { ...STATION_RULES, minRadius: 3000 },
  },
  {
    id: 'main-line',
    name: phrase('Existing main line', '既有正线'),
    source: phrase(
      'Curve, grade length and rounding defaults of the open-source AlignmentReconstruct, not a standard; the rest as for station track.',
      '竖曲线、坡段长度和取整取自开源程序 AlignmentReconstruct 的默认值，并非规范；其余同站线。',
    ),
    rules: { ...STATION_RULES, curveThreshold: 3, minRadius: 10000, minGradeLength: 350 },
    rounding: { gradient: 0.01 },
  },
  {
    id: 'raise-only',
    name: phrase('Raise only', '只抬不落'),
    source: phrase('Station track with no lowering.', '同站线，但不允许落道。'),
    rules: { ...STATION_RULES, maxLower: 0 },
  },
];
