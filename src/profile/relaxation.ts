import { formatChainage } from './chainage-text';
import type { Geometry } from './geometry';
import { corridorOf, limitsOf } from './limits';
import { measureGeometry } from './measure-geometry';
import { measureLevels } from './measure-levels';
import type { TieMeasurement } from './measure-ties';
import { type Phrase, phrase } from './phrase';
import { type RuleId, type Rules, ruleEntry, ZONE_RULE_KEYS } from './rules';
import type { Job, Setup } from './setup';
import type { Stationing } from './stationing';
import type { Stretch } from './survey';
import { LEVEL_TOLERANCE_M } from './units';
import { describeCause, isBroken, type Violation, violationOf } from './violation';
import { covers, type Waiver, waiverReason, waiversOf } from './waiver';
import { forbidsCurves, type Zone, zoneName } from './zones';

/** A place that passes the track's own `limit`, and is legal only through a waiver or a looser zone. */
export interface Relaxation extends Omit<Violation, keyof Stretch>, Stretch {
  reason: Phrase;
  /** Absent where a looser zone allows it. */
  waiver?: Waiver;
}

/** Whether a zone allows, for this rule or for any, what the track's own rules do not. */
function loosens(zone: Zone, rules: Rules, rule?: RuleId): boolean {
  if (zone.kind === 'turnout' && !forbidsCurves(zone) && (rule ?? 'curve-in-zone') === 'curve-in-zone') return true;
  return ZONE_RULE_KEYS.some((key) => {
    const [value, { limit }] = [zone[key], ruleEntry(key)];
    if (value === undefined || (rule && limit?.rule !== rule)) return false;
    const { minRadius, minCrestRadius = minRadius, minSagRadius = minRadius } = rules;
    const own = key === 'minRadius' ? Math.max(minCrestRadius, minSagRadius) : (rules[key] ?? minRadius);
    return limit?.side === 'min' ? value < own : value > own;
  });
}

function explain(passed: Violation, setup: Setup): Relaxation {
  const { rule, chainage, from = chainage, to = chainage } = passed;
  // A rule of the PVI is set at its own chainage, though its place is the whole curve.
  const [fromM, toM] = rule === 'radius' || rule === 'curve-length' ? [chainage, chainage] : [from, to];
  const overlapM = (other: Stretch) => Math.min(other.to, toM) - Math.max(other.from, fromM);
  const mostOverlapping = <Item extends Stretch>(items: Item[]) =>
    items.sort((a, b) => overlapM(b) - overlapM(a)).at(0);
  const waiver = mostOverlapping(
    waiversOf(setup, rule).filter((one) => overlapM(one) > 0 || (fromM === toM && covers(one, fromM))),
  );
  if (waiver) return { ...passed, from, to, reason: waiverReason(waiver), waiver };
  const zone = mostOverlapping(setup.zones.filter((one) => loosens(one, setup.rules, rule)));
  const { en, zh } = zoneName(zone ?? { kind: 'other', from, to });
  return { ...passed, from, to, reason: phrase(`Looser zone: ${en}`, `限值较宽的区段：${zh}`) };
}

/** Neighbouring points that pass the same limit for the same reason are one relaxation, with their worst lift. */
function liftRelaxations(job: Job, liftsM: Float64Array): Relaxation[] {
  const { chainagesM, ignored } = job.survey;
  const [own, inForce] = [corridorOf(job, 'own'), corridorOf(job)];
  const found: Relaxation[] = [];
  for (const [rule, key, sign] of [['raise', 'maxRaiseM', 1] as const, ['lower', 'maxLowerM', -1] as const]) {
    let run: Relaxation | undefined;
    for (let index = 0; index < liftsM.length; index++) {
      if (ignored[index]) continue;
      const sizeM = sign * liftsM[index] - LEVEL_TOLERANCE_M;
      if (!(sizeM > own[key][index] && sizeM <= inForce[key][index])) {
        run = undefined;
        continue;
      }
      const passed = { rule, chainage: chainagesM[index], value: liftsM[index], limit: sign * own[key][index] + 0 };
      const here = explain(passed, job.setup);
      if (run?.limit === here.limit && run.reason.en === here.reason.en && run.waiver === here.waiver) {
        Object.assign(run, sign * here.value > sign * run.value && passed, { to: here.to });
      } else {
        run = here;
        found.push(run);
      }
    }
  }
  return found;
}

function tieRelaxations(ties: readonly TieMeasurement[]): Relaxation[] {
  return ties.flatMap((measured) => {
    const { waived, from, to } = measured.neighbour;
    if (!waived || isBroken(measured) || measured.value <= waived.ownTolerance + LEVEL_TOLERANCE_M) return [];
    const waiver = waived.by;
    return [{ ...violationOf(measured), from, to, limit: waived.ownTolerance, reason: waiverReason(waiver), waiver }];
  });
}

interface Judged {
  geometry: Geometry;
  liftsM: Float64Array;
  violations: readonly Violation[];
  ties: readonly TieMeasurement[];
}

/** Judges the design again by the track's own limits. What breaks only those is a relaxation. */
export function findRelaxations({ geometry, liftsM, violations, ties }: Judged, job: Job): Relaxation[] {
  const { setup } = job;
  const found = tieRelaxations(ties);
  if (setup.waivers?.length || setup.zones.some((zone) => loosens(zone, setup.rules))) {
    const placeOf = ({ rule, chainage, from, subject }: Violation) => `${rule} ${chainage} ${from} ${subject?.en}`;
    const brokenAnyway = new Set(violations.map(placeOf));
    const passed = [
      ...measureGeometry(geometry, limitsOf(setup, 'own'), 'broken'),
      ...measureLevels(geometry, job, 'own').filter(isBroken),
    ].filter((measured) => !brokenAnyway.has(placeOf(measured)));
    found.push(...passed.map((measured) => explain(violationOf(measured), setup)), ...liftRelaxations(job, liftsM));
  }
  return found.sort((a, b) => a.from - b.from);
}

export function describeRelaxation(relaxation: Relaxation, stationing?: Stationing): Phrase {
  const [from, to] = [relaxation.from, relaxation.to].map((chainageM) => formatChainage(chainageM, stationing, 2));
  const [cause, { reason }] = [describeCause(relaxation), relaxation];
  return phrase(
    `${from === to ? from : `${from} to ${to}`}: ${cause.en} (${reason.en})`,
    `${from === to ? from : `${from} 至 ${to}`}：${cause.zh}（${reason.zh}）`,
  );
}
