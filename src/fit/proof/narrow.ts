import { PERMILLE } from '../../profile/units';
import { intersect, isEmpty, type Range, widthOf } from './range';
import { gradeLengthM, type Relaxation, referenceSlope, relaxationOf } from './relaxation';
import { firstFrom, type Section } from './section';
import type { Solver } from './solver';

const MOST_ROUNDS = 8;
/** Another round follows while the slopes' ranges shrink to less than this share. */
const WORTHWHILE_SHARE = 0.4;

function narrowOnce(solver: Solver, { section, program }: Relaxation): Range[] | null {
  let loaded = false;
  const leastSlope = (grade: number, sign: number) => {
    const costs = new Float64Array(program.costs.length);
    costs[grade + 1] = (sign * PERMILLE) / gradeLengthM(section, grade);
    costs[grade] = -costs[grade + 1];
    const { bound } = loaded ? solver.solveAgain({ ...program, costs }) : solver.solve({ ...program, costs });
    loaded = true;
    return bound / PERMILLE + sign * referenceSlope(section, grade);
  };
  const slopes = [...section.slopes];
  const { vertices, points } = section;
  for (const grade of slopes.keys()) {
    // A grade without points here only gives the last curve its far slope.
    if (firstFrom(points, vertices[grade].chainageM) === firstFrom(points, vertices[grade + 1].chainageM)) continue;
    slopes[grade] = intersect(slopes[grade], { low: leastSlope(grade, 1), high: -leastSlope(grade, -1) });
    if (isEmpty(slopes[grade])) return null;
  }
  return slopes;
}

/**
 * The section with each slope limited to what the relaxation allows at `mostCost` or less; null
 * where it allows nothing. This settles each curve's direction and the range of its change.
 */
export function narrowSlopes(solver: Solver, wide: Section, mostCost = Infinity): Section | null {
  let section = wide;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const relaxation = relaxationOf(section, mostCost);
    const slopes = relaxation && narrowOnce(solver, relaxation);
    if (!slopes) return null;
    const before = section.slopes;
    section = { ...section, slopes };
    if (!slopes.some((slope, grade) => widthOf(slope) < WORTHWHILE_SHARE * widthOf(before[grade]))) break;
  }
  return section;
}
