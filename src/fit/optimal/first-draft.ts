import { factorBanded, solveBanded } from '../banded';
import { type Chain, type Draft, type Span, widened } from './chain';
import { BAND } from './hinge-program';
import { bendOf, bestRadiusM } from './radii';

/** Keeps the equations solvable where a grade has a single point. */
const SMOOTHING = 1e-6;

/** The continuous line of least squares through all the points at once. */
function leastSquaresLevelsM({ points, links, last }: Chain): Float64Array {
  const matrix = new Float64Array((last + 1) * BAND);
  const levelsM = new Float64Array(last + 1);
  for (let grade = 0; grade < last; grade++) {
    const { chainageM, lengthM, firstPoint } = links[grade];
    matrix[grade * BAND] += SMOOTHING;
    matrix[grade * BAND + 1] -= SMOOTHING;
    matrix[(grade + 1) * BAND] += SMOOTHING;
    for (let point = firstPoint; point < links[grade + 1].firstPoint; point++) {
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

/** Sets held levels and locked gradients exactly. */
export function applyLocks({ links }: Chain, levelsM: Float64Array): void {
  links.forEach(({ heldLevelM }, vertex) => {
    const behind = links[vertex - 1];
    if (!Number.isNaN(heldLevelM)) levelsM[vertex] = heldLevelM;
    else if (behind && !Number.isNaN(behind.lockedSlope)) {
      levelsM[vertex] = levelsM[vertex - 1] + behind.lockedSlope * behind.lengthM;
    }
  });
}

/** Gives the PVIs in and beside a span the radii that suit their present levels. */
export function chooseRadii(chain: Chain, draft: Draft, span: Span): void {
  const { first, last } = widened(chain, span, 1);
  for (let vertex = Math.max(first, 1); vertex <= Math.min(last, chain.last - 1); vertex++) {
    draft.radiiM[vertex] = bestRadiusM(chain, bendOf(chain, draft, vertex));
  }
}

export function firstDraft(chain: Chain): Draft {
  const draft = { levelsM: leastSquaresLevelsM(chain), radiiM: new Float64Array(chain.last + 1) };
  applyLocks(chain, draft.levelsM);
  chooseRadii(chain, draft, { first: 0, last: chain.last });
  return draft;
}
