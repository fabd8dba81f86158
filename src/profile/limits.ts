import type { Job, Setup } from './setup';
import { firstAbove, firstAtLeast } from './sorted';
import type { Survey } from './survey';
import { LENGTH_TOLERANCE_M } from './units';
import { forbidsCurves, type Zone } from './zones';

/** The allowed lift at each survey point, whether or not it is ignored. */
export interface Corridor {
  maxRaiseM: Float64Array;
  maxLowerM: Float64Array;
}

function limitPerPoint({ survey, setup }: Job, key: 'maxRaise' | 'maxLower'): Float64Array {
  const limitsM = new Float64Array(survey.chainagesM.length).fill(setup.rules[key]);
  const limiting = setup.zones.flatMap((zone) => (zone[key] === undefined ? [] : [{ ...zone, limitM: zone[key] }]));
  // Loosest first, so that the tightest is written last.
  for (const { from, to, limitM } of limiting.sort((a, b) => b.limitM - a.limitM)) {
    limitsM.fill(limitM, firstAtLeast(survey.chainagesM, from), firstAbove(survey.chainagesM, to));
  }
  return limitsM;
}

/** A point on a zone's edge is inside it. */
export function corridorOf(job: Job): Corridor {
  return { maxRaiseM: limitPerPoint(job, 'maxRaise'), maxLowerM: limitPerPoint(job, 'maxLower') };
}

const lastCorridors = new WeakMap<Survey, { limits: string; corridor: Corridor }>();

/** `corridorOf` for those who only read it: every design and every frame of a drag share one. */
export function sharedCorridorOf(job: Job): Corridor {
  const { zones, rules } = job.setup;
  const limiting = zones.filter((zone) => zone.maxRaise !== undefined || zone.maxLower !== undefined);
  const limits = [
    rules.maxRaise,
    rules.maxLower,
    ...limiting.map((zone) => [zone.from, zone.to, zone.maxRaise, zone.maxLower]),
  ].join();
  const last = lastCorridors.get(job.survey);
  if (last?.limits === limits) return last.corridor;
  const corridor = corridorOf(job);
  lastCorridors.set(job.survey, { limits, corridor });
  return corridor;
}

/** The steepest gradient allowed on a grade: the tightest limit that holds anywhere along it. */
export function maxGradientPermille({ zones, rules }: Setup, fromM: number, toM: number): number {
  const limiting = zones
    .filter((zone) => zone.maxGradient !== undefined)
    .filter(({ from, to }) => to > fromM + LENGTH_TOLERANCE_M && from < toM - LENGTH_TOLERANCE_M)
    .sort((a, b) => a.from - b.from);
  let limitPermille = Infinity;
  let coveredToM = fromM;
  for (const zone of limiting) {
    limitPermille = Math.min(limitPermille, zone.maxGradient ?? Infinity);
    if (zone.from <= coveredToM + LENGTH_TOLERANCE_M) coveredToM = Math.max(coveredToM, zone.to);
  }
  const allInZones = limiting.length > 0 && coveredToM >= toM - LENGTH_TOLERANCE_M;
  return allInZones ? limitPermille : Math.min(limitPermille, rules.maxGradient);
}

/** How far a curve at a PVI may reach each way before a no-curve zone. Negative inside one. */
export function curveRoomM(zones: readonly Zone[], chainageM: number): { behindM: number; aheadM: number } {
  let behindM = Infinity;
  let aheadM = Infinity;
  for (const zone of zones) {
    if (!forbidsCurves(zone)) continue;
    if (chainageM >= (zone.from + zone.to) / 2) behindM = Math.min(behindM, chainageM - zone.to);
    else aheadM = Math.min(aheadM, zone.from - chainageM);
  }
  return { behindM, aheadM };
}
