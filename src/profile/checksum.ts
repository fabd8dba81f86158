import { type Job, plannedVertices } from './setup';
import type { Survey } from './survey';
import { forbidsCurves } from './zones';

/** Two 32-bit multiplicative hashes: enough to notice a change, not meant to resist forgery. */
function checksum(parts: readonly ArrayLike<number>[]): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (const words of parts) {
    for (let index = 0; index < words.length; index++) {
      low = Math.imul(low ^ words[index], 0x85ebca6b);
      low ^= low >>> 15;
      high = Math.imul(high ^ words[index], 0xc2b2ae35) + low;
      high ^= high >>> 13;
    }
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}

/** Adding 0 turns -0 into 0, as saving to JSON does. */
const wordsOf = (values: Float64Array) => new Uint32Array(values.map((value) => value + 0).buffer);

const surveyChecksums = new WeakMap<Survey, string>();

export function surveyChecksum(survey: Survey): string {
  let known = surveyChecksums.get(survey);
  if (known === undefined) {
    known = checksum([wordsOf(survey.chainagesM), wordsOf(survey.elevationsM), survey.ignored]);
    surveyChecksums.set(survey, known);
  }
  return known;
}

/** Changes when anything that decides legality or cost does. Names and rounding do not count. */
export function limitsChecksum(job: Job): string {
  const { zones, rules, start, end, weights } = job.setup;
  const canonical = JSON.stringify([
    surveyChecksum(job.survey),
    plannedVertices(job).map((pvi) => [
      pvi.chainage,
      pvi.elevation,
      pvi.radius === null ? 0 : pvi.radius,
      pvi.gradient,
    ]),
    zones.map((zone) => [zone.from, zone.to, forbidsCurves(zone), zone.maxRaise, zone.maxLower, zone.maxGradient]),
    Object.entries(rules)
      .filter(([, value]) => value !== undefined)
      .sort(([a], [b]) => (a < b ? -1 : 1)),
    [start, end, weights.raise, weights.lower],
  ]);
  return checksum([Array.from(canonical, (character) => character.charCodeAt(0))]);
}

/** Changes when a fit of the job may. */
export function jobChecksum(job: Job): string {
  return `${limitsChecksum(job)}/${job.setup.rounding.gradient ?? 0}`;
}
