import { type Assessment, checkDesign } from '../../profile/check';
import { applyCure } from '../../profile/conflict';
import type { Design } from '../../profile/design';
import type { Job } from '../../profile/setup';
import { type SteepStretch, steepStretches } from '../../profile/steep-survey';
import type { Latitude } from '../optimal/priced-track';
import { isWithin, widened } from '../search/excerpt';
import { findSpikes, type Spike } from '../search/spikes';
import { suggestPvi } from '../search/suggest-pvi';
import { faultsOf, isLift } from './faults';
import { layoutRemedies } from './layout-remedies';
import { levelRemedies } from './level-remedies';
import { allOtherPvis, clustersOf, otherPvis } from './other-pvis';
import { type Remedy, type StandingFault, Trials } from './trials';
import { isReasonableLift, waiversFor } from './waivers';

/** One fault of a track, and what might be done about it. */
export interface Proposal {
  job: Job;
  assessment: Assessment;
  fault: StandingFault;
  /** The best first. */
  remedies: Remedy[];
  /** The suspect points that are to blame. */
  spikes: Spike[];
  /** Where the survey is steeper than the rules allow. */
  steep: SteepStretch[];
}

/** With rounded gradients each trial refits the whole line, so past this many vertices in all, one waiver each must do. */
const MOST_ROUNDED_TRIAL_VERTICES = 300;

/** On a longer line, one stubborn place is no reason to replace every PVI. */
const MOST_PVIS_FOUND_AGAIN = 300;

export const keepsRules = ({ waivers, edit }: Remedy) => waivers.length === 0 && !edit?.change?.rounding;
const waivesOnlyGradient = ({ waivers }: Remedy) =>
  waivers.length > 0 && waivers.every(({ rule }) => rule === 'gradient');
const ignoredByM = ({ remedies }: Pick<Proposal, 'remedies'>) => remedies[0]?.edit?.ignorePoints ?? [];

function insertAfterKeeping(remedies: Remedy[], remedy: Remedy): void {
  remedies.splice(remedies.filter((other) => keepsRules(other) || other.edit?.ignorePoints).length, 0, remedy);
}

/** Adds the remedies that change PVIs. One fault takes the smallest change that cures it; several near ones share one. */
function proposePvis(job: Job, design: Design, proposals: readonly Proposal[], latitude: Latitude): void {
  const withoutSuspects = applyCure(job, { ignorePoints: proposals.flatMap(ignoredByM) });
  const open = proposals.filter((proposal) => ignoredByM(proposal).length === 0);
  for (const cluster of clustersOf(
    design,
    open.map(({ fault, remedies }) => ({ ...fault, remedies })),
  )) {
    const [{ kind, remedies, ...stretch }] = cluster;
    if (cluster.length === 1) {
      const onePviMore = kind !== 'layout' && job.setup.pvis.length > 0 && suggestPvi(withoutSuspects, design, stretch);
      if (onePviMore) insertAfterKeeping(remedies, { waivers: [], edit: onePviMore });
      if (remedies.some(keepsRules)) continue;
    }
    const shared = otherPvis(withoutSuspects, design, cluster, latitude);
    if (!shared) continue;
    const isBest = keepsRules(shared) || !cluster.every((one) => one.remedies.some(keepsRules));
    for (const one of cluster) {
      if (isBest) one.remedies.unshift(shared);
      else insertAfterKeeping(one.remedies, shared);
    }
  }
}

/**
 * Nothing is waived where finding all PVIs again would keep the rules. True where that is now the first remedy of one
 * track's proposals, apart from those that ignore a point.
 */
export function proposeAllPvis(proposals: readonly Proposal[], latitude: Latitude): boolean {
  const open = proposals.filter((proposal) => ignoredByM(proposal).length === 0);
  if (open.every(({ remedies }) => remedies[0]?.waivers.length === 0)) return false;
  const { job } = open[0];
  if (job.setup.pvis.length > MOST_PVIS_FOUND_AGAIN || open.some(({ steep }) => steep.length > 0)) return false;
  const remedy = allOtherPvis(applyCure(job, { ignorePoints: proposals.flatMap(ignoredByM) }), latitude);
  if (remedy) for (const { remedies } of open) remedies.unshift(remedy);
  return remedy !== undefined;
}

/** The faults of a track's least-violating design, each with remedies that were tried on its own stretch. */
export function propose(job: Job, design: Design, latitude: Latitude): Proposal[] {
  const assessment = checkDesign(design, job);
  const faults = faultsOf(job, assessment).map((fault) => ({
    ...fault,
    waivers: waiversFor(job, assessment, fault.violations),
  }));
  if (faults.length === 0) return [];
  const isThorough =
    job.setup.rounding.gradient === undefined || faults.length * design.length <= MOST_ROUNDED_TRIAL_VERTICES;
  const [allSpikes, allSteep] = [findSpikes(job.survey), steepStretches(job)];
  const placeM = ({ index }: Spike) => job.survey.chainagesM[index];
  const proposals = faults.map((fault) => {
    const others = faults.filter((other) => other !== fault);
    const trials = new Trials(job, design, fault, others, latitude);
    const near = allSpikes.filter((spike) => isWithin(widened(design, fault, 1), placeM(spike)));
    const tried =
      fault.kind === 'layout' ? layoutRemedies(trials) : levelRemedies(trials, near.map(placeM), isThorough);
    const remedies = tried.filter(({ waivers }) => waivers.every((waiver) => isReasonableLift(job, waiver)));
    const isAtFault = (atM: number) =>
      job.setup.pvis.length > 0 && fault.violations.some((one) => isLift(one) && one.chainage === atM);
    const spikes = near.filter((spike) => ignoredByM({ remedies }).includes(placeM(spike)) || isAtFault(placeM(spike)));
    const steep = spikes.length > 0 ? [] : allSteep.filter(({ from, to }) => to >= fault.from && from <= fault.to);
    // A steep track is better left steep than lifted out of its bed.
    if (steep.length > 0) remedies.sort((a, b) => Number(waivesOnlyGradient(b)) - Number(waivesOnlyGradient(a)));
    return { job, assessment, fault, remedies, spikes, steep };
  });
  proposePvis(job, design, proposals, latitude);
  return proposals;
}
