import { LENGTH_TOLERANCE_M, PERMILLE } from '../../profile/units';
import { circleErrorOf } from './circle-error';
import { type CurveFamily, familiesOf, reachM, takenM, within } from './curve-family';
import { isEmpty } from './range';
import type { Relaxation, RelaxedPvi } from './relaxation';
import type { Domain } from './section';

/** A relaxation's part that depends on the domain. */
export interface Restriction {
  /** For each PVI. */
  families: CurveFamily[][];
  /** For each row: how far a design's true quantity may be above the relaxation's, at least and at most. */
  leastErrors: Float64Array;
  mostErrors: Float64Array;
}

/** Covers rounding in the checker, and curves that overlap within its tolerance. */
const LEAST_ERROR_M = 1e-6;

/** Each PVI's families, less the curves that leave no room for any of a neighbour's. */
function fittingFamilies({ pvis, grades }: Relaxation, { slopes, shapes }: Domain): CurveFamily[][] {
  const families = pvis.map(({ vertex, behind }, pvi) =>
    familiesOf(vertex, shapes[pvi], slopes[behind], slopes[behind + 1]),
  );
  const makeRoom = (pvi: number, neighbour: number, grade: number) => {
    const { lengthM, minStraightM, straightRow } = grades[grade];
    if (straightRow === undefined) return;
    let leastM = Infinity;
    for (const family of families[neighbour])
      leastM = Math.min(leastM, takenM(family, family.halfLengthM.low, minStraightM));
    const roomM = lengthM + LENGTH_TOLERANCE_M - leastM - minStraightM / 2;
    if (families[pvi].some(({ halfLengthM }) => halfLengthM.high > roomM)) {
      families[pvi] = families[pvi].flatMap((family) => within(family, roomM));
    }
  };
  for (const [pvi, { behind }] of pvis.entries()) {
    makeRoom(pvi, pvi - 1, behind);
    makeRoom(pvi, pvi + 1, behind + 1);
  }
  return families;
}

function addCircleErrors({ offsets }: RelaxedPvi, families: CurveFamily[], { leastErrors, mostErrors }: Restriction) {
  const errors = families.map(circleErrorOf);
  const endM = Math.max(...families.map(reachM));
  for (const { alongM, distanceM, row, factor } of offsets) {
    if (distanceM >= endM) return;
    let least = Infinity;
    let most = -Infinity;
    for (const errorAt of errors) {
      const { low, high } = errorAt(alongM);
      least = Math.min(least, factor * low, factor * high);
      most = Math.max(most, factor * low, factor * high);
    }
    leastErrors[row] += least;
    mostErrors[row] += most;
  }
}

/** Also sets the limits of the slopes' rows. Null where the limits plainly allow no design. */
export function restrict(relaxation: Relaxation, domain: Domain): Restriction | null {
  const { rows, grades, pvis, heights } = relaxation;
  if (domain.slopes.some(isEmpty) || heights.some(isEmpty)) return null;
  const families = fittingFamilies(relaxation, domain);
  if (families.some(({ length }) => length === 0)) return null;
  const leastErrors = new Float64Array(rows.constants.length).fill(-LEAST_ERROR_M);
  const mostErrors = new Float64Array(rows.constants.length).fill(LEAST_ERROR_M);
  const makeExact = (row: number) => {
    leastErrors[row] = 0;
    mostErrors[row] = 0;
  };
  for (const [grade, { slopeRow }] of grades.entries()) {
    rows.least[slopeRow] = domain.slopes[grade].low * PERMILLE;
    rows.most[slopeRow] = domain.slopes[grade].high * PERMILLE;
    makeExact(slopeRow);
  }
  if (rows.least.some((least, row) => least > rows.most[row])) return null;
  const restriction = { families, leastErrors, mostErrors };
  for (const [index, pvi] of pvis.entries()) {
    makeExact(pvi.changeRow);
    makeExact(pvi.weightRow);
    addCircleErrors(pvi, families[index], restriction);
  }
  return restriction;
}
