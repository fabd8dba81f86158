import { geometryOf, levelAtM } from '../../profile/geometry';
import { type GroupJob, memberJob } from '../../profile/group';
import type { Job } from '../../profile/setup';
import { LEVEL_TOLERANCE_M, PERMILLE } from '../../profile/units';
import { type Points, withBounds } from '../problem/points';
import { problemOf } from '../problem/problem';
import { copyOf, type Draft } from './draft';
import { designsOf, type Fitting } from './fitting';
import { partsAround, sweep } from './improve';
import type { Lattice } from './lattice-stage';
import { type Latitude, type PricedTrack, pricedTrack } from './priced-track';
import { faultyVertices, partOf } from './region';
import { wholeOf } from './span';
import { TIGHT_TOLERANCE_M } from './ties';

/** Rounds one member's draft, against a track that has its ties as bounds. */
export type RoundOne = (track: PricedTrack, guide: Draft, lattice: Lattice, member: number) => Draft;

/** What leaving the guide costs at each end of a tie that another track must then follow, in usual points. */
const FOLLOWING_COST = 10;
const FOLLOW_STEP_M = 0.01;
const FOLLOW_DEPTH = 2;
/** Whole steps seldom hit one level exactly, so a fixed level gets this much of the checker's tolerance. */
const FIXED_LEVEL_PLAY_M = 0.95 * LEVEL_TOLERANCE_M;

export const isRounded = ({ setup }: Job) => setup.rounding.gradient !== undefined;

function latticeOf({ setup }: Job, track: PricedTrack): Lattice {
  const endIsLocked = setup.endLock?.elevation !== undefined;
  const endMayMiss = !endIsLocked && !Number.isNaN(track.vertices[track.last].fixedLevelM);
  return { stepSlope: (setup.rounding.gradient ?? 0) / PERMILLE, endMayMiss };
}

/** Breadth first, so that each member but the first is tied to one before it. */
function membersFrom({ jobs, ties }: GroupJob, start: number): number[] {
  const reached = new Set([start]);
  for (const member of reached) {
    for (const { tracks } of ties) if (tracks.includes(member)) for (const end of tracks) reached.add(end);
  }
  return [...new Set([...reached, ...jobs.keys()])];
}

function withPlay(points: Points): Points {
  const { leastLiftM, mostLiftM } = points;
  const playM = (point: number) => Math.max(FIXED_LEVEL_PLAY_M - (mostLiftM[point] - leastLiftM[point]) / 2, 0);
  return {
    ...points,
    leastLiftM: leastLiftM.map((liftM, point) => liftM - playM(point)),
    mostLiftM: mostLiftM.map((liftM, point) => liftM + playM(point)),
  };
}

/** A member bounded by those that are `settled`, and drawn to its guide where the others are tightly tied to it. */
function boundedTrack(group: GroupJob, fitting: Fitting, member: number, settled: Set<number>, latitude: Latitude) {
  const designs = designsOf(fitting);
  const job = memberJob(
    group,
    member,
    designs.map((design, other) => (settled.has(other) ? design : null)),
  );
  const { liftPrice } = fitting.tracks[member];
  const guide = geometryOf(designs[member]);
  const aims = (job.neighbours ?? [])
    .filter(({ vertices, tolerance }) => !vertices && tolerance < TIGHT_TOLERANCE_M)
    .flatMap(({ from, to }) => [from, to])
    .map((chainageM) => {
      const aim = { levelM: levelAtM(guide, chainageM), cost: FOLLOWING_COST / liftPrice };
      return { chainageM, minM: -Infinity, maxM: Infinity, marginM: 0, aim };
    });
  const problem = problemOf(job);
  return pricedTrack({ ...problem, points: withPlay(withBounds(problem.points, aims)) }, latitude, liftPrice);
}

function frozen(track: PricedTrack, { levelsM, radiiM }: Draft): PricedTrack {
  const vertices = track.vertices.map((vertex, at) => ({
    ...vertex,
    fixedLevelM: levelsM[at],
    lockedRadiusM: radiiM[at],
  }));
  return { ...track, vertices };
}

/** Rounds the members one by one from `start`. After each, those that are not yet rounded follow it. */
export function roundedInTurn(
  group: GroupJob,
  guide: Fitting,
  start: number,
  latitude: Latitude,
  roundOne: RoundOne,
): Draft[] {
  const fitting = { ...guide, tracks: [...guide.tracks], drafts: guide.drafts.map(copyOf) };
  const settled = new Set<number>();
  for (const member of membersFrom(group, start).filter((each) => isRounded(group.jobs[each]))) {
    const track = boundedTrack(group, fitting, member, settled, latitude);
    fitting.drafts[member] = roundOne(track, fitting.drafts[member], latticeOf(group.jobs[member], track), member);
    settled.add(member);
    if (settled.size === group.jobs.length) break;
    fitting.tracks[member] = frozen(fitting.tracks[member], fitting.drafts[member]);
    sweep(fitting, [partOf(member, wholeOf(track))], FOLLOW_STEP_M, FOLLOW_DEPTH);
    const faulty = fitting.tracks.map((_, other) => (settled.has(other) ? [] : faultyVertices(fitting, other)));
    sweep(fitting, partsAround(fitting, faulty, 3), FOLLOW_STEP_M);
  }
  return fitting.drafts;
}
