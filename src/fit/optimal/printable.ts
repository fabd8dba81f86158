import { LEVEL_TOLERANCE_M } from '../../profile/units';
import { type Fitting, withTolerances } from './fitting';
import { partsAround, sweep } from './improve';
import type { PricedTrack } from './priced-track';
import { checkpoint, faultyVertices, regionAround, regionCost } from './region';

/** Levels are printed and exchanged to this step. */
const PRINTED_STEP_M = 0.0001;
/** A step back is not bought with more than this share of a stretch's cost. */
const MOST_COST_SHARE = 0.001;

/** The track with its geometric rules drawn in by what printing the levels can change on grades this long. */
function drawnIn(track: PricedTrack): PricedTrack {
  // One very short grade must not draw in the limits of the whole track.
  const shortestM = Math.max(
    track.grades.reduce((least, { lengthM }) => Math.min(least, lengthM), Infinity),
    track.grades.reduce((most, { minLengthM }) => Math.max(most, minLengthM), 0) / 2,
  );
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
      leastSlope: grade.leastSlope + PRINTED_STEP_M / grade.lengthM,
      mostSlope: grade.mostSlope - PRINTED_STEP_M / grade.lengthM,
      minStraightM: grade.minStraightM + (tangentsM[at] + tangentsM[at + 1]),
    })),
  };
}

/** The vertices at which printing the levels would break a rule. Limits on lift have tolerance enough. */
function fragileVertices(fitting: Fitting): number[][] {
  const tracks = fitting.tracks.map((track) => ({
    ...track,
    points: { ...track.points, firmness: new Float64Array(track.points.firmness.length) },
  }));
  const exact = withTolerances({ ...fitting, tracks }, (toleranceM) => toleranceM + LEVEL_TOLERANCE_M);
  const drafts = fitting.drafts.map(({ levelsM, radiiM }) => ({
    levelsM: levelsM.map((levelM) => Math.round(levelM / PRINTED_STEP_M) * PRINTED_STEP_M),
    radiiM,
  }));
  return tracks.map((_, member) => {
    const faulty = new Set(faultyVertices(exact, member));
    return faultyVertices({ ...exact, drafts }, member).filter((vertex) => !faulty.has(vertex));
  });
}

/**
 * An optimum often sits right on a geometric limit or a tie's tolerance, which rounding its levels to 0.1 mm would then
 * break. This steps back from such limits where that costs next to nothing.
 */
export function makePrintable(fitting: Fitting): void {
  const fragile = fragileVertices(fitting);
  if (fragile.every((some) => some.length === 0)) return;
  const stricter = withTolerances(
    { ...fitting, tracks: fitting.tracks.map(drawnIn) },
    (toleranceM) => toleranceM + LEVEL_TOLERANCE_M - PRINTED_STEP_M,
  );
  for (const part of partsAround(fitting, fragile, 2)) {
    const region = regionAround(fitting, part, 1);
    const restore = checkpoint(fitting, region);
    const cost = regionCost(fitting, region);
    sweep(stricter, [region.parts[0]], 10 * PRINTED_STEP_M, 1);
    if (regionCost(fitting, region) > cost * (1 + MOST_COST_SHARE)) restore();
  }
}
