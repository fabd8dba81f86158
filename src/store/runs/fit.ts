import { proxy } from 'comlink';
import { applyCure, type Cure } from '../../profile/conflict';
import { type Phrase, phrase } from '../../profile/phrase';
import { describeFit, type Fitted, fitName, jobOfFit, readyToFit, withFit } from '../../project/fit-edits';
import type { FitMethod, FitSettings, PviSearch } from '../../project/fit-settings';
import { activeDesignOf, type Track } from '../../project/project';
import { runInPool } from '../../worker/client';
import type { JudgedDesign, StreamedProgress } from '../../worker/fit-api';
import { currentTrack, editTrack, type TrackChange } from '../document';
import { notifyError } from '../notices';
import { currentLanguage, usePreferences } from '../preferences';
import { usePreview } from '../preview';
import { examineFits } from './examine';
import { beginActivity, type Improvement, jobOf, type LastRun, type RunningActivity, useRuns } from './state';

/** Bounds the memory that a long line's replay takes. */
const MOST_KEPT_VERTICES = 500_000;

/** The method with the user's current parameters for it. */
export function settingsFor(method: FitMethod, search?: PviSearch): FitSettings {
  const { nsga, optionalCurves } = usePreferences.getState();
  return {
    method,
    ...(method === 'nsga' && { nsga }),
    ...(method === 'optimal' && optionalCurves && { optionalCurves }),
    ...(search && { search }),
  };
}

let lastRunId = 0;

export function newRun(track: Track, settings: FitSettings): LastRun {
  const nothingYet = { improvements: [], alternatives: [], seeds: [], seconds: 0 };
  return { id: ++lastRunId, trackId: track.id, job: jobOf(track), settings, ...nothingYet };
}

export function fitLabel(settings: FitSettings): Phrase {
  const { en, zh } = fitName(settings);
  return phrase(`Fit: ${en}`, `拟合：${zh}`);
}

/** Keeps every improvement but redraws once a frame, so that watching does not slow the run. */
function streamTo(run: LastRun, activity: RunningActivity) {
  let improvements: Improvement[] = [];
  let received = 0;
  let fraction: number | undefined;
  let frame = 0;
  const draw = () => {
    frame = 0;
    const best = improvements.at(-1);
    activity.setFraction(fraction);
    useRuns.setState({ last: { ...run, improvements: [...improvements] } });
    if (!best) return;
    usePreview.setState({ preview: { trackId: run.trackId, label: fitName(run.settings), vertices: best.vertices } });
  };
  return {
    receive({ improved, generation, ...progress }: StreamedProgress) {
      if (activity.signal.aborted) return;
      fraction = progress.fraction ?? fraction;
      if (improved) {
        if (improvements.length * improved.vertices.length > MOST_KEPT_VERTICES) {
          improvements = improvements.filter((_, index) => index % 2 === 0);
        }
        improvements.push({ ...improved, step: generation ?? ++received });
      }
      frame ||= requestAnimationFrame(draw);
    },
    close(): Improvement[] {
      cancelAnimationFrame(frame);
      usePreview.setState({ preview: null });
      return improvements;
    },
  };
}

/** Puts a fit in its track as one undo step; an optimal one is then proven. */
export function takeFit(run: LastRun, fitted: Fitted, prepare: TrackChange = (track) => track): void {
  const { trackId, job, settings } = run;
  const isTaken = editTrack(fitLabel(settings), (track) => withFit(prepare(track), fitted, currentLanguage()), trackId);
  if (!isTaken || settings.method !== 'optimal' || fitted.fit.stopped) return;
  const subject = {
    trackId,
    job: jobOfFit(job, fitted.vertices, settings),
    vertices: fitted.vertices,
    isOptimal: true,
  };
  void examineFits([subject], usePreferences.getState().prove);
}

/** Fits the current track. `prepare` changes the track first, in the same undo step. */
export async function startFit(settings: FitSettings, prepare: TrackChange = readyToFit): Promise<void> {
  const before = currentTrack();
  const track = prepare(before);
  const run = newRun(track, settings);
  const activity = beginActivity('fitting', fitLabel(settings));
  const stream = streamTo(run, activity);
  const startedMs = performance.now();
  const base = activeDesignOf(track)?.vertices;
  let outcome: (Fitted & { alternatives: JudgedDesign[] }) | undefined;
  try {
    outcome = await runInPool((api) => api.fit(run.job, settings, base, proxy(stream.receive)), activity.signal);
  } catch (error) {
    if (!activity.signal.aborted) notifyError(error);
  }
  const improvements = stream.close();
  activity.end();
  const bestSoFar = improvements.at(-1);
  if (!outcome && bestSoFar) {
    const { vertices, fit } = describeFit(
      run.job,
      bestSoFar.vertices,
      settings,
      (performance.now() - startedMs) / 1000,
    );
    outcome = { vertices, fit: { ...fit, stopped: true }, alternatives: [] };
  }
  if (!outcome || !activity.isWanted()) return;
  useRuns.setState({
    last: { ...run, improvements, alternatives: outcome.alternatives, seconds: outcome.fit.seconds },
  });
  // A set-up edited during the run stays as the user left it, and the fit shows as stale.
  takeFit(run, outcome, (now) => (now.setup === before.setup ? { ...now, setup: track.setup } : now));
}

/** Takes the design with another number of PVIs from the last search. */
export function takeAlternative(run: LastRun, { vertices }: JudgedDesign): void {
  const search = run.settings.search && { ...run.settings.search, maxPvis: vertices.length - 2 };
  const settings = { ...run.settings, search };
  takeFit({ ...run, settings }, describeFit(run.job, vertices, settings, run.seconds));
}

export function applyCures(cures: Cure[]): Promise<void> {
  return startFit(settingsFor('optimal'), (track) => ({ ...track, setup: cures.reduce(applyCure, track.setup) }));
}
