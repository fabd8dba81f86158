import type { Assessment } from '../profile/check';
import { limitsChecksum } from '../profile/checksum';
import { setupWithPvisOf } from '../profile/locks';
import { type Phrase, phrase } from '../profile/phrase';
import { surveyExtent } from '../profile/survey';
import { formatFixed, LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M } from '../profile/units';
import type { Track } from './project';

/** The proven bound for the assessed design's PVI chainages and locks, if the track has one. */
export function lowerBoundFor({ geometry }: Assessment, track: Track): number | null {
  const { vertices } = geometry;
  const { from, to } = surveyExtent(track.survey);
  const sameEnds =
    Math.abs(vertices[0].chainage - from) <= LENGTH_TOLERANCE_M &&
    Math.abs(vertices[vertices.length - 1].chainage - to) <= LENGTH_TOLERANCE_M;
  // The proof covers circles that end where the survey does.
  if (track.bounds.length === 0 || !sameEnds || vertices.some(({ parabola }) => parabola)) return null;
  const checksum = limitsChecksum({ survey: track.survey, setup: setupWithPvisOf(vertices, track) });
  return track.bounds.find((bound) => bound.limitsChecksum === checksum)?.lowerBoundM ?? null;
}

/** How far a legal design can be above the best possible, as a ratio. Null where nothing follows. */
export function provenGap({ feasible, objectiveM }: Assessment, lowerBoundM: number | null): number | null {
  if (lowerBoundM === null || !feasible) return null;
  if (objectiveM - lowerBoundM <= LEVEL_TOLERANCE_M) return 0;
  return lowerBoundM > 0 ? objectiveM / lowerBoundM - 1 : null;
}

/** Rounded up, so that "at most" stays true. */
export function formatGap(gap: number): string {
  return `${formatFixed(Math.ceil(gap * 1000) / 10, 1)}%`;
}

export function describeGap(gap: number): Phrase {
  return phrase(`at most ${formatGap(gap)} above the best possible`, `至多比理论最优高 ${formatGap(gap)}`);
}
