import type { Survey } from '../../profile/survey';

export interface Spike {
  /** In the survey. */
  index: number;
  /** The surveyed level minus the level that its neighbours suggest. */
  offsetM: number;
}

const SMALLEST_SPIKE_M = 0.04;
/** A spike stands this many standard deviations of the local noise clear of its neighbours. */
const DEVIATIONS = 6;
const DEVIATIONS_PER_MEDIAN = 1.4826;
const NOISE_BLOCK_POINTS = 200;
/** The change of slope that may hide, without a curve, between an end point and its neighbour. */
const END_SLOPE_CHANGE = 0.004;

interface Points {
  chainagesM: Float64Array;
  elevationsM: Float64Array;
}

/** The height of a point above the line through two others. */
function offsetFromLineM({ chainagesM, elevationsM }: Points, point: number, a: number, b: number): number {
  const along = (chainagesM[point] - chainagesM[a]) / (chainagesM[b] - chainagesM[a]);
  return elevationsM[point] - elevationsM[a] - along * (elevationsM[b] - elevationsM[a]);
}

/**
 * How far a point lies beyond all three of the chord of its neighbours and the grades on either side, run on.
 * A real PVI nearby leaves one of the grades intact, and a curve puts the point between chord and grades.
 */
function clearanceM(points: Points, point: number): number {
  const last = points.chainagesM.length - 1;
  const offsetsM: number[] = [];
  if (point >= 2) offsetsM.push(offsetFromLineM(points, point, point - 2, point - 1));
  if (point <= last - 2) offsetsM.push(offsetFromLineM(points, point, point + 1, point + 2));
  if (point > 0 && point < last) offsetsM.push(offsetFromLineM(points, point, point - 1, point + 1));
  if (point === 0 || point === last) {
    // An end has one grade only, which a spike on either of its two points would tilt.
    const step = point === 0 ? 1 : -1;
    for (const near of [1, 2]) offsetsM.push(offsetFromLineM(points, point, point + near * step, point + 3 * step));
  }
  const clearM = Math.max(Math.min(...offsetsM), -Math.max(...offsetsM), 0);
  if (point >= 2 && point <= last - 2) return clearM;
  // Near an end one grade is unseen, so a PVI could explain this much.
  const inner = point < 2 ? point + 1 : point - 1;
  return clearM - END_SLOPE_CHANGE * Math.abs(points.chainagesM[point] - points.chainagesM[inner]);
}

/** The offset from the chord of the neighbours or, at an end, from the grade run on. */
function offsetM(points: Points, point: number): number {
  if (point === 0) return offsetFromLineM(points, 0, 1, 2);
  if (point === points.chainagesM.length - 1) return offsetFromLineM(points, point, point - 2, point - 1);
  return offsetFromLineM(points, point, point - 1, point + 1);
}

/** The smallest clearance that counts as a spike, for each block of points. */
function thresholdsM(offsetsM: Float64Array): number[] {
  return Array.from({ length: Math.ceil(offsetsM.length / NOISE_BLOCK_POINTS) }, (_, block) => {
    const first = Math.max(Math.min(block * NOISE_BLOCK_POINTS, offsetsM.length - NOISE_BLOCK_POINTS), 0);
    const sizesM = offsetsM.slice(first, first + NOISE_BLOCK_POINTS).map(Math.abs);
    const medianM = sizesM.sort()[sizesM.length >> 1];
    return Math.max(SMALLEST_SPIKE_M, DEVIATIONS * DEVIATIONS_PER_MEDIAN * medianM);
  });
}

/** Isolated spikes among the counted points, in order, for the user to judge. */
export function findSpikes({ chainagesM, elevationsM, ignored }: Survey): Spike[] {
  const indices = Uint32Array.from(ignored.keys()).filter((index) => !ignored[index]);
  if (indices.length < 5) return [];
  const counted = (values: Float64Array) => values.filter((_, index) => !ignored[index]);
  const points = { chainagesM: counted(chainagesM), elevationsM: counted(elevationsM) };
  const offsetsM = points.chainagesM.map((_, point) => offsetM(points, point));
  const limitsM = thresholdsM(offsetsM);
  const clearancesM = offsetsM.map((sizeM, point) =>
    Math.abs(sizeM) > SMALLEST_SPIKE_M ? clearanceM(points, point) : 0,
  );

  const spikes: Spike[] = [];
  clearancesM.forEach((clearM, point) => {
    if (clearM <= limitsM[Math.floor(point / NOISE_BLOCK_POINTS)]) return;
    // A spike throws its neighbours' lines off too, so only the clearest point there is the culprit.
    const nearbyM = clearancesM.subarray(Math.max(point - 1, 0), point + 2);
    if (clearM === Math.max(...nearbyM)) spikes.push({ index: indices[point], offsetM: offsetsM[point] });
  });
  return spikes;
}
