import type { Job } from '../profile/setup';
import type { FitMethod } from './fit-settings';
import type { Group, Project, Track } from './project';

/** Without the ties to tracks that can still move: what a bound for this track alone holds for. */
export function withHeldTiesOnly<Tied extends Job>(job: Tied): Tied {
  return job.neighbours ? { ...job, neighbours: job.neighbours.filter(({ isHeld }) => isHeld) } : job;
}

/**
 * What is fitted in one go, for the tracks with these ids. The optimal fit takes a group as one where all of it is
 * asked for. Any other track is fitted alone, and follows its neighbours' designs. Held tracks are left out.
 */
export function fitUnitsOf({ tracks }: Project, ids: readonly string[], method: FitMethod): Group[] {
  const unitOf = (track: Track): Group => {
    const { group } = track;
    const isJoint = method === 'optimal' && group?.jobs.every(({ id }) => ids.includes(id));
    return group && isJoint ? group : { jobs: [track], ties: [] };
  };
  return [...new Set(tracks.filter(({ id, setup }) => ids.includes(id) && !setup.held).map(unitOf))];
}
