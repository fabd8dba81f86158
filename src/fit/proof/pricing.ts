import { PERMILLE } from '../../profile/units';
import { type Curve, type CurveFamily, offsetM, takenM } from './curve-family';
import { clamp, largestSize, type Range, smallestSize } from './range';
import type { RelaxedGrade, RelaxedPvi } from './relaxation';
import type { Variable } from './simplex/active-set';

/** The weight of one curve at one PVI. */
export interface CurveColumn extends Variable {
  pvi: number;
  curve: Curve;
}

/** Relative to the terms summed; tens of thousands of times the rounding error of one operation. */
export const ROUNDING_MARGIN = 1e-11;

/** Prices the curves of one PVI against the duals of the rows: the subproblem of the column generation. */
export class CurvePricer {
  /** Set by `leastCost`. */
  readonly cheapest: Curve = { sense: 0, halfLengthM: 0, change: 0 };
  private least = Infinity;
  /** Running sums over the offsets, nearest first, of λ, λd and λd², for a dual λ at a distance d. */
  private readonly sums: Float64Array;
  private readonly distancesM: Float64Array;
  private dualsSize = 0;
  private duals: Float64Array = new Float64Array();
  /** The grades on which its curve must leave room for another. */
  private readonly shared: (RelaxedGrade & { straightRow: number })[];

  constructor(
    private readonly index: number,
    private readonly pvi: RelaxedPvi,
    grades: readonly RelaxedGrade[],
  ) {
    this.distancesM = Float64Array.from([...pvi.offsets.map(({ distanceM }) => distanceM), Infinity]);
    this.sums = new Float64Array(3 * this.distancesM.length);
    this.shared = grades
      .slice(pvi.behind, pvi.behind + 2)
      .flatMap(({ straightRow, ...grade }) => (straightRow === undefined ? [] : [{ ...grade, straightRow }]));
  }

  columnOf(family: CurveFamily, curve: Curve): CurveColumn {
    const { changeRow, weightRow, vertex, offsets } = this.pvi;
    const rows = [changeRow, weightRow];
    const values = [-curve.change * PERMILLE, 1];
    for (const { straightRow, minStraightM, lengthM } of this.shared) {
      rows.push(straightRow);
      values.push(takenM(family, curve.halfLengthM, minStraightM) / lengthM);
    }
    let cost = (vertex.prices?.halfLength ?? 0) * curve.halfLengthM;
    // The last entry on each side of the PVI, since the points of a pool follow each other.
    const lastEntries = [0, 0];
    for (const { alongM, distanceM, row, factor, price } of offsets) {
      if (distanceM >= curve.halfLengthM) break;
      const heightM = offsetM(curve, distanceM);
      cost += price * heightM;
      if (factor === 0) continue;
      const side = alongM < 0 ? 0 : 1;
      if (rows[lastEntries[side]] !== row) {
        lastEntries[side] = rows.push(row) - 1;
        values.push(0);
      }
      values[lastEntries[side]] += factor * heightM;
    }
    return { rows, values, cost, low: 0, high: Infinity, pvi: this.index, curve };
  }

  /** Readies `leastCost` for these families. */
  setDuals(duals: Float64Array, families: readonly CurveFamily[]): void {
    const { sums, distancesM } = this;
    let longestM = 0;
    for (const { halfLengthM } of families) longestM = Math.max(longestM, halfLengthM.high);
    this.duals = duals;
    this.dualsSize = 0;
    for (let at = 0; distancesM[at] <= longestM; at++) {
      const { row, factor, price, distanceM } = this.pvi.offsets[at];
      const dual = factor * duals[row] + price;
      sums[3 * at + 3] = sums[3 * at] + dual;
      sums[3 * at + 4] = sums[3 * at + 1] + dual * distanceM;
      sums[3 * at + 5] = sums[3 * at + 2] + dual * distanceM * distanceM;
      this.dualsSize += Math.abs(dual);
    }
  }

  /**
   * The least reduced cost among a family's curves of these half-lengths, exactly. At one half-length
   * the cost is linear in the change, so the least lies where the change or the radius is at a limit.
   */
  leastCost(family: CurveFamily, halfLengthM: Range = family.halfLengthM): number {
    const { duals, pvi, cheapest } = this;
    const { sense, change, curvature } = family;
    const perChange = -duals[pvi.changeRow] * PERMILLE;
    let perMetre = pvi.vertex.prices?.halfLength ?? 0;
    let fixed = duals[pvi.weightRow];
    let size = Math.abs(fixed) + Math.abs(perMetre) * halfLengthM.high;
    for (const { straightRow, minStraightM, lengthM } of this.shared) {
      fixed += (duals[straightRow] * takenM(family, 0, minStraightM)) / lengthM;
      perMetre += (duals[straightRow] * takenM(family, 1, 0)) / lengthM;
      size += (Math.abs(duals[straightRow]) * (halfLengthM.high + minStraightM)) / lengthM;
    }
    size += largestSize(change) * (Math.abs(perChange) + this.dualsSize * halfLengthM.high);
    cheapest.sense = sense;
    this.least = Infinity;
    if (sense === 0) {
      const end = perChange > 0 ? change.low : change.high;
      this.consider(perChange * end, 0, end);
    } else {
      const { low, high } = halfLengthM;
      const [gentlest, sharpest] = [smallestSize(change), largestSize(change)];
      const flatM = clamp(gentlest / (2 * curvature.low), halfLengthM);
      const sharpM = clamp(sharpest / (2 * curvature.high), halfLengthM);
      if (flatM > low) this.sweepChange(sense * gentlest, low, flatM, perChange, perMetre);
      if (flatM < high) this.sweepCurvature(sense * curvature.low, flatM, high, perChange, perMetre);
      if (sharpM > low) this.sweepCurvature(sense * curvature.high, low, sharpM, perChange, perMetre);
      if (sharpM < high) this.sweepChange(sense * sharpest, sharpM, high, perChange, perMetre);
      if (low === high) {
        this.sweepChange(sense * Math.max(gentlest, 2 * curvature.low * low), low, low, perChange, perMetre);
        this.sweepChange(sense * Math.min(sharpest, 2 * curvature.high * low), low, low, perChange, perMetre);
      }
    }
    return this.least + fixed - ROUNDING_MARGIN * size;
  }

  private consider(cost: number, halfLengthM: number, change: number): void {
    // A cost that is not a number is kept, so that it spoils the bound.
    if (cost >= this.least || Number.isNaN(this.least)) return;
    this.least = cost;
    this.cheapest.halfLengthM = halfLengthM;
    this.cheapest.change = change;
  }

  /** At one change the cost is pH + q/H + r, from one point's distance to the next. */
  private sweepChange(change: number, fromM: number, toM: number, perChange: number, perMetre: number): void {
    const { sums, distancesM } = this;
    let at = 0;
    while (distancesM[at] < fromM) at++;
    for (let startM = fromM; ; startM = distancesM[at++]) {
      const endM = Math.min(distancesM[at], toM);
      const p = (change * sums[3 * at]) / 4 + perMetre;
      const q = (change * sums[3 * at + 2]) / 4;
      const r = change * (perChange - sums[3 * at + 1] / 2);
      if (startM === fromM) this.consider(startM > 0 ? p * startM + q / startM + r : r, startM, change);
      if (endM > 0) this.consider(p * endM + q / endM + r, endM, change);
      if (p * startM * startM < q && q < p * endM * endM)
        this.consider(2 * Math.sqrt(p * q) + r, Math.sqrt(q / p), change);
      if (endM >= toM) return;
    }
  }

  /** At one curvature the cost is pH² + qH + r, from one point's distance to the next. */
  private sweepCurvature(curvature: number, fromM: number, toM: number, perChange: number, perMetre: number): void {
    const { sums, distancesM } = this;
    let at = 0;
    while (distancesM[at] < fromM) at++;
    for (let startM = fromM; ; startM = distancesM[at++]) {
      const endM = Math.min(distancesM[at], toM);
      const p = (curvature * sums[3 * at]) / 2;
      const q = curvature * (2 * perChange - sums[3 * at + 1]) + perMetre;
      const r = (curvature * sums[3 * at + 2]) / 2;
      if (startM === fromM) this.consider((p * startM + q) * startM + r, startM, 2 * curvature * startM);
      this.consider((p * endM + q) * endM + r, endM, 2 * curvature * endM);
      if (2 * p * startM < -q && -q < 2 * p * endM)
        this.consider(r - (q * q) / (4 * p), -q / (2 * p), (-curvature * q) / p);
      if (endM >= toM) return;
    }
  }
}
