/** Limits on a design: metres, and per mille for gradients. */
export interface Rules {
  maxGradient: number;
  /** A change of gradient above this needs a vertical curve. */
  curveThreshold: number;
  minRadius: number;
  maxRadius: number;
  /** Fits use `minRadius` plus a multiple of this. */
  radiusStep: number;
  minGradeLength: number;
  maxRaise: number;
  /** Negative for a minimum lift. */
  maxLower: number;
  /** Between two curves; 0 if absent. */
  minStraight?: number;
  maxGradientChange?: number;
  minCurveLength?: number;
}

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
] as const;
export type RuleId = (typeof RULE_IDS)[number];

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
