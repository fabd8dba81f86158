import { formatChainage } from '../../profile/chainage-text';
import { applyCure, type Cure } from '../../profile/conflict';
import { phrase } from '../../profile/phrase';
import type { Latitude } from '../optimal/priced-track';
import { isWithin } from '../search/excerpt';
import { type Easing, easingsNear, together } from './easings';
import { finerRoundings, ignoring, lockedChainagesM, unlocking } from './edits';
import { isValid } from './layout-remedies';
import type { Remedy, Trials } from './trials';
import { isReasonable } from './waivers';

const keeping = (edit: Cure): Remedy => ({ waivers: [], edit });

/** An edit, with the waivers that are still needed after it; none where those would be unreasonable. */
function withWaiversAfter(trials: Trials, edit?: Cure, latitude?: Latitude): Remedy[] {
  const job = applyCure(trials.job, edit ?? {});
  if (edit && !isValid(job)) return [];
  const { violations, waivers } = trials.refit(job, job, latitude);
  return violations.every(isReasonable) && (edit || waivers.length > 0) ? [{ waivers, edit }] : [];
}

/** Ignores no more of the suspect points than it must. */
function ignoringSuspects(trials: Trials, suspectsM: readonly number[]): Remedy[] {
  if (suspectsM.length === 0) return [];
  const remedyFor = (chainagesM: number[]) => withWaiversAfter(trials, ignoring(trials.job, chainagesM));
  let needed = [...suspectsM];
  const [{ waivers } = { waivers: null }] = remedyFor(needed);
  if (!waivers) return [];
  for (const suspectM of suspectsM) {
    const fewer = needed.filter((chainageM) => chainageM !== suspectM);
    const { violations, waivers: then } = trials.refit(applyCure(trials.job, { ignorePoints: fewer }));
    if (violations.every(isReasonable) && JSON.stringify(then) === JSON.stringify(waivers)) needed = fewer;
  }
  return needed.length > 0 ? remedyFor(needed) : [];
}

/** Waives one limit on lift alone. */
function oneSided(trials: Trials, side: 'raise' | 'lower'): Remedy[] {
  const remedies = withWaiversAfter(trials, undefined, { yielding: [side] });
  return remedies.filter(({ waivers }) => waivers.every(({ rule }) => rule === side));
}

/** The fewest steps of an easing that give a legal design, by bisection, and then only where that design uses them. */
function leastEasing(trials: Trials, easing: Easing): Remedy[] {
  const refitAt = (step: number) => applyCure(trials.job, { addWaivers: easing.waivers(step) });
  const isEnough = (step: number) => trials.refit(refitAt(step)).violations.length === 0;
  if (!isEnough(easing.steps)) return [];
  let [tooFew, enough] = [0, easing.steps];
  while (enough - tooFew > 1) {
    const middle = Math.floor((tooFew + enough) / 2);
    if (isEnough(middle)) enough = middle;
    else tooFew = middle;
  }
  const { waivers } = trials.refit(refitAt(enough), trials.job);
  return waivers.length > 0 ? [{ waivers }] : [];
}

/** Curves where none is required, which a fit places only when their radii are locked. */
function extraCurves(trials: Trials): Remedy[] {
  const { job, scope } = trials;
  const { design, violations } = trials.refit(job, job, { optionalCurves: true });
  if (violations.length > 0) return [];
  return job.setup.pvis.flatMap((pvi) => {
    const radius = design.find(({ chainage }) => chainage === pvi.chainage)?.radius;
    if (!radius || pvi.radius !== undefined || !isWithin(scope, pvi.chainage)) return [];
    const place = formatChainage(pvi.chainage, job.stationing, 2);
    return keeping({
      description: phrase(
        `Lock a curve of radius ${radius} m at ${place}`,
        `在 ${place} 处设半径 ${radius} m 的竖曲线并锁定`,
      ),
      label: phrase(`Add a curve at ${place}`, `在 ${place} 增设竖曲线`),
      addPvis: [{ ...pvi, radius }],
    });
  });
}

/** Every other rule together, or both limits on lift, and failing that the locks too. */
function lastResort(trials: Trials): Remedy[] {
  const lockedM = lockedChainagesM(trials.job, trials.scope);
  const latitude: Latitude = { yielding: ['raise', 'lower'] };
  const eased = leastEasing(trials, together(easingsNear(trials.job, trials.scope)));
  const remedies = [
    ...eased.filter((remedy) => trials.isCuredBy(remedy)),
    ...withWaiversAfter(trials, undefined, latitude),
  ];
  if (remedies.length > 0 || lockedM.length === 0) return remedies;
  return withWaiversAfter(trials, unlocking(trials.job, lockedM), latitude);
}

const keyOf = ({ waivers, edit }: Remedy) =>
  JSON.stringify([waivers.map(({ rule, from, to }) => [rule, from, to]), edit?.description.en]);

/** Remedies for a fault in the levels or a tie. `suspectsM` are the suspect points on its grades. */
export function levelRemedies(trials: Trials, suspectsM: readonly number[], isThorough: boolean): Remedy[] {
  const { job, fault, scope } = trials;
  const ignored = ignoringSuspects(trials, suspectsM);
  const standing = fault.violations.every(isReasonable) ? [{ waivers: fault.waivers }] : [];
  if (!isThorough && ignored.length + standing.length > 0) return [...ignored, ...standing];
  const cures = (remedy: Remedy) => trials.isCuredBy(remedy);
  const edits = [...extraCurves(trials), ...lockedChainagesM(job, scope).map((atM) => keeping(unlocking(job, [atM])))];
  const eased = [
    ...oneSided(trials, 'lower'),
    ...oneSided(trials, 'raise'),
    ...easingsNear(job, scope).flatMap((easing) =>
      easing.rule === 'tie' && fault.tie ? [] : leastEasing(trials, easing),
    ),
  ];
  const local = [...ignored, ...edits.filter(cures), ...standing, ...eased.filter(cures)];
  // Last, as it changes the whole track.
  const rounding = finerRoundings(job).map(keeping).find(cures);
  return [...(local.length > 0 ? local : lastResort(trials)), ...(rounding ? [rounding] : [])].filter(
    (remedy, at, all) => all.findIndex((other) => keyOf(other) === keyOf(remedy)) === at,
  );
}
