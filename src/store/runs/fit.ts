import { proxy } from 'comlink';
import { applyCure, type Cure } from '../../profile/conflict';
import { type Phrase, phrase } from '../../profile/phrase';
import { describeFit, type Fitted, fitName, jobOfFit, readyToFit, withFit } from '../../project/fit-edits';
import type { FitMethod, FitSettings, PviSearch } from '../../project/fit-settings';
import { activeDesignOf, type Track } from '../../project/project';
import { runInPool } from '../../worker/client';
import type { JudgedDesign, StreamedProgress } from '../../worker/fit-api';
import { currentTrack, editTrack, gestureEnded, type TrackChange } from '../document';
import { notify, notifyError } from '../notices';
import { currentLanguage, usePreferences } from '../preferences';
import { usePreview } from '../preview';
import { examineFits } from './examine';
import { beginActivity, type Improvement, jobOf, type LastRun, type RunningActivity, useRuns } from './state';

/** Bounds the memory that a long line's replay takes. */
const MOST_KEPT_VERTICES = 500_000;
const REDRAW_MS = 100;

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

/** Keeps every improvement but redraws only now and then, so that watching leaves the processor to the run. */
function streamTo(run: LastRun, activity: RunningActivity) {
  let improvements: Improvement[] = [];
  let received = 0;
  let fraction: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let delayMs = 0;
  const draw = () => {
    timer = undefined;
    delayMs = REDRAW_MS;
    if (!activity.isWanted()) return;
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
      timer ??= setTimeout(draw, delayMs);
    },
    close(): Improvement[] {
      clearTimeout(timer);
      usePreview.setState({ preview: null });
      return improvements;
    },
  };
}

/** Whatever the user did to the track during the run stays as they left it, and the fit then shows as stale. */
function withLateFit(now: Track, started: Track, { job, settings }: LastRun, fitted: Fitted): Track {
  const placed = withFit(now.setup === started.setup ? { ...now, setup: job.setup } : now, fitted, currentLanguage());
  const active = activeDesignOf(now);
  if (!active || active.fit || active.vertices === activeDesignOf(started)?.vertices) return placed;
  const { en, zh } = fitName(settings);
  notify(phrase(`${en} has finished, and is in the list of designs.`, `“${zh}”已完成，见方案列表。`));
  return { ...placed, setup: now.setup, activeDesignId: active.id };
}

/** Puts a fit in its track as one undo step; an optimal one is then proven. `started` is the track before the run. */
export function takeFit(run: LastRun, fitted: Fitted, started?: Track): void {
  const { trackId, job, settings } = run;
  const place: TrackChange = (now) =>
    started ? withLateFit(now, started, run, fitted) : withFit(now, fitted, currentLanguage());
  const isTaken = editTrack(fitLabel(settings), place, trackId);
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
  const activity = beginActivity('fitting', fitLabel(settings), track.id);
  const stream = streamTo(run, activity);
  const startedMs = performance.now();
  const base = activeDesignOf(track)?.vertices;
  let outcome: (Fitted & { alternatives: JudgedDesign[] }) | undefined;
  try {
    outcome = await runInPool((api) => api.fit(run.job, settings, base, proxy(stream.receive)), activity.signal);
  } catch (error) {
    if (!activity.signal.aborted) notifyError(error);
  }
  const seconds = (performance.now() - startedMs) / 1000;
  await gestureEnded();
  const improvements = stream.close();
  activity.end();
  const bestSoFar = improvements.at(-1);
  if (!outcome && bestSoFar) {
    const { vertices, fit } = describeFit(run.job, bestSoFar.vertices, settings, seconds);
    outcome = { vertices, fit: { ...fit, stopped: true }, alternatives: [] };
  }
  if (!outcome || !activity.isWanted()) return;
  useRuns.setState({
    last: { ...run, improvements, alternatives: outcome.alternatives, seconds: outcome.fit.seconds },
  });
  takeFit(run, outcome, before);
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
