import { checkDesign } from '../../profile/check';
import { checkGroup, type GroupJob, memberJob } from '../../profile/group';
import { replacedAt } from '../../profile/lists';
import { roundToStep } from '../../profile/units';
import { dive, FOLLOWING_DEPTH, type SteppedGrade } from './dive';
import { copyOf, type Draft, designOf } from './draft';
import { designsOf, type Fitting, withTolerances } from './fitting';
import { sweep, wholePartsOf } from './improve';
import { hasFixedPoint } from './lattice';
import { hasLockedSlope, type Latitude, type PricedTrack } from './priced-track';
import { partOf, regionAround, regionCost } from './region';
import { boundedTrack, isRounded, latticeOf, stepSlopeOf, TIED_START_STEP_M, withPlay } from './round-track';
import { roundedDraft, unroundedGrades } from './rounding';
import { wholeOf } from './span';
import { TIGHT_TOLERANCE_M } from './ties';

/**
 * How much of its tolerance a tight tie keeps while the slopes under it are rounded, in one try after another.
 * What the slopes use up is lost to the levels, which whole steps elsewhere must then hit all the more exactly.
 */
const SHARES_FOR_SLOPES = [0.75, 0.4, 0.95, 0.15];
const QUICK_SHARE_FOR_SLOPES = 0.5;
const MOST_LEFT_FOR_LEVELS_M = 0.001;
const SETTLE_STEP_M = 0.002;

interface Rounding {
  group: GroupJob;
  latitude: Latitude;
  isQuick: boolean;
}

/** Breadth first, so that each member but the first is tied to one before it. */
function membersInTurn({ jobs, ties }: GroupJob): number[] {
  const reached = new Set([0]);
  for (const member of reached) {
    for (const { tracks } of ties) if (tracks.includes(member)) for (const end of tracks) reached.add(end);
  }
  return [...new Set([...reached, ...jobs.keys()])].filter((member) => isRounded(jobs[member]));
}

function steppedGrades(group: GroupJob, { tracks }: Fitting, member: number): SteppedGrade[] {
  const free = [...tracks[member].grades.keys()].filter((grade) => !hasLockedSlope(tracks[member], grade));
  return free.map((grade) => ({ member, grade, stepSlope: stepSlopeOf(group.jobs[member]) }));
}

/** Whether free grades run from one fixed level to another. Only the lattice can find steps that add up to that. */
function mustClose(track: PricedTrack): boolean {
  const fixed = [...track.vertices.keys()].filter((vertex) => !Number.isNaN(track.vertices[vertex].fixedLevelM));
  return fixed.slice(1).some((vertex) => !hasLockedSlope(track, vertex - 1));
}

function frozen(track: PricedTrack, { levelsM }: Draft): PricedTrack {
  return { ...track, vertices: track.vertices.map((vertex, at) => ({ ...vertex, fixedLevelM: levelsM[at] })) };
}

/** Clears the solver's last digits from the slopes that a dive narrowed, and from a start that nothing fixes. */
function tidy({ vertices, grades, points }: PricedTrack, { levelsM }: Draft): void {
  const isFree = vertices.every(({ fixedLevelM }) => Number.isNaN(fixedLevelM));
  const slopes = grades.map(({ leastSlope, mostSlope, lengthM }, at) =>
    leastSlope === mostSlope ? leastSlope : (levelsM[at + 1] - levelsM[at]) / lengthM,
  );
  if (isFree && !hasFixedPoint(points, 0, points.chainagesM.length))
    levelsM[0] = roundToStep(levelsM[0], TIED_START_STEP_M);
  grades.forEach(({ lengthM }, at) => {
    if (Number.isNaN(vertices[at + 1].fixedLevelM)) levelsM[at + 1] = levelsM[at] + slopes[at] * lengthM;
  });
}

function memberCost(fitting: Fitting, member: number): number {
  return regionCost(fitting, regionAround(fitting, partOf(member, wholeOf(fitting.tracks[member])), 0));
}

/** One member rounded on the lattice, between its neighbours as they are. */
function onLattice(
  { group, latitude, isQuick }: Rounding,
  fitting: Fitting,
  track: PricedTrack,
  member: number,
): Draft {
  const job = memberJob(group, member, designsOf(fitting));
  return roundedDraft(boundedTrack(job, track, latitude), fitting.drafts[member], latticeOf(job, track), 0, isQuick);
}

/** Rounds a member again on the lattice around a guide, and keeps that if it is better. */
function polish(rounding: Rounding, fitting: Fitting, member: number, guide: Draft): void {
  const job = memberJob(rounding.group, member, designsOf(fitting));
  const track = fitting.tracks[member];
  const judge = (draft: Draft) => {
    const { feasible, objectiveM } = checkDesign(designOf(track, draft), job);
    const drafts = replacedAt(fitting.drafts, member, draft);
    const cost = feasible ? objectiveM : memberCost({ ...fitting, drafts }, member);
    return {
      draft,
      faults: Number(!feasible),
      unrounded: unroundedGrades(track, draft, stepSlopeOf(job)).length,
      cost,
    };
  };
  const before = judge(fitting.drafts[member]);
  if (rounding.isQuick && before.faults === 0) return;
  const after = judge(
    onLattice(rounding, { ...fitting, drafts: replacedAt(fitting.drafts, member, guide) }, track, member),
  );
  const change = after.faults - before.faults || after.unrounded - before.unrounded || after.cost - before.cost;
  if (change < 0) fitting.drafts[member] = after.draft;
}

/** Rounded drafts of all members. Their tight ties keep `shareForSlopes` of their tolerance until late. */
function dived(rounding: Rounding, fitting: Fitting, shareForSlopes: number, isQuick: boolean): Draft[] {
  const members = membersInTurn(rounding.group);
  const closing = members.filter((member) => mustClose(fitting.tracks[member]));
  const grades = members
    .filter((member) => !closing.includes(member))
    .flatMap((member) => steppedGrades(rounding.group, fitting, member));
  // Grades under tight ties have the fewest choices, so they go first.
  const isTight = ({ member, grade }: SteppedGrade) =>
    fitting.cellsOn[member][grade].some(({ toleranceM }) => toleranceM < TIGHT_TOLERANCE_M);
  const diving = withTolerances(
    { ...fitting, tracks: fitting.tracks.map(withPlay), drafts: fitting.drafts.map(copyOf) },
    ({ toleranceM }) => Math.max(shareForSlopes * toleranceM, toleranceM - MOST_LEFT_FOR_LEVELS_M),
  );
  const settleAll = () => sweep(diving, wholePartsOf(diving), SETTLE_STEP_M);
  settleAll();
  for (const member of closing) {
    diving.drafts[member] = onLattice(rounding, diving, fitting.tracks[member], member);
    diving.tracks[member] = frozen(diving.tracks[member], diving.drafts[member]);
    sweep(diving, [partOf(member, wholeOf(diving.tracks[member]))], SETTLE_STEP_M, FOLLOWING_DEPTH);
  }
  dive(diving, grades.filter(isTight), isQuick);
  // Two tidied starts can each move by half a step, and the checker allows for only one of them.
  diving.cellsOn = withTolerances(fitting, ({ toleranceM }) => toleranceM - TIED_START_STEP_M / 2).cellsOn;
  settleAll();
  dive(
    diving,
    grades.filter((grade) => !isTight(grade)),
    isQuick,
  );
  settleAll();
  for (const member of members) tidy(diving.tracks[member], diving.drafts[member]);
  return diving.drafts;
}

/**
 * Rounds the gradients of tracks that are tied to each other. The lattice sees one track at a time, and would leave
 * the next no legal way to follow. So a dive, which sees them all, goes first.
 */
export function roundGroup(group: GroupJob, fitting: Fitting, latitude: Latitude, isQuick: boolean): Draft[] {
  const rounding = { group, latitude, isQuick };
  const mayBeLegal = checkGroup(designsOf(fitting), group).feasible;
  let best = { drafts: fitting.drafts, cost: Infinity };
  for (const share of isQuick ? [QUICK_SHARE_FOR_SLOPES] : SHARES_FOR_SLOPES) {
    const drafts = dived(rounding, fitting, share, isQuick || !mayBeLegal);
    const rounded = { ...fitting, drafts };
    // The dive may have strayed further from the unrounded drafts than the lattice looks, so each guides in turn.
    for (const guides of [fitting.drafts, drafts]) {
      for (const member of membersInTurn(group)) polish(rounding, rounded, member, guides[member]);
    }
    if (!mayBeLegal || checkGroup(designsOf(rounded), group).feasible) return drafts;
    const cost = drafts.reduce((sum, _, member) => sum + memberCost(rounded, member), 0);
    if (cost < best.cost) best = { drafts, cost };
  }
  return best.drafts;
}
