import { fitTrack } from '../fit/fit-track';
import { placeOnTrack } from '../formats/design/place-on-track';
import { readDesigns, selectProfile } from '../formats/design/read-designs';
import { exportFile } from '../formats/export/export-file';
import { type ExportOptions, exportedDesignOf, today } from '../formats/export/export-job';
import type { ExportFormat } from '../formats/export/formats';
import type { InputFile } from '../formats/input-file';
import { readSurveyOrProject } from '../formats/read-survey-or-project';
import { type Report, reportOf } from '../formats/report';
import type { SurveyOptions } from '../formats/survey/options';
import { InputError } from '../profile/input-error';
import { type Language, phrase } from '../profile/phrase';
import { DEFAULT_NSGA_PARAMETERS, FIT_METHODS, type FitSettings, type NsgaParameters } from '../project/fit-settings';
import { type Design, type Track, toPublicTrack, toStoredTrack } from './track';

interface InLanguage {
  /** Of messages and written files. Default `en`. */
  language?: Language;
}

export interface FitOptions extends InLanguage, Partial<Omit<FitSettings, 'nsga'>> {
  /** What is missing takes the paper's value. */
  nsga?: Partial<NsgaParameters>;
  /** Prove the lower bound. By default only for the optimal fit, which is the default method. */
  proof?: boolean;
}

/** Reads a survey or a project file. `notes` lists each guess worth knowing and each row left out. */
export async function readSurvey(
  file: InputFile,
  { language = 'en', ...options }: SurveyOptions & InLanguage = {},
): Promise<{ tracks: Track[]; notes: string[] }> {
  const { tracks, notes } = await readSurveyOrProject(file, options);
  return { tracks: tracks.map(toPublicTrack), notes: notes.map((note) => note[language]) };
}

/** Reads one design profile, by name or position from 1. With a `track`, in that track's chainage. */
export async function readDesign(
  file: InputFile,
  { profile, track, language = 'en' }: { profile?: string | number; track?: Track } & InLanguage = {},
): Promise<Design & { notes: string[] }> {
  const chosen = selectProfile(await readDesigns(file, { stationing: track?.stationing }), profile);
  const { name, vertices, notes } = track ? placeOnTrack(chosen, toStoredTrack(track, language)) : chosen;
  return { name, vertices, notes: notes.map((note) => note[language]) };
}

/** Fits a track on the calling thread. A design that breaks a rule is still returned. */
export async function fit(track: Track, options: FitOptions = {}): Promise<Report> {
  const { method = 'optimal', nsga, search, optionalCurves, language = 'en', proof = method === 'optimal' } = options;
  if (!FIT_METHODS.includes(method)) {
    const known = FIT_METHODS.join(', ');
    throw new InputError(
      phrase(`The method must be one of ${known}, not "${method}".`, `方法须为 ${known} 之一，现为“${method}”。`),
    );
  }
  const parameters = method === 'nsga' ? { ...DEFAULT_NSGA_PARAMETERS, ...nsga } : undefined;
  const settings = { method, nsga: parameters, search, optionalCurves };
  const fitted = await fitTrack(toStoredTrack(track, language), settings, { prove: proof, language });
  return reportOf(exportedDesignOf(fitted), fitted, language);
}

/** Judges a design against a track's survey and rules. */
export function check(track: Track, design: Design, { language = 'en' }: InLanguage = {}): Report {
  const judged = toStoredTrack({ ...track, design }, language);
  return reportOf(exportedDesignOf(judged), judged, language);
}

/** The bytes of one file with each track's `design`. */
export async function write(
  format: ExportFormat,
  tracks: Track[],
  { language = 'en', projectName, ...options }: ExportOptions & InLanguage & { projectName?: string } = {},
): Promise<Uint8Array> {
  const stored = tracks.map((track, index) => toStoredTrack(track, language, index));
  return exportFile(format, {
    projectName: projectName ?? stored[0]?.name,
    tracks: stored,
    language,
    date: today(),
    options,
  });
}
