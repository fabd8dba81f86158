import { factorBanded, solveBanded } from '../banded';
import type { Draft } from './draft';
import type { PricedTrack } from './priced-track';
import { bestRadiusM, slotAt } from './radii';
import { type Span, widened } from './span';

/** Keeps the equations solvable where a grade has a single point. */
const SMOOTHING = 1e-6;
/** A point joins two neighbouring levels. */
const BAND = 2;

/** The continuous line of least squares through all the points at once. */
function leastSquaresLevelsM({ points, vertices, grades, last }: PricedTrack): Float64Array {
  const matrix = new Float64Array((last + 1) * BAND);
  const levelsM = new Float64Array(last + 1);
  for (let grade = 0; grade < last; grade++) {
    const { chainageM, firstPoint } = vertices[grade];
    const { lengthM } = grades[grade];
    matrix[grade * BAND] += SMOOTHING;
    matrix[grade * BAND + 1] -= SMOOTHING;
    matrix[(grade + 1) * BAND] += SMOOTHING;
    for (let point = firstPoint; point < vertices[grade + 1].firstPoint; point++) {
      const share = (points.chainagesM[point] - chainageM) / lengthM;
      matrix[grade * BAND] += (1 - share) * (1 - share);
      matrix[grade * BAND + 1] += share * (1 - share);
      matrix[(grade + 1) * BAND] += share * share;
      levelsM[grade] += (1 - share) * points.elevationsM[point];
      levelsM[grade + 1] += share * points.elevationsM[point];
    }
  }
  factorBanded(matrix, last + 1, BAND);
  solveBanded(matrix, last + 1, BAND, levelsM);
  return levelsM;
}

/** Sets fixed levels and locked gradients exactly. */
export function applyLocks({ vertices, grades }: PricedTrack, levelsM: Float64Array): void {
  vertices.forEach(({ fixedLevelM }, vertex) => {
    const behind = grades[vertex - 1];
    if (!Number.isNaN(fixedLevelM)) levelsM[vertex] = fixedLevelM;
    else if (behind && !Number.isNaN(behind.lockedSlope)) {
      levelsM[vertex] = levelsM[vertex - 1] + behind.lockedSlope * behind.lengthM;
    }
  });
}

/** Gives the PVIs in and beside a span the radii that suit their present levels. */
export function chooseRadii(track: PricedTrack, draft: Draft, span: Span): void {
  const { first, last } = widened(track, span, 1);
  for (let vertex = Math.max(first, 1); vertex <= Math.min(last, track.last - 1); vertex++) {
    draft.radiiM[vertex] = bestRadiusM(track, slotAt(track, draft, vertex));
  }
}

export function firstDraft(track: PricedTrack): Draft {
  const draft = { levelsM: leastSquaresLevelsM(track), radiiM: new Float64Array(track.last + 1) };
  applyLocks(track, draft.levelsM);
  chooseRadii(track, draft, { first: 0, last: track.last });
  return draft;
}
