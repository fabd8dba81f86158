// Designs of the same name on tied tracks are one design for the station.

import { changeMembers } from './fit-units';
import { findDesign, type Project, type Track } from './project';

/** Makes a design active, and with it each design of the same name on the rest of the track's group. */
export function activateAcrossGroup(project: Project, track: Track, designId: string): Project {
  const name = findDesign(track, designId)?.name;
  return changeMembers(project, track.group ?? { jobs: [track], ties: [] }, (member) => {
    const id = member.id === track.id ? designId : member.designs.find((design) => design.name === name)?.id;
    return id === undefined || id === member.activeDesignId ? member : { ...member, activeDesignId: id };
  });
}

const asChosen = new WeakMap<Track, Map<string, Track>>();

/** The track as it would be tied once this design were chosen, so that a list can judge it among its own kind. */
export function trackWithDesign(project: Project, track: Track, designId: string): Track {
  if (!track.group?.ties.length || designId === track.activeDesignId) return track;
  const known = asChosen.get(track) ?? new Map<string, Track>();
  const chosen =
    known.get(designId) ??
    activateAcrossGroup(project, track, designId).tracks.find(({ id }) => id === track.id) ??
    track;
  asChosen.set(track, known.set(designId, chosen));
  return chosen;
}
