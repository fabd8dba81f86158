import { costAround } from './cost';
import { copyOf, type Draft } from './draft';
import { faultyVertices, sweep } from './improve';
import type { PricedTrack } from './priced-track';
import { spansAround, widened, withLockedRuns } from './span';

/** Levels are printed and exchanged to this step. */
const PRINTED_STEP_M = 0.0001;
/** A step back is not bought with more than this share of a stretch's cost. */
const MOST_COST_SHARE = 0.001;

/** The track with its geometric rules drawn in by what printing the levels can change on grades this long. */
function drawnIn(track: PricedTrack, shortestM: number): PricedTrack {
  const slope = PRINTED_STEP_M / shortestM;
  const tangentsM = track.vertices.map(({ crest, sag }) => Math.max(crest.largestM, sag.largestM) * slope);
  return {
    ...track,
    vertices: track.vertices.map((vertex, at) => ({
      ...vertex,
      thresholdChange: Math.max(vertex.thresholdChange - 2 * slope, 0),
      leastChange: vertex.leastChange && vertex.leastChange + 2 * slope,
      mostChange: vertex.mostChange - 2 * slope,
      minCurveLengthM: vertex.minCurveLengthM && vertex.minCurveLengthM + 2 * tangentsM[at],
      roomBehindM: vertex.roomBehindM - tangentsM[at],
      roomAheadM: vertex.roomAheadM - tangentsM[at],
    })),
    grades: track.grades.map((grade, at) => ({
      ...grade,
      maxSlope: grade.maxSlope - PRINTED_STEP_M / grade.lengthM,
      minStraightM: grade.minStraightM + (tangentsM[at] + tangentsM[at + 1]),
    })),
  };
}

/**
 * An optimum often sits right on a geometric limit, which rounding its levels to 0.1 mm would then break.
 * This steps back from such limits where that costs next to nothing. Limits on lift have tolerance enough.
 */
export function makePrintable(track: PricedTrack, draft: Draft): void {
  const printed = {
    ...draft,
    levelsM: draft.levelsM.map((levelM) => Math.round(levelM / PRINTED_STEP_M) * PRINTED_STEP_M),
  };
  const geometryOnly = { ...track, points: { ...track.points, firmness: track.points.firmness.map(() => 0) } };
  const faulty = new Set(faultyVertices(geometryOnly, draft));
  const fragile = faultyVertices(geometryOnly, printed).filter((vertex) => !faulty.has(vertex));
  if (fragile.length === 0) return;

  // One very short grade must not draw in the limits of the whole track.
  const shortestM = Math.max(
    track.grades.reduce((least, { lengthM }) => Math.min(least, lengthM), Infinity),
    track.grades.reduce((most, { minLengthM }) => Math.max(most, minLengthM), 0) / 2,
  );
  const stricter = drawnIn(track, shortestM);
  const trial = copyOf(draft);
  for (const span of spansAround(track, fragile, 2).map((around) => withLockedRuns(track, around))) {
    sweep(stricter, trial, span, 10 * PRINTED_STEP_M);
    const isCheap = costAround(track, trial, span) <= costAround(track, draft, span) * (1 + MOST_COST_SHARE);
    const [from, to] = isCheap ? [trial, draft] : [draft, trial];
    const { first, last } = widened(track, span, 1);
    to.levelsM.set(from.levelsM.subarray(first, last + 1), first);
    to.radiiM.set(from.radiiM.subarray(first, last + 1), first);
  }
}
