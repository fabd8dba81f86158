import { placeError } from '../profile/input-error';
import type { Language } from '../profile/phrase';
import type { FitMethod, FitSettings } from '../project/fit-settings';
import { fitUnitsOf, withHeldTiesOnly } from '../project/fit-units';
import { activeDesignOf, type Project, type Track } from '../project/project';
import { changeTrack } from '../project/track-edits';
import type { Findings } from './examine';
import { fitTrack, proveDesign } from './fit-track';

interface Options {
  method: FitMethod;
  /** Chainages in the settings are each track's own. */
  settingsOf: (track: Track) => FitSettings;
  prove: boolean;
  language: Language;
  onFindings?: (findings: Findings) => void;
}

/** The project with a new active fit on each of these tracks, and what is proven about them. */
export async function fitProject(start: Project, ids: readonly string[], options: Options): Promise<Project> {
  let project = start;
  for (const { jobs } of fitUnitsOf(start, ids, options.method)) {
    for (const { id, name } of jobs) {
      try {
        const track = project.tracks.find((one) => one.id === id) as Track;
        const fitted = await fitTrack(track, options.settingsOf(track), {
          ...options,
          prove: options.prove && !track.group?.ties.length,
        });
        project = changeTrack(project, id, () => fitted);
      } catch (error) {
        throw ids.length > 1 ? placeError(name, error) : error;
      }
    }
  }
  return project;
}

/** The project with a bound for the PVIs of these tracks' active designs, where one can be proven. */
export async function proveProject(start: Project, ids: readonly string[]): Promise<Project> {
  let project = start;
  for (const track of fitUnitsOf(start, ids, 'optimal').flatMap(({ jobs }) => jobs)) {
    const design = activeDesignOf(track);
    const proven = design && (await proveDesign(withHeldTiesOnly(track), design.vertices));
    if (proven) project = changeTrack(project, track.id, (one) => ({ ...one, bounds: proven.bounds }));
  }
  return project;
}
