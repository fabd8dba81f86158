import { describeError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { type Fitted, jobOfFit, readyToFit, withFit } from '../../project/fit-edits';
import type { FitMethod } from '../../project/fit-settings';
import type { Track } from '../../project/project';
import { runInPool } from '../../worker/client';
import { editProject, useDocument } from '../document';
import { currentLanguage, usePreferences } from '../preferences';
import { examineFits, type Subject } from './examine';
import { settingsFor } from './fit';
import { beginActivity, jobOf, type TrackResult, useRuns } from './state';

export const FIT_ALL = phrase('Fit all tracks', '拟合全部股道');

/** Fits every track in parallel, as one undo step. A track without PVIs has them found first. */
export async function fitAllTracks(method: FitMethod): Promise<void> {
  const tracks = useDocument.getState().finished.tracks.map(readyToFit);
  const activity = beginActivity('fitting', FIT_ALL);
  const fits = new Map<string, Fitted>();
  const subjects: Subject[] = [];
  let results = tracks.map(({ id }): TrackResult => ({ trackId: id, state: 'waiting' }));
  useRuns.setState({ yard: results });

  const fitTrack = async (track: Track): Promise<TrackResult> => {
    const job = jobOf(track);
    const settings = settingsFor(method, track.setup.pvis.length === 0 ? { kind: 'find' } : undefined);
    try {
      const { vertices, fit } = await runInPool((api) => api.fit(job, settings), activity.signal);
      fits.set(track.id, { vertices, fit });
      subjects.push({ trackId: track.id, job: jobOfFit(job, vertices, settings), vertices, isOptimal: true });
      return { trackId: track.id, state: 'fitted' };
    } catch (error) {
      if (activity.signal.aborted) return { trackId: track.id, state: 'stopped' };
      return { trackId: track.id, state: 'failed', error: describeError(error) };
    }
  };
  await Promise.all(
    tracks.map(async (track, index) => {
      const result = await fitTrack(track);
      results = results.with(index, result);
      activity.setFraction(results.filter(({ state }) => state !== 'waiting').length / results.length);
      if (useRuns.getState().yard) useRuns.setState({ yard: results });
    }),
  );

  if (fits.size > 0 && activity.isWanted()) {
    const withItsFit = (track: Track) => {
      const fitted = fits.get(track.id);
      return fitted ? withFit(readyToFit(track), fitted, currentLanguage()) : track;
    };
    editProject(FIT_ALL, (project) => ({ ...project, tracks: project.tracks.map(withItsFit) }));
  }
  activity.end();
  if (method === 'optimal' && !activity.signal.aborted) await examineFits(subjects, usePreferences.getState().prove);
}
