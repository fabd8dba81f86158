import { PERMILLE } from '../../profile/units';
import type { CurveFamily } from './curve-family';
import { intersect, isEmpty, type Range, widthOf } from './range';
import { type RelaxedGrade, relaxationOf } from './relaxation';
import { type Domain, type Section, type Shape, withoutCosts } from './section';
import { Solver } from './solver';

/** A range of half-lengths is trimmed by this many equal parts. */
const PARTS = 12;
const MOST_ROUNDS = 8;
/** Narrowing is worth another round while a slope's range shrinks to less than this share. */
const WORTHWHILE_SHARE = 0.4;

/** The half-lengths of a family, less the parts at each end whose reduced costs reach `limit`. */
function affordableLengthsM(solver: Solver, pvi: number, family: CurveFamily, limit: number): Range | null {
  const pricer = solver.pricers[pvi];
  if (pricer.leastCost(family) >= limit) return null;
  const { low, high } = family.halfLengthM;
  if (low === high) return family.halfLengthM;
  const edgeM = (part: number) => (part === PARTS ? high : low + ((high - low) * part) / PARTS);
  const isDear = (part: number) => pricer.leastCost(family, { low: edgeM(part), high: edgeM(part + 1) }) >= limit;
  let first = 0;
  let last = PARTS - 1;
  while (first < last && isDear(first)) first++;
  while (first < last && isDear(last)) last--;
  return { low: edgeM(first), high: edgeM(last + 1) };
}

/** Reduced-cost fixing: each PVI's shapes without the curves that alone would raise the last bound by `allowance`. */
export function affordableShapes(solver: Solver, allowance: number): Shape[][] {
  return solver.restriction.families.map((families, pvi) => {
    const shapes: Shape[] = [];
    for (const family of families) {
      const halfLengthM = affordableLengthsM(solver, pvi, family, solver.leastCosts[pvi] + allowance);
      if (halfLengthM)
        shapes.push({ sense: family.sense, halfLengthM, change: family.change, radiusM: family.radiusM });
    }
    return shapes;
  });
}

/** How a slope is pushed each way: the price on each per mille, and how exactly the result is wanted. */
type Push = (grade: RelaxedGrade, slope: Range) => { price: number; precision: number };

/**
 * Optimisation-based bound tightening of the loaded domain's slopes, for designs that cost at most
 * `cutoff`; null where there are none. If cost + price × slope is at least a bound, then the slope of
 * such a design is at least (bound − cutoff) / price. That holds at any price.
 */
function narrowSlopes(solver: Solver, domain: Domain, cutoff: number, push: Push): Domain | null {
  const slopes = [...domain.slopes];
  for (const [index, grade] of solver.relaxation.grades.entries()) {
    // A grade without points here only gives the last curve its far slope.
    if (grade.pointCount === 0) continue;
    const { price, precision } = push(grade, slopes[index]);
    const reach = (sign: number) =>
      (cutoff - solver.tiltedBound(grade.slopeRow, sign * price, precision)) / price / PERMILLE;
    slopes[index] = intersect(slopes[index], { low: -reach(1), high: reach(-1) });
    if (isEmpty(slopes[index])) return null;
  }
  return { slopes, shapes: domain.shapes };
}

/** `gap` is how far the loaded domain's bound is below the cutoff. */
export function narrowByCost(solver: Solver, domain: Domain, cutoff: number, gap: number, meanLiftM: number) {
  const { raiseCosts, lowerCosts } = solver.relaxation.rows;
  return narrowSlopes(solver, domain, cutoff, ({ firstRow, pointCount, lengthM }) => {
    let weight = 0;
    for (let row = firstRow; row < firstRow + pointCount; row++) weight += (raiseCosts[row] + lowerCosts[row]) / 2;
    // Turning a grade by x per mille costs about stiffness × x², and the best price is that cost's slope at the gap.
    const stiffness = ((weight || solver.dearestCost) * (lengthM / PERMILLE) ** 2) / (144 * meanLiftM);
    return { price: 2 * Math.sqrt(stiffness * gap), precision: gap / 5 };
  });
}

export const hasShrunk = (domain: Domain, before: Domain) =>
  domain.slopes.some((slope, grade) => widthOf(slope) < WORTHWHILE_SHARE * widthOf(before.slopes[grade]));

/** The domain of a relaxation without costs, cut down to what its limits allow; null where they allow nothing. */
export function narrowByLimits(solver: Solver, rounds = MOST_ROUNDS): Domain | null {
  const push: Push = (_, slope) => ({ price: 1, precision: Math.min(widthOf(slope) * PERMILLE, 1) / 50 + 1e-9 });
  let { domain } = solver.relaxation;
  for (let round = 0; round < rounds; round++) {
    const before = domain;
    const narrowed =
      solver.load(before, round > 0 ? solver.solution() : undefined) && narrowSlopes(solver, before, 0, push);
    if (!narrowed) return null;
    domain = narrowed;
    if (!hasShrunk(domain, before)) break;
  }
  return domain;
}

/** `narrowByLimits` for one section. */
export function narrowSection(section: Section, rounds?: number): Domain | null {
  return narrowByLimits(new Solver(relaxationOf([withoutCosts(section)])), rounds);
}
