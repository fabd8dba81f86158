import { formatChainage } from '../../profile/chainage-text';
import { applyCure, type Cure } from '../../profile/conflict';
import { phrase } from '../../profile/phrase';
import { isWithin } from '../search/excerpt';
import { type Allowance, canAllow } from './allowances';
import { type Easing, easingsNear, freeing, lockedChainagesM, pinnedEnds, unlocking } from './easings';
import type { Fault } from './faults';
import type { Remedy, Trials } from './remedy';
import { joinClauses } from './words';

const RULE_OF_KEY = {
  maxRaise: 'raise',
  maxLower: 'lower',
  maxGradient: 'gradient',
  noCurve: 'curve-in-zone',
} as const;

/** An allowance of more lift than this is no cure that anyone would use, if there is another. */
const MOST_USEFUL_LIFT_M = 1;

export const allowing = (allowances: Allowance[], edit?: Cure): Remedy => ({
  allowances,
  edit,
  rules: allowances.map(({ key }) => RULE_OF_KEY[key]),
});

/** Eases one limit on lift alone. */
function oneSided(trials: Trials, side: 'raise' | 'lower'): Remedy[] {
  const { violations, allowances } = trials.refit(trials.setup, trials.setup, { yielding: [side] });
  const isUseful = allowances.every(({ value }) => Number(value) <= MOST_USEFUL_LIFT_M);
  return violations.length > 0 && violations.every(({ rule }) => rule === side) && isUseful
    ? [allowing(allowances)]
    : [];
}

/** The fewest steps of an easing that give a legal design, by halving. */
function leastEasing(trials: Trials, { rules, steps, edit, ease }: Easing): Remedy[] {
  if (!trials.isLegalUnder(ease(trials.setup, steps))) return [];
  let [tooFew, enough] = [0, steps];
  while (enough - tooFew > 1) {
    const middle = Math.floor((tooFew + enough) / 2);
    if (trials.isLegalUnder(ease(trials.setup, middle))) enough = middle;
    else tooFew = middle;
  }
  if (edit) return [{ allowances: [], edit: edit(enough), rules }];
  const { allowances } = trials.refit(ease(trials.setup, enough), trials.setup);
  return allowances.length > 0 ? [{ allowances, rules }] : [];
}

/** Curves where none is required, which a fit places only when their radii are locked. */
function extraCurves(trials: Trials): Remedy[] {
  const { job, setup } = trials;
  const { design, violations } = trials.refit(setup, setup, { optionalCurves: true });
  if (violations.length > 0) return [];
  const curved = job.setup.pvis.flatMap((pvi) => {
    const radius = design.find(({ chainage }) => chainage === pvi.chainage)?.radius;
    return radius && pvi.radius === undefined && isWithin(trials.scope, pvi.chainage) ? [{ ...pvi, radius }] : [];
  });
  return curved.map((pvi) => {
    const place = formatChainage(pvi.chainage, job.stationing, 2);
    const description = phrase(
      `Lock a curve of radius ${pvi.radius} m at ${place}`,
      `在 ${place} 处设半径 ${pvi.radius} m 的竖曲线并锁定`,
    );
    return { allowances: [], edit: { description, removePvis: [pvi.chainage], addPvis: [pvi] }, rules: [] };
  });
}

/** Both limits on lift, and failing that the locks and pinned ends too: with those gone, some design is always legal. */
function lastResort(trials: Trials): Remedy[] {
  const { job, scope } = trials;
  const lockedM = lockedChainagesM(job, scope);
  const releases = [...(lockedM.length > 0 ? [unlocking(job, lockedM)] : []), ...pinnedEnds(job, scope).map(freeing)];
  const release: Cure = {
    ...releases[0],
    change: Object.assign({}, ...releases.map(({ change }) => change)),
    description: joinClauses(releases.map(({ description }) => description)),
  };
  for (const edit of releases.length > 0 ? [undefined, release] : [undefined]) {
    const setup = edit ? applyCure(trials.setup, edit) : trials.setup;
    const { violations, allowances } = trials.refit(setup, setup, { yielding: ['raise', 'lower'] });
    if (violations.every(canAllow) && (edit || allowances.length > 0)) return [allowing(allowances, edit)];
  }
  return [];
}

/** Allows just what the least-violating design does, where zones and a freed end can. */
function asItStandsRemedy(fault: Fault, allowances: Allowance[]): Remedy[] {
  const others = fault.violations.filter((violation) => !canAllow(violation));
  if (others.length === 0) return [allowing(allowances)];
  const [{ rule }] = others;
  return others.length === 1 && (rule === 'start' || rule === 'end') ? [allowing(allowances, freeing(rule))] : [];
}

const keyOf = ({ allowances, edit }: Remedy) =>
  JSON.stringify([allowances.map(({ key, from, to }) => [key, from, to]), edit?.description.en]);

/** Remedies for a fault in the levels. `asItStands` allows what the least-violating design does there. */
export function levelRemedies(trials: Trials, asItStands: Allowance[], isThorough: boolean): Remedy[] {
  const { job, fault, scope } = trials;
  const standing = asItStandsRemedy(fault, asItStands);
  if (!isThorough && standing.length > 0) return standing;
  const eased = [
    ...oneSided(trials, 'lower'),
    ...oneSided(trials, 'raise'),
    ...easingsNear(job, scope).flatMap((easing) => leastEasing(trials, easing)),
    ...extraCurves(trials),
  ].filter((remedy) => trials.isLegalUnder(trials.eased(remedy)));
  const remedies = [...standing, ...eased];
  const distinct = remedies.filter(
    (remedy, at) => remedies.findIndex((other) => keyOf(other) === keyOf(remedy)) === at,
  );
  return distinct.some(isLocal) ? distinct : [...lastResort(trials), ...distinct];
}

/** A remedy that leaves the rest of the line's rules alone, so that it can go with any other. */
export const isLocal = ({ edit }: Remedy) => !edit?.rules && !edit?.change?.rounding;
