import { checkDesign } from '../../profile/check';
import { applyCure, type Cure } from '../../profile/conflict';
import type { Job } from '../../profile/setup';
import type { Stretch } from '../../profile/survey';
import { fitOptimal } from '../optimal/fit-optimal';
import { allowancesFor, canAllow, mergeAllowances, overrules } from './allowances';
import { isValid } from './layout-remedies';
import { cureOf, type Remedy } from './remedy';

const MOST_REFITS = 4;

const cutsZone = (job: Job, a: Remedy, b: Remedy) =>
  job.setup.zones.some((zone) => [a, b].every(({ allowances }) => allowances.some((one) => overrules(zone, one))));

const overlap = (a: Remedy, b: Remedy) =>
  a.allowances.some((one) =>
    b.allowances.some(({ key, from, to }) => key === one.key && from < one.to && to > one.from),
  );

/** Remedies that cut the same zone, or overlap, would undo each other; each then grants the allowances of all. */
function compatibleCures(job: Job, remedies: readonly Remedy[]): Cure[] {
  const cutting = remedies.map((remedy) => cutsZone(job, remedy, remedy));
  const groups = remedies.map((_, index) => index);
  remedies.forEach((remedy, index) => {
    for (let other = 0; other < index; other++) {
      const [kept, joined] = [groups[other], groups[index]];
      if (kept === joined) continue;
      const clash =
        overlap(remedy, remedies[other]) ||
        (cutting[index] && cutting[other] && cutsZone(job, remedy, remedies[other]));
      if (clash) for (let at = 0; at <= index; at++) if (groups[at] === joined) groups[at] = kept;
    }
  });
  return remedies.map((remedy, index) => {
    const shared = remedies.flatMap(({ allowances }, other) => (groups[other] === groups[index] ? allowances : []));
    return cureOf(job, { ...remedy, allowances: mergeAllowances(shared) });
  });
}

function nearestTo(stretches: readonly Stretch[], chainageM: number): number {
  const distancesM = stretches.map(({ from, to }) => Math.max(from - chainageM, chainageM - to));
  return distancesM.indexOf(Math.min(...distancesM));
}

/**
 * One cure for each stretch, checked together by the very fit that follows them. What that fit still breaks is added
 * to the nearest cure. Null where that does not end in a legal design.
 */
export function verifiedTogether(job: Job, stretches: readonly Stretch[], proposed: readonly Remedy[]): Cure[] | null {
  const remedies = proposed.map((remedy) => ({ ...remedy }));
  for (let refit = 0; refit < MOST_REFITS; refit++) {
    const cures = compatibleCures(job, remedies);
    const cured = { ...job, setup: cures.reduce(applyCure, job.setup) };
    if (!isValid(cured)) return null;
    const assessment = checkDesign(fitOptimal(cured), cured);
    if (assessment.feasible) return cures;
    if (!assessment.violations.every(canAllow)) return null;
    for (const allowance of allowancesFor(cured, assessment, assessment.violations)) {
      const nearest = remedies[nearestTo(stretches, allowance.from)];
      nearest.allowances = [...nearest.allowances, allowance];
    }
  }
  return null;
}
