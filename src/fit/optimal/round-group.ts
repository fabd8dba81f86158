import { checkDesign } from '../../profile/check';
import { checkGroup, type GroupJob, memberJob } from '../../profile/group';
import type { Job } from '../../profile/setup';
import { roundToStep } from '../../profile/units';
import { dive, type SteppedGrade } from './dive';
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
const SHARES_FOR_SLOPES = { quick: [0.5], full: [0.75, 0.4, 0.95, 0.15] };
const MOST_LEFT_FOR_LEVELS_M = 0.001;
const MOST_WASTED_DESCENTS = { quick: 20, full: 100 };
const SETTLE_STEP_M = 0.002;

/** Breadth first, so that each member but the first is tied to one before it. */
function membersInTurn({ jobs, ties }: GroupJob): number[] {
  const reached = new Set([0]);
  for (const member of reached) {
    for (const { tracks } of ties) if (tracks.includes(member)) for (const end of tracks) reached.add(end);
  }
  return [...new Set([...reached, ...jobs.keys()])].filter((member) => isRounded(jobs[member]));
}

/** A member's grades that a dive can round. */
function steppedGrades(job: Job, { tracks }: Fitting, member: number): SteppedGrade[] {
  const track = tracks[member];
  const firstFixed = track.vertices.findIndex(({ fixedLevelM }) => !Number.isNaN(fixedLevelM));
  // From one fixed level to another, only the lattice can find steps that add up.
  const closes = (grade: number) => grade >= firstFixed && !Number.isNaN(track.vertices[grade + 1].fixedLevelM);
  return [...track.grades.keys()]
    .filter((grade) => !hasLockedSlope(track, grade) && !closes(grade))
    .map((grade) => ({ member, grade, stepSlope: stepSlopeOf(job) }));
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

/** Rounds one member on the lattice between its neighbours as they are, and keeps that if it is better. */
function polish(group: GroupJob, fitting: Fitting, member: number, latitude: Latitude, isQuick: boolean): void {
  const job = memberJob(group, member, designsOf(fitting));
  const [track, guide] = [fitting.tracks[member], fitting.drafts[member]];
  const lattice = latticeOf(job, track);
  const judge = (draft: Draft) => {
    fitting.drafts[member] = draft;
    const { feasible, objectiveM } = checkDesign(designOf(track, draft), job);
    return { feasible, cost: feasible ? objectiveM : memberCost(fitting, member) };
  };
  const isOnSteps = unroundedGrades(track, guide, lattice.stepSlope).length === 0;
  const before = judge(guide);
  if (isQuick && isOnSteps && before.feasible) return;
  const after = judge(roundedDraft(boundedTrack(job, track, latitude), guide, lattice, 0, isQuick));
  const isBetter = after.feasible === before.feasible ? after.cost < before.cost : after.feasible;
  if (isOnSteps && !isBetter) fitting.drafts[member] = guide;
}

function dived(fitting: Fitting, grades: SteppedGrade[], shareForSlopes: number, mostWasted: number) {
  const diving = { ...fitting, tracks: fitting.tracks.map(withPlay), drafts: fitting.drafts.map(copyOf) };
  const diveWith = (some: SteppedGrade[], toleranceOf: (toleranceM: number) => number) => {
    diving.cellsOn = withTolerances(fitting, toleranceOf).cellsOn;
    sweep(diving, wholePartsOf(diving), SETTLE_STEP_M);
    dive(diving, some, mostWasted);
  };
  // Grades under tight ties have the fewest choices, so they go first.
  const isTight = ({ member, grade }: SteppedGrade) =>
    fitting.cellsOn[member][grade].some(({ toleranceM }) => toleranceM < TIGHT_TOLERANCE_M);
  diveWith(grades.filter(isTight), (toleranceM) =>
    Math.max(shareForSlopes * toleranceM, toleranceM - MOST_LEFT_FOR_LEVELS_M),
  );
  // Two tidied starts can each move by half a step, and the checker allows for only one of them.
  diveWith(
    grades.filter((grade) => !isTight(grade)),
    (toleranceM) => toleranceM - TIED_START_STEP_M / 2,
  );
  sweep(diving, wholePartsOf(diving), SETTLE_STEP_M);
  return diving;
}

/**
 * Rounds the gradients of tracks that are tied to each other. The lattice sees one track at a time, and would leave
 * the next no legal way to follow. So a dive, which sees them all, goes first.
 */
export function roundGroup(group: GroupJob, fitting: Fitting, latitude: Latitude, isQuick: boolean): Draft[] {
  const effort = isQuick ? 'quick' : 'full';
  const members = membersInTurn(group);
  const grades = members.flatMap((member) => steppedGrades(group.jobs[member], fitting, member));
  const mayBeLegal = checkGroup(designsOf(fitting), group).feasible;
  let best = { drafts: fitting.drafts, cost: Infinity };
  for (const share of SHARES_FOR_SLOPES[effort]) {
    const { tracks, drafts } = dived(fitting, grades, share, MOST_WASTED_DESCENTS[mayBeLegal ? effort : 'quick']);
    const rounded = { ...fitting, drafts };
    for (const member of members) tidy(tracks[member], drafts[member]);
    for (const member of members) polish(group, rounded, member, latitude, isQuick);
    if (!mayBeLegal || checkGroup(designsOf(rounded), group).feasible) return drafts;
    const cost = drafts.reduce((sum, _, member) => sum + memberCost(rounded, member), 0);
    if (cost < best.cost) best = { drafts, cost };
  }
  return best.drafts;
}
