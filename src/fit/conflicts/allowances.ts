import type { Assessment } from '../../profile/check';
import type { Cure } from '../../profile/conflict';
import type { Job } from '../../profile/setup';
import { firstAbove, firstAtLeast } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import { LENGTH_TOLERANCE_M, roundToStep } from '../../profile/units';
import type { Violation } from '../../profile/violation';
import { forbidsCurves, type Zone } from '../../profile/zones';
import { runsOf } from './faults';

/** A limit eased on one stretch: the zone's key and its new value. */
export type Allowance = Stretch & {
  /** The places at fault, which the stretch encloses with a little to spare. */
  places: Stretch;
} & ({ key: 'maxRaise' | 'maxLower' | 'maxGradient'; value: number } | { key: 'noCurve'; value: false });

const LIFT_STEP_M = 0.001;
const GRADIENT_STEP_PERMILLE = 0.01;
/** Points at fault this close share a zone. */
const SAME_ZONE_M = 45;
const ZONE_MARGIN_M = 5;

const roundedUp = (value: number, step: number) => roundToStep(Math.ceil(value / step - 1e-6) * step, step);
const toCm = (lengthM: number, round: (value: number) => number) => round(lengthM * 100) / 100;

function liftAllowance({ survey }: Job, { liftsM }: Assessment, run: Violation[]): Allowance {
  const { chainagesM, ignored } = survey;
  const places = { from: run[0].chainage, to: run[run.length - 1].chainage };
  const [first, end] = [firstAtLeast(chainagesM, places.from), firstAbove(chainagesM, places.to)];
  const sign = run[0].rule === 'raise' ? 1 : -1;
  let neededM = -Infinity;
  for (let point = first; point < end; point++) if (!ignored[point]) neededM = Math.max(neededM, sign * liftsM[point]);
  // Beyond an end of the survey too: a cut zone's edge must not fall on the point.
  const marginM = (gapM: number) => (Number.isNaN(gapM) ? ZONE_MARGIN_M : Math.min(gapM / 4, ZONE_MARGIN_M));
  return {
    key: sign > 0 ? 'maxRaise' : 'maxLower',
    value: roundedUp(neededM, LIFT_STEP_M) || 0,
    from: places.from - marginM(places.from - chainagesM[first - 1]),
    to: places.to + marginM(chainagesM[end] - places.to),
    places,
  };
}

function geometryAllowances({ rule, chainage, from = chainage, to = chainage, value }: Violation): Allowance[] {
  const places = { from, to };
  if (rule === 'gradient')
    return [{ key: 'maxGradient', value: roundedUp(value, GRADIENT_STEP_PERMILLE), from, to, places }];
  if (rule !== 'curve-in-zone') return [];
  return [{ key: 'noCurve', value: false, from: toCm(from, Math.floor), to: toCm(to, Math.ceil), places }];
}

/** Whether a zone can allow a violation. */
export const canAllow = ({ rule }: Violation) => ['raise', 'lower', 'gradient', 'curve-in-zone'].includes(rule);

/** The least easing under which these violations of an assessed design are none. */
export function allowancesFor(job: Job, assessment: Assessment, violations: readonly Violation[]): Allowance[] {
  const liftRuns = (['raise', 'lower'] as const).flatMap((wanted) =>
    runsOf(
      violations.filter(({ rule }) => rule === wanted),
      (before, { chainage }) => chainage - before.chainage <= SAME_ZONE_M,
    ),
  );
  const lifts = liftRuns.map((run) => liftAllowance(job, assessment, run));
  return mergeAllowances([...lifts, ...violations.flatMap(geometryAllowances)]);
}

const hull = (a: Stretch, b: Stretch): Stretch => ({ from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) });

/** Joins overlapping allowances of one kind at the looser value, as otherwise the tighter would hold. */
export function mergeAllowances(allowances: readonly Allowance[]): Allowance[] {
  const merged: Allowance[] = [];
  for (const allowance of allowances.toSorted((a, b) => a.from - b.from)) {
    const index = merged.findLastIndex(({ key }) => key === allowance.key);
    const before = merged[index];
    if (before && (allowance.from < before.to || allowance.from === before.from)) {
      const looser = before.value > allowance.value ? before : allowance;
      merged[index] = { ...looser, ...hull(before, allowance), places: hull(before.places, allowance.places) };
    } else merged.push(allowance);
  }
  return merged;
}

/** Whether a zone would overrule an allowance, and so has to be cut. */
export function overrules(zone: Zone, allowance: Allowance): boolean {
  const isLiftLimit = allowance.key === 'maxRaise' || allowance.key === 'maxLower';
  const overlapM = Math.min(zone.to - allowance.from, allowance.to - zone.from);
  if (overlapM < (isLiftLimit ? 0 : LENGTH_TOLERANCE_M)) return false;
  return allowance.key === 'noCurve' ? forbidsCurves(zone) : (zone[allowance.key] ?? Infinity) < allowance.value;
}

/** The zone without the limits that are eased, and pieces that keep each of them outside the eased stretches. */
function cut(zone: Zone, holes: readonly Allowance[]): Zone[] {
  const rest = { ...zone };
  const pieces: Zone[] = [];
  for (const [key, ofKey] of groupedByKey(holes)) {
    const kept = key === 'noCurve' ? { noCurve: true } : { [key]: zone[key] };
    const edgesM = [zone.from, ...ofKey.flatMap(({ from, to }) => [from, to]), zone.to];
    for (let at = 0; at < edgesM.length; at += 2) {
      const [from, to] = [edgesM[at], edgesM[at + 1]];
      if (from < to) pieces.push({ kind: 'other', ...(zone.name && { name: zone.name }), from, to, ...kept });
    }
    if (key === 'noCurve') rest.noCurve = false;
    else delete rest[key];
  }
  return [rest, ...pieces];
}

function groupedByKey(allowances: readonly Allowance[]): [Allowance['key'], Allowance[]][] {
  const keys = [...new Set(allowances.map(({ key }) => key))];
  return keys.map((wanted) => [wanted, allowances.filter(({ key }) => key === wanted)]);
}

/** The change of zones that grants merged allowances. Making it twice changes nothing more. */
export function zoneChange(zones: readonly Zone[], allowances: readonly Allowance[]): Omit<Cure, 'description'> {
  if (allowances.length === 0) return {};
  const inTheWay = zones.filter((zone) => allowances.some((allowance) => overrules(zone, allowance)));
  const addZones = [
    ...inTheWay.flatMap((zone) =>
      cut(
        zone,
        allowances.filter((allowance) => overrules(zone, allowance)),
      ),
    ),
    ...allowances.flatMap(({ key, value, from, to }): Zone[] =>
      key === 'noCurve' ? [] : [{ kind: 'other', from, to, [key]: value }],
    ),
  ];
  return { removeZones: [...inTheWay, ...addZones], addZones };
}
