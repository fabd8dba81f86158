import type { Design, Vertex } from '../../profile/design';
import { checkGroup, type GroupJob, memberJob } from '../../profile/group';
import { seededRandom } from '../../profile/random';
import type { Job } from '../../profile/setup';
import { surveyExtent } from '../../profile/survey';
import { validateJob } from '../../profile/validate-job';
import { fitOptimalGroup } from '../optimal/fit-optimal';
import { type Counted, chooseCount } from './choose-count';
import { FIRM_M, refitAll, startSearch } from './descent';
import { type Draft, designOf, pviCount } from './draft';
import { budgetOf } from './find-pvis';
import { jobAtPvisOf } from './finish';
import { polishedDraft } from './polish';
import { refineRound, startRefining } from './refine-pvis';
import { objectivePerCost, spaceOf, withLockedPvis } from './space';
import { TieSprings } from './tie-springs';

/** One track of a group under search. */
export type Member = Pick<Counted, 'search' | 'round' | 'priceM' | 'isStraight'>;

export interface GroupSearchOptions {
  /** Gets the best designs so far, one for each member. */
  onImprove?: (designs: Vertex[][]) => void;
  /** From 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/**
 * Of a tie's springs in each round, in points' worth of pull for a metre. The weakest is about what a grade's own points
 * resist with. They slacken once on the way, so that PVIs which stiff springs have wedged in can move again.
 */
const STIFFNESSES = [1000, 2000, 4000, 8000, 500, 1500, 4000, 8000];
/** Refits of every member in a round. The middle one also moves PVIs about, once the springs have taken the strain. */
const SWEEPS = 8;
const MOST_BINDING_ROUNDS = 3;

/** A member's search from its survey alone. */
export function memberToFind(job: Job, maxPvis: number | undefined, optionalCurves?: boolean): Member {
  const locked = withLockedPvis(job);
  validateJob(locked);
  const { length } = locked.setup.pvis;
  return chooseCount(spaceOf(job, optionalCurves), surveyExtent(job.survey), budgetOf(length, length, maxPvis));
}

/** A member's search from a design, whose PVIs may each move by `withinM`. */
export function memberToRefine(job: Job, design: Design, withinM: number, optionalCurves?: boolean): Member {
  const random = seededRandom(1);
  const { search } = startRefining(job, design, { withinM, optionalCurves });
  return { search, round: (each) => refineRound(each, random), priceM: 0, isStraight: false };
}

/** Drafts with the group's optimal fit at their chainages, as the checker judges it. */
interface Fit {
  drafts: readonly Draft[];
  designs: Vertex[][];
  /** The objective, and the price of every PVI. */
  scoreM: number;
  /** The number of violations on each member. */
  faults: number[];
}

function fitAt(group: GroupJob, members: readonly Member[], drafts: readonly Draft[], effort: 'full' | 'live'): Fit {
  const { optionalCurves } = members[0].search.space;
  const starts = drafts.map(designOf);
  const jobs = group.jobs.map((job, member) => jobAtPvisOf(job, starts[member]));
  const designs = fitOptimalGroup({ ...group, jobs }, { starts, effort, optionalCurves });
  const { objectiveM, members: verdicts } = checkGroup(designs, group);
  const fitted = drafts.map((draft, member) =>
    draft.map((vertex, at) => ({
      ...vertex,
      levelM: designs[member][at].elevation,
      radiusM: designs[member][at].radius ?? 0,
    })),
  );
  const scoreM = members.reduce(
    (sum, { priceM, search }, member) => sum + priceM * objectivePerCost(search.space) * pviCount(drafts[member]),
    objectiveM,
  );
  return { drafts: fitted, designs, scoreM, faults: verdicts.map(({ violations }) => violations.length) };
}

function isBetter(fit: Fit, than: Fit): boolean {
  const moreFaults = fit.faults.reduce((sum, faults, member) => sum + faults - than.faults[member], 0);
  return (moreFaults || fit.scoreM - than.scoreM) < 0;
}

/** The members' drafts after each round with the ties as springs. */
function* sprungRounds(group: GroupJob, members: readonly Member[]): Generator<Draft[]> {
  const springs = new TieSprings(
    group,
    members.map(({ search }) => search),
  );
  const searches = members.map(({ search: { found, draft } }, member) =>
    startSearch({ space: springs.spaces[member], found }, draft, FIRM_M),
  );
  for (const stiffness of STIFFNESSES) {
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      searches.forEach((search, member) => {
        springs.aim(member, stiffness);
        refitAll(search);
        if (sweep === SWEEPS / 2 && !members[member].isStraight) members[member].round(search);
        springs.moved(member, search.draft);
      });
      springs.tighten(stiffness);
    }
    yield searches.map(({ draft }) => draft);
  }
}

/** Each member searched once more from a fit, bound by its ties to the others as they stand. */
function bindingRound(group: GroupJob, members: readonly Member[], { drafts, designs, faults }: Fit): Draft[] {
  const standing = [...designs];
  return members.map(({ search: { space, found }, round, isStraight }, member) => {
    const bound = spaceOf(memberJob(group, member, standing), space.optionalCurves);
    const search = startSearch({ space: bound, found }, drafts[member], FIRM_M);
    if (!isStraight || faults[member] > 0) round(search);
    const draft = polishedDraft(search);
    standing[member] = designOf(draft);
    return draft;
  });
}

/**
 * Chooses the PVIs of tied tracks, searching one track at a time. A tight tie to a track that stands still would pin
 * each where it is, so at first the ties are springs, and only the last rounds are bound by them. The result is the
 * best optimal fit of the whole group at the PVIs of any round, or at those that the members came with.
 */
export function searchGroup(group: GroupJob, members: readonly Member[], options: GroupSearchOptions = {}): Vertex[][] {
  let best = fitAt(
    group,
    members,
    members.map(({ search }) => search.draft),
    'full',
  );
  options.onImprove?.(best.designs);
  let offers = 0;
  const offer = (drafts: readonly Draft[], effort: 'full' | 'live') => {
    const fit = fitAt(group, members, drafts, effort);
    options.onProgress?.(++offers / (STIFFNESSES.length + 2 + MOST_BINDING_ROUNDS));
    if (!isBetter(fit, best)) return false;
    best = fit;
    options.onImprove?.(best.designs);
    return true;
  };
  for (const drafts of sprungRounds(group, members)) offer(drafts, 'live');
  offer(best.drafts, 'full');
  for (let done = 0; done < MOST_BINDING_ROUNDS && offer(bindingRound(group, members, best), 'full'); done++);
  options.onProgress?.(1);
  return best.designs;
}
