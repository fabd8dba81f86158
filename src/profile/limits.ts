import type { LevelLimit } from './level-limit';
import { type NoCurveInterval, NoCurveIntervals } from './no-curve';
import { RULE_ENTRIES, RULE_KEYS, type RuleKey, type Rules, ruleEntry } from './rules';
import { type Job, type Setup, waivedEndLiftM } from './setup';
import { SteppedLimit } from './stepped-limit';
import type { Survey } from './survey';
import { covers, WAIVER_REACH_M, waiversOf } from './waiver';
import { forbidsCurves, type Zone } from './zones';

/**
 * `in force` is what a design must meet. `own` leaves out every waiver, and every zone's value that is looser than the
 * track's: a design that passes those has a relaxation.
 */
export type LimitsKind = 'in force' | 'own';

const PVI_KEYS = [
  'curveThreshold',
  'minCrestRadius',
  'minSagRadius',
  'maxRadius',
  'minGradientChange',
  'maxGradientChange',
  'minCurveLength',
] as const;
const GRADE_KEYS = ['maxGradient', 'minGradeLength', 'minStraight'] as const;
const LIFT_KEYS = ['maxRaise', 'maxLower'] as const;
type LimitKey = (typeof PVI_KEYS | typeof GRADE_KEYS | typeof LIFT_KEYS)[number];

/** Metres and per mille, as in `Rules`. A least that is not set is 0, and such a most is Infinity. */
export type PviLimits = Readonly<Record<(typeof PVI_KEYS)[number], number>>;
export type GradeLimits = Readonly<Record<(typeof GRADE_KEYS)[number], number>>;

/** The rules along a track, with its zones and waivers resolved. */
export interface Limits {
  /** The values at the PVI's own chainage. */
  atPvi(chainageM: number): PviLimits;
  /** The tightest values anywhere along the grade. The caller exempts the end grades from `minGradeLength`. */
  onGrade(fromM: number, toM: number): GradeLimits;
  /** One rule's limit along the whole track. */
  stepped: Readonly<Record<LimitKey, SteppedLimit>>;
  noCurve: NoCurveIntervals;
  /** Ascending by start; they may overlap. */
  noCurveIntervals: readonly NoCurveInterval[];
}

function valueIn(rules: Partial<Rules>, key: RuleKey): number | undefined {
  return rules[key] ?? (key === 'minCrestRadius' || key === 'minSagRadius' ? rules.minRadius : undefined);
}

function steppedLimit(setup: Setup, key: LimitKey, kind: LimitsKind): SteppedLimit {
  const { rule, side } = RULE_ENTRIES[key].limit;
  const trackValue = valueIn(setup.rules, key) ?? (side === 'min' ? 0 : Infinity);
  const zones = setup.zones.flatMap((zone) => {
    const value = valueIn(zone, key);
    if (value === undefined) return [];
    const counted = kind === 'own' ? (side === 'min' ? Math.max : Math.min)(value, trackValue) : value;
    return [{ from: zone.from, to: zone.to, value: counted }];
  });
  const waivers = (kind === 'own' ? [] : waiversOf(setup, rule)).map(({ from, to, limit }) => ({
    from: from - WAIVER_REACH_M,
    to: to + WAIVER_REACH_M,
    value: limit,
  }));
  const hasOtherSide = RULE_KEYS.some((other) => {
    const { limit } = ruleEntry(other);
    return limit?.rule === rule && limit.side !== side;
  });
  return new SteppedLimit({ side, trackValue, zones, waivers, waiversOnlyEase: hasOtherSide });
}

function resolve(setup: Setup, kind: LimitsKind): Limits {
  const byKey = <Key extends LimitKey, Value>(keys: readonly Key[], value: (key: Key) => Value) => {
    const values = {} as Record<Key, Value>;
    for (const key of keys) values[key] = value(key);
    return values;
  };
  const stepped = byKey([...PVI_KEYS, ...GRADE_KEYS, ...LIFT_KEYS], (key) => steppedLimit(setup, key, kind));
  const atPvi = (chainageM: number) => byKey(PVI_KEYS, (key) => stepped[key].at(chainageM));
  const onGrade = (fromM: number, toM: number) => byKey(GRADE_KEYS, (key) => stepped[key].along(fromM, toM));
  // Most tracks have one value throughout, and a drag asks at every PVI in every frame.
  const [anyPvi, anyGrade] = [atPvi(0), onGrade(0, 0)];
  const noCurve = new NoCurveIntervals(
    setup.zones.filter((zone) => forbidsCurves(zone) || (kind === 'own' && zone.kind === 'turnout')),
    setup.rules.zoneClearance ?? 0,
    kind === 'own' ? [] : waiversOf(setup, 'curve-in-zone'),
  );
  return {
    atPvi: PVI_KEYS.every((key) => stepped[key].isUniform) ? () => anyPvi : atPvi,
    onGrade: GRADE_KEYS.every((key) => stepped[key].isUniform) ? () => anyGrade : onGrade,
    stepped,
    noCurve,
    noCurveIntervals: noCurve.all,
  };
}

const resolved = new WeakMap<Zone[], Pick<Setup, 'rules' | 'waivers'> & Partial<Record<LimitsKind, Limits>>>();

/** Remembered until the rules, zones or waivers are replaced, so it is cheap to ask again. */
export function limitsOf(setup: Setup, kind: LimitsKind = 'in force'): Limits {
  const { zones, rules, waivers } = setup;
  let known = resolved.get(zones);
  if (known?.rules !== rules || known.waivers !== waivers) {
    known = { rules, waivers };
    resolved.set(zones, known);
  }
  known[kind] ??= resolve(setup, kind);
  return known[kind];
}

/** The allowed lift at each survey point, whether or not it is ignored. */
export interface Corridor {
  maxRaiseM: Float64Array;
  maxLowerM: Float64Array;
}

const corridors = new WeakMap<Survey, Partial<Record<LimitsKind, { signature: string; corridor: Corridor }>>>();

/** Only to be read: every design and every frame of a drag share one. A point on a zone's edge is inside it. */
export function corridorOf({ survey, setup }: Job, kind: LimitsKind = 'in force'): Corridor {
  const { maxRaise, maxLower } = limitsOf(setup, kind).stepped;
  const signature = `${maxRaise.signature}|${maxLower.signature}`;
  const known = corridors.get(survey);
  if (known?.[kind]?.signature === signature) return known[kind].corridor;
  const corridor = { maxRaiseM: maxRaise.atEach(survey.chainagesM), maxLowerM: maxLower.atEach(survey.chainagesM) };
  corridors.set(survey, { ...known, [kind]: { signature, corridor } });
  return corridor;
}

/** The rail levels allowed at one chainage; infinite on a side without a limit. */
export interface LevelRange {
  chainageM: number;
  minM: number;
  maxM: number;
  rule: 'level' | 'start' | 'end';
  /** The set-up's entry, for the rule `level`. */
  limit?: LevelLimit;
}

/** The level limits with their waivers, and each pinned end that a waiver gives some play, ascending by chainage. */
export function levelLimitsOf(job: Job, kind: LimitsKind = 'in force'): LevelRange[] {
  const { survey, setup } = job;
  const waivers = kind === 'own' ? [] : waiversOf(setup, 'level');
  const ranges = (setup.levelLimits ?? []).map((limit): LevelRange => {
    const { chainage: chainageM, min = -Infinity, max = Infinity } = limit;
    const waivedM = waivers.filter((waiver) => covers(waiver, chainageM)).map((waiver) => waiver.limit);
    return { chainageM, minM: Math.min(min, ...waivedM), maxM: Math.max(max, ...waivedM), rule: 'level', limit };
  });
  for (const [rule, index] of [['start', 0] as const, ['end', survey.chainagesM.length - 1] as const]) {
    const liftM = waivedEndLiftM(job, rule);
    if (liftM === null) continue;
    const [levelM, playM] = [survey.elevationsM[index], kind === 'own' ? 0 : liftM];
    ranges.push({ chainageM: survey.chainagesM[index], minM: levelM - playM, maxM: levelM + playM, rule });
  }
  return ranges.sort((a, b) => a.chainageM - b.chainageM);
}
