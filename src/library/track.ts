import type { Report } from '../formats/report';
import { type SetupInput, setupFromJson, setupToJson } from '../formats/setup-file';
import { limitsChecksum } from '../profile/checksum';
import { type Vertex, validateDesign } from '../profile/design';
import { atPlace } from '../profile/input-error';
import type { Language } from '../profile/phrase';
import type { Stationing } from '../profile/stationing';
import { createSurvey, type SurveyPoint, surveyPoints } from '../profile/survey';
import { validateLimits } from '../profile/validate-job';
import { addDesign, adoptPvis } from '../project/design-edits';
import { fitName, withBound } from '../project/fit-edits';
import { activeDesignOf, createTrack, METHOD_NAMES, type Track as StoredTrack } from '../project/project';

/** Vertices at ascending chainages, both ends included. A `Report` is a design too. */
export interface Design {
  name?: string;
  vertices: Pick<Vertex, 'chainage' | 'elevation' | 'radius' | 'parabola'>[];
}

/** One track, as plain data. Only the points are needed. */
export interface Track {
  name?: string;
  /** Metres of continuous chainage and level, in any order. */
  points: SurveyPoint[];
  /** As in a set-up file. What is missing comes from the station preset. */
  setup?: SetupInput;
  design?: Design | Report;
  /** How chainages are written. By default as plain metres. */
  stationing?: Stationing;
}

export function toPublicTrack(track: StoredTrack): Track {
  const { name, survey, setup, stationing } = track;
  const design = activeDesignOf(track);
  return {
    name,
    points: surveyPoints(survey),
    setup: setupToJson(setup),
    stationing,
    ...(design && { design: { name: design.name, vertices: design.vertices } }),
  };
}

/** A report keeps its fit's record, and its bound for as long as the track is the one that was fitted. */
function withReport(track: StoredTrack, report: Report, vertices: Vertex[], language: Language): StoredTrack {
  if (!report.fit) return addDesign(track, { name: METHOD_NAMES.manual[language], vertices });
  const fit = { ...report.fit, seconds: report.seconds, unroundedObjectiveM: report.unroundedObjective ?? undefined };
  const added = addDesign(fit.search ? adoptPvis(track, vertices) : track, {
    name: fitName(fit)[language],
    vertices,
    fit,
  });
  const isSameJob = fit.jobChecksum.startsWith(limitsChecksum(added));
  return isSameJob && report.lowerBound !== null ? withBound(added, added, report.lowerBound) : added;
}

export function toStoredTrack(given: Track, language: Language, index = 0): StoredTrack {
  const { name = `Track ${index + 1}`, points, stationing, design } = given;
  const setup = atPlace('setup', () => setupFromJson(given.setup ?? {}, stationing));
  const track = createTrack({ name, survey: createSurvey(points), setup, stationing }, String(index + 1));
  validateLimits(track);
  if (!design) return track;
  // Copied, because verdicts are remembered by identity and the caller may change its own vertices.
  const vertices = design.vertices.map((vertex) => ({ ...vertex, radius: vertex.radius ?? null }));
  atPlace('design', () => validateDesign(vertices, stationing));
  if ('fit' in design) return withReport(track, design, vertices, language);
  return addDesign(track, { name: design.name ?? METHOD_NAMES.manual[language], vertices });
}
