import { ROUNDING_MARGIN } from './pricing';
import type { Relaxation } from './relaxation';
import type { Restriction } from './restriction';

/**
 * Weak duality: any multipliers of the rows give a bound, and good ones give a good bound. So
 * nothing rests on the simplex's tolerances, or on its being right. This is the part of the bound
 * that comes from the rows and the heights; each PVI adds the least reduced cost of its curves.
 * A dual that would make the bound infinitely poor is moved, in place, to the nearest that does not.
 */
export function boundWithoutCurves(
  { rows, heights }: Relaxation,
  restriction: Restriction,
  duals: Float64Array,
): number {
  const { constants, least, most, raiseCosts, lowerCosts } = rows;
  const { leastErrors, mostErrors } = restriction;
  let bound = 0;
  let size = 0;
  for (let row = 0; row < duals.length; row++) {
    const raise = raiseCosts[row];
    const lower = lowerCosts[row];
    let dual = duals[row];
    if (dual > raise && most[row] === Infinity) dual = raise;
    if (dual < -lower && least[row] === -Infinity) dual = -lower;
    duals[row] = dual;
    // The quantity at which the row's cost, less its dual's worth, is least.
    const quantity =
      dual > raise ? most[row] : dual < -lower ? least[row] : Math.min(Math.max(0, least[row]), most[row]);
    const cost = (quantity > 0 ? raise : -lower) * quantity;
    const shift = constants[row] + (dual > 0 ? leastErrors[row] : mostErrors[row]);
    bound += cost + dual * (shift - quantity);
    size += Math.abs(cost) + Math.abs(dual) * (Math.abs(shift) + Math.abs(quantity));
  }
  for (const { rows: entries, values, cost, low, high } of heights) {
    let reduced = cost;
    let columnSize = Math.abs(cost);
    for (let entry = 0; entry < entries.length; entry++) {
      const term = duals[entries[entry]] * values[entry];
      reduced += term;
      columnSize += Math.abs(term);
    }
    if (columnSize === 0) continue;
    bound += reduced * (reduced > 0 ? low : high);
    size += columnSize * Math.max(-low, high);
  }
  return bound - ROUNDING_MARGIN * size;
}
