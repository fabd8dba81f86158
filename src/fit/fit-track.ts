import type { Design } from '../profile/design';
import { setupWithPvisOf } from '../profile/locks';
import type { Language } from '../profile/phrase';
import { validateJob } from '../profile/validate-job';
import { withBound, withConflicts, withFit } from '../project/fit-edits';
import type { FitSettings } from '../project/fit-settings';
import { activeDesignOf, type Track } from '../project/project';
import { examine, type Findings } from './examine';
import { runFit } from './run-fit';

interface Options {
  prove: boolean;
  language: Language;
  onFindings?: (findings: Findings) => void;
}

/** The track with a new active fit and what is proven about it, for callers that can wait. */
export async function fitTrack(track: Track, settings: FitSettings, options: Options): Promise<Track> {
  const outcome = runFit(track, settings, { base: activeDesignOf(track)?.vertices });
  let fitted = withFit(track, outcome, options.language);
  const isOptimal = settings.method === 'optimal';
  const { lowerBoundM, conflicts } = await examine(fitted, outcome.vertices, { ...options, isOptimal });
  if (lowerBoundM !== undefined) fitted = withBound(fitted, fitted, lowerBoundM);
  return conflicts ? withConflicts(fitted, outcome.vertices, conflicts) : fitted;
}

/** The track with a bound for the PVIs of a design made elsewhere, where one can be proven. */
export async function proveDesign(track: Track, design: Design, onFindings?: Options['onFindings']): Promise<Track> {
  const job = { ...track, setup: setupWithPvisOf(design, track) };
  validateJob(job);
  const { lowerBoundM } = await examine(job, design, { isOptimal: false, prove: true, onFindings });
  return lowerBoundM === undefined ? track : withBound(track, job, lowerBoundM);
}
