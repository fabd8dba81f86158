import { type Phrase, phrase } from './phrase';

/** Limits on a design: metres, and per mille for gradients. */
export interface Rules {
  maxGradient: number;
  /** A change of gradient above this needs a vertical curve. */
  curveThreshold: number;
  minRadius: number;
  maxRadius: number;
  /** Fits use the minimum radius that applies plus a multiple of this. */
  radiusStep: number;
  minGradeLength: number;
  maxRaise: number;
  /** Negative for a minimum lift. */
  maxLower: number;
  /** Between two curves; 0 if absent. */
  minStraight?: number;
  maxGradientChange?: number;
  minGradientChange?: number;
  minCurveLength?: number;
  /** Each replaces `minRadius` for its direction. */
  minCrestRadius?: number;
  minSagRadius?: number;
  /** Curves and PVIs keep this far from every no-curve zone. */
  zoneClearance?: number;
}

export type RuleKey = keyof Rules;

export const RULE_IDS = [
  'gradient',
  'raise',
  'lower',
  'curve-missing',
  'radius',
  'curve-in-zone',
  'grade-length',
  'curve-overlap',
  'gradient-change',
  'curve-length',
  'start',
  'end',
  'level',
  'tie',
] as const;
export type RuleId = (typeof RULE_IDS)[number];

/** All that a rule's schema, validation, flag, field and table row need. */
export interface RuleEntry {
  label: Phrase;
  explanation: Phrase;
  /** As shown. Values are always metres or per mille. */
  unit: 'cm' | 'm' | '‰';
  /** What the checker reports, and whether the value is a least or a most. Absent for a setting of the fits. */
  limit?: { rule: RuleId; side: 'min' | 'max' };
  range: 'above zero' | 'zero or more' | 'any';
  isOptional?: true;
  /** A zone may have a value of its own. */
  inZones?: true;
}

/** In the order in which panels and tables list them. */
export const RULE_ENTRIES = {
  maxRaise: {
    label: phrase('Max. raising', '最大抬道量'),
    explanation: phrase('The most that any surveyed point may be raised.', '任一测点允许的最大抬高量。'),
    unit: 'cm',
    limit: { rule: 'raise', side: 'max' },
    range: 'any',
    inZones: true,
  },
  maxLower: {
    label: phrase('Max. lowering', '最大落道量'),
    explanation: phrase(
      'The most that any surveyed point may be lowered; negative for a minimum lift.',
      '任一测点允许的最大降低量；负值表示最小抬道量。',
    ),
    unit: 'cm',
    limit: { rule: 'lower', side: 'max' },
    range: 'any',
    inZones: true,
  },
  maxGradient: {
    label: phrase('Max. gradient', '最大坡度'),
    explanation: phrase('The steepest gradient, up or down.', '上坡或下坡允许的最大坡度。'),
    unit: '‰',
    limit: { rule: 'gradient', side: 'max' },
    range: 'zero or more',
    inZones: true,
  },
  minGradeLength: {
    label: phrase('Min. grade length', '最小坡段长度'),
    explanation: phrase(
      'The least distance between PVIs; the two end grades are exempt.',
      '相邻变坡点的最小间距；两端坡段不受此限。',
    ),
    unit: 'm',
    limit: { rule: 'grade-length', side: 'min' },
    range: 'zero or more',
    inZones: true,
  },
  curveThreshold: {
    label: phrase('Curve above', '设竖曲线坡度差'),
    explanation: phrase('A change of gradient above this needs a vertical curve.', '坡度差大于此值时须设竖曲线。'),
    unit: '‰',
    limit: { rule: 'curve-missing', side: 'max' },
    range: 'zero or more',
    inZones: true,
  },
  minRadius: {
    label: phrase('Min. radius', '最小半径'),
    explanation: phrase('The smallest radius of a vertical curve.', '竖曲线的最小半径。'),
    unit: 'm',
    limit: { rule: 'radius', side: 'min' },
    range: 'above zero',
    inZones: true,
  },
  maxRadius: {
    label: phrase('Max. radius', '最大半径'),
    explanation: phrase('The largest radius of a vertical curve.', '竖曲线的最大半径。'),
    unit: 'm',
    limit: { rule: 'radius', side: 'max' },
    range: 'above zero',
  },
  radiusStep: {
    label: phrase('Radius step', '半径步长'),
    explanation: phrase(
      'Fits use the minimum radius plus whole steps of this.',
      '拟合所用半径为最小半径加此步长的整数倍。',
    ),
    unit: 'm',
    range: 'above zero',
  },
  minCrestRadius: {
    label: phrase('Min. crest radius', '凸形最小半径'),
    explanation: phrase('Replaces the minimum radius over a crest.', '在凸形竖曲线处代替最小半径。'),
    unit: 'm',
    limit: { rule: 'radius', side: 'min' },
    range: 'above zero',
    isOptional: true,
    inZones: true,
  },
  minSagRadius: {
    label: phrase('Min. sag radius', '凹形最小半径'),
    explanation: phrase('Replaces the minimum radius in a sag.', '在凹形竖曲线处代替最小半径。'),
    unit: 'm',
    limit: { rule: 'radius', side: 'min' },
    range: 'above zero',
    isOptional: true,
    inZones: true,
  },
  zoneClearance: {
    label: phrase('Turnout clearance', '距道岔净距'),
    explanation: phrase(
      'Curves and PVIs keep this far from turnouts and other no-curve zones.',
      '竖曲线和变坡点与道岔等禁设竖曲线区段的最小距离。',
    ),
    unit: 'm',
    limit: { rule: 'curve-in-zone', side: 'min' },
    range: 'zero or more',
    isOptional: true,
  },
  maxGradientChange: {
    label: phrase('Max. change', '最大坡度差'),
    explanation: phrase('The largest change of gradient at a PVI.', '变坡点处允许的最大坡度差。'),
    unit: '‰',
    limit: { rule: 'gradient-change', side: 'max' },
    range: 'zero or more',
    isOptional: true,
  },
  minGradientChange: {
    label: phrase('Min. change', '最小坡度差'),
    explanation: phrase('Every PVI changes the gradient by at least this.', '每个变坡点的坡度差不得小于此值。'),
    unit: '‰',
    limit: { rule: 'gradient-change', side: 'min' },
    range: 'zero or more',
    isOptional: true,
  },
  minCurveLength: {
    label: phrase('Min. curve length', '最小竖曲线长度'),
    explanation: phrase('The shortest vertical curve.', '竖曲线的最小长度。'),
    unit: 'm',
    limit: { rule: 'curve-length', side: 'min' },
    range: 'zero or more',
    isOptional: true,
  },
  minStraight: {
    label: phrase('Min. straight', '最小夹坡段长度'),
    explanation: phrase('The least distance between two vertical curves.', '相邻两竖曲线之间的最小距离。'),
    unit: 'm',
    limit: { rule: 'curve-overlap', side: 'min' },
    range: 'zero or more',
    isOptional: true,
  },
} as const satisfies Record<RuleKey, RuleEntry>;

export const RULE_KEYS = Object.keys(RULE_ENTRIES) as RuleKey[];

export const ruleEntry = (key: RuleKey): RuleEntry => RULE_ENTRIES[key];

export type ZoneRuleKey = {
  [Key in RuleKey]: (typeof RULE_ENTRIES)[Key] extends { inZones: true } ? Key : never;
}[RuleKey];

export const ZONE_RULE_KEYS = RULE_KEYS.filter((key) => ruleEntry(key).inZones) as ZoneRuleKey[];

export const STATION_RULES: Rules = {
  maxGradient: 12,
  curveThreshold: 4,
  minRadius: 5000,
  maxRadius: 30000,
  radiusStep: 100,
  minGradeLength: 200,
  maxRaise: 0.15,
  maxLower: 0.03,
};
