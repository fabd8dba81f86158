import { atPlace, InputError } from '../profile/input-error';
import { type Language, phrase } from '../profile/phrase';
import type { Setup } from '../profile/setup';
import { validateLimits } from '../profile/validate-job';
import { unusedName } from './design-edits';
import { nextId, type Project, type Track } from './project';

export function updateSetup(track: Track, change: Partial<Setup>): Track {
  return { ...track, setup: { ...track.setup, ...change } };
}

/** The copy stands after the original. */
export function duplicateTrack(project: Project, id: string, language: Language): Project {
  const { tracks } = project;
  const index = tracks.findIndex((track) => track.id === id);
  const { name } = tracks[index];
  const copyName = unusedName(phrase(`${name} copy`, `${name} 副本`)[language], tracks);
  return {
    ...project,
    tracks: tracks.toSpliced(index + 1, 0, { ...tracks[index], id: nextId(tracks), name: copyName }),
  };
}

export function deleteTrack(project: Project, id: string): Project {
  const tracks = project.tracks.filter((track) => track.id !== id);
  if (tracks.length === 0)
    throw new InputError(phrase('A project needs at least one track.', '项目至少需要一条股道。'));
  return { ...project, tracks };
}

/** Gives every track these rules, ends, rounding and weights. PVIs and zones stay each track's own. */
export function applyRulesToAllTracks(project: Project, { rules, start, end, rounding, weights }: Setup): Project {
  const tracks = project.tracks.map((track) => {
    const changed = updateSetup(track, { rules, start, end, rounding, weights });
    atPlace(track.name, () => validateLimits(changed));
    return changed;
  });
  return { ...project, tracks };
}
