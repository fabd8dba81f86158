import { tightestMargins } from '../../profile/margins';
import { type Phrase, phrase } from '../../profile/phrase';
import type { RuleId } from '../../profile/rules';
import { describeViolation, RULE_NAMES, type Violation } from '../../profile/violation';
import { forbidsCurves, ZONE_KIND_NAMES } from '../../profile/zones';
import { assess } from '../../project/assess';
import type { Track } from '../../project/project';
import { exportedDesignOf } from '../export/export-job';
import { type Cell, type Column, chainageColumns, figure, type Table } from './table';

const CENTIMETRES = { unit: 'cm', factor: 100, decimals: 2 };
const METRES = { unit: 'm', factor: 1, decimals: 3 };
const PER_MILLE = { unit: '‰', factor: 1, decimals: 3 };

function scaleOf(rule: RuleId) {
  if (['raise', 'lower', 'start', 'end'].includes(rule)) return CENTIMETRES;
  return ['gradient', 'gradient-change', 'curve-missing'].includes(rule) ? PER_MILLE : METRES;
}

function ruleFigure(rule: RuleId, value: number) {
  const { factor, decimals } = scaleOf(rule);
  return figure(value * factor, decimals);
}

function findingColumns(findings: readonly Violation[]): Column[] {
  return [
    { heading: phrase('Rule', '规则'), cell: (row) => RULE_NAMES[findings[row].rule] },
    { heading: phrase('Unit', '单位'), cell: (row) => scaleOf(findings[row].rule).unit },
    { heading: phrase('Limit', '限值'), cell: (row) => ruleFigure(findings[row].rule, findings[row].limit) },
    { heading: phrase('Value', '实际值'), cell: (row) => ruleFigure(findings[row].rule, findings[row].value) },
  ];
}

/** Each rule where the design comes closest to it or breaks it most. */
export function marginTable(track: Track): Table {
  const margins = tightestMargins(assess(exportedDesignOf(track).vertices, track), track);
  const breaksRule = (row: number) => margins[row].margin < -margins[row].tolerance;
  return {
    rowCount: margins.length,
    columns: [
      ...findingColumns(margins),
      { heading: phrase('Margin', '余量'), cell: (row) => ruleFigure(margins[row].rule, margins[row].margin) },
      ...chainageColumns(track.stationing, (row) => margins[row].chainage),
      {
        heading: phrase('Verdict', '结论'),
        cell: (row) => (breaksRule(row) ? phrase('BROKEN', '超限') : phrase('Met', '满足')),
      },
    ],
    breaksRule,
  };
}

export function violationTable(track: Track): Table {
  const { violations } = assess(exportedDesignOf(track).vertices, track);
  return {
    rowCount: violations.length,
    columns: [
      ...findingColumns(violations),
      { heading: phrase('Violation', '超限情况'), cell: (row) => describeViolation(violations[row], track.stationing) },
    ],
  };
}

export function zoneTable({ setup: { zones }, stationing }: Track): Table {
  const centimetres = (limitM = NaN) => figure(limitM * 100, 1);
  return {
    rowCount: zones.length,
    columns: [
      { heading: phrase('Kind', '类型'), cell: (row) => ZONE_KIND_NAMES[zones[row].kind] },
      { heading: phrase('Name', '名称'), cell: (row) => zones[row].name ?? null },
      ...chainageColumns(stationing, (row) => zones[row].from, phrase('From', '起点')),
      ...chainageColumns(stationing, (row) => zones[row].to, phrase('To', '终点')),
      {
        heading: phrase('Curves', '竖曲线'),
        cell: (row) => (forbidsCurves(zones[row]) ? phrase('Forbidden', '禁止') : phrase('Allowed', '允许')),
      },
      { heading: phrase('Maximum raising (cm)', '最大抬道量 (cm)'), cell: (row) => centimetres(zones[row].maxRaise) },
      { heading: phrase('Maximum lowering (cm)', '最大落道量 (cm)'), cell: (row) => centimetres(zones[row].maxLower) },
      { heading: phrase('Maximum gradient (‰)', '最大坡度 (‰)'), cell: (row) => figure(zones[row].maxGradient, 2) },
    ],
  };
}

/** Every value of the set-up, including the rules that this design gives no occasion to measure. */
export function settingTable({ setup }: Track): Table {
  const { rules, rounding, weights } = setup;
  const condition = (end: 'start' | 'end') => (setup[end] === 'pinned' ? phrase('Yes', '是') : phrase('No', '否'));
  const inUnit = ({ en, zh }: Phrase, unit: string) => phrase(`${en} (${unit})`, `${zh} (${unit})`);
  const settings: [Phrase, Cell][] = [
    [inUnit(RULE_NAMES.raise, 'cm'), figure(rules.maxRaise * 100, 1)],
    [inUnit(RULE_NAMES.lower, 'cm'), figure(rules.maxLower * 100, 1)],
    [inUnit(RULE_NAMES.gradient, '‰'), figure(rules.maxGradient, 2)],
    [inUnit(RULE_NAMES['gradient-change'], '‰'), figure(rules.maxGradientChange, 2)],
    [inUnit(RULE_NAMES['grade-length'], 'm'), figure(rules.minGradeLength, 1)],
    [phrase('Curve required above a change of (‰)', '须设竖曲线的坡度差 (‰)'), figure(rules.curveThreshold, 2)],
    [phrase('Minimum radius (m)', '最小半径 (m)'), figure(rules.minRadius, 0)],
    [phrase('Maximum radius (m)', '最大半径 (m)'), figure(rules.maxRadius, 0)],
    [phrase('Radius step (m)', '半径步长 (m)'), figure(rules.radiusStep, 0)],
    [inUnit(RULE_NAMES['curve-length'], 'm'), figure(rules.minCurveLength, 1)],
    [inUnit(RULE_NAMES['curve-overlap'], 'm'), figure(rules.minStraight, 1)],
    [RULE_NAMES.start, condition('start')],
    [RULE_NAMES.end, condition('end')],
    [phrase('Gradient step (‰)', '坡度取整步长 (‰)'), figure(rounding.gradient, 3)],
    [phrase('Weight of raising', '抬道权重'), figure(weights.raise, 2)],
    [phrase('Weight of lowering', '落道权重'), figure(weights.lower, 2)],
  ];
  const given = settings.filter(([, value]) => value !== null);
  return {
    rowCount: given.length,
    columns: [
      { heading: phrase('Setting', '参数'), cell: (row) => given[row][0] },
      { heading: phrase('Value', '取值'), cell: (row) => given[row][1] },
    ],
  };
}
