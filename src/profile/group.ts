import { type Assessment, checkDesign } from './check';
import type { Design } from './design';
import type { Job } from './setup';
import { type Neighbour, reversed, type TieSpan } from './tie';

export interface GroupTie extends TieSpan {
  /** Indices into the group's jobs. */
  tracks: [number, number];
}

/** Tracks joined by ties, to be fitted as one. Held tracks are no members: they are the members' `neighbours`. */
export interface GroupJob {
  jobs: Job[];
  /** With their waivers resolved. */
  ties: GroupTie[];
}

/** One member's job, with the other members as further neighbours at these designs. */
export function memberJob({ jobs, ties }: GroupJob, member: number, designs: readonly (Design | null)[]): Job {
  const members = ties.flatMap(({ tracks: [first, second], ...span }): Neighbour[] => {
    if (first !== member && second !== member) return [];
    const other = first === member ? second : first;
    const { id: trackId = String(other + 1), name: trackName = trackId } = jobs[other];
    return [
      { ...(first === member ? span : reversed(span)), trackId, trackName, vertices: designs[other], isHeld: false },
    ];
  });
  return { ...jobs[member], neighbours: [...(jobs[member].neighbours ?? []), ...members] };
}

export interface GroupAssessment {
  feasible: boolean;
  /** The sum of the members'. */
  objectiveM: number;
  /** One for each member. A broken tie is a violation of both its tracks. */
  members: Assessment[];
}

export function checkGroup(designs: readonly Design[], group: GroupJob): GroupAssessment {
  const members = designs.map((design, member) => checkDesign(design, memberJob(group, member, designs)));
  return {
    feasible: members.every(({ feasible }) => feasible),
    objectiveM: members.reduce((sum, { objectiveM }) => sum + objectiveM, 0),
    members,
  };
}
