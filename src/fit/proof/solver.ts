import { type Curve, type CurveFamily, nearestIn } from './curve-family';
import { boundWithoutCurves } from './dual-bound';
import { type CurveColumn, CurvePricer } from './pricing';
import type { Relaxation } from './relaxation';
import { type Restriction, restrict } from './restriction';
import type { Domain } from './section';
import type { ActiveRow, Variable } from './simplex/active-set';
import { PENALTY, Simplex } from './simplex/simplex';

/** A solution of the relaxation, from which another can be sought. It proves nothing. */
export interface Solution {
  heightsM: number[];
  curves: { pvi: number; curve: Curve; weight: number }[];
  active: ActiveRow[];
}

/** Room in the basis. A PVI's blend seldom has more than three curves. */
const CURVES_PER_PVI = 5;
const SPARE_CURVES = 64;
const MOST_ROUNDS = 40;
/** Kinks are moved apart by up to this, or the simplex would stall on a survey without noise. */
const JITTER_M = 1e-9;

function guideOf({ heights, pvis, grades }: Relaxation): Solution {
  const curves = pvis.map(({ vertex: { guideHalfLengthM: halfLengthM }, behind }, pvi) => {
    const change = grades[behind + 1].guideSlope - grades[behind].guideSlope;
    const curve: Curve = { sense: halfLengthM === 0 ? 0 : change > 0 ? 1 : -1, halfLengthM, change };
    return { pvi, curve, weight: 1 };
  });
  return { heightsM: heights.map(() => 0), curves, active: [] };
}

/** The family that a curve is in, or else the one that can come nearest its change. */
export function familyFor(families: readonly CurveFamily[], curve: Curve): CurveFamily {
  const missOf = (family: CurveFamily) =>
    Math.abs(nearestIn(family, curve).change - curve.change) + (family.sense === curve.sense ? 0 : 1);
  return families.length === 1
    ? families[0]
    : families.reduce((best, each) => (missOf(each) < missOf(best) ? each : best));
}

/** Solves a relaxation on one domain after another, by column generation. Every bound that it gives is proven. */
export class Solver {
  /** At the last solution. */
  readonly duals: Float64Array;
  readonly pricers: CurvePricer[];
  /** For each PVI, the least reduced cost of its curves. The last bound includes them. */
  readonly leastCosts: Float64Array;
  /** The most that a row's cost turns by at its kink, or 1 without costs. */
  readonly dearestCost: number;
  /** Of the domain last loaded. */
  restriction!: Restriction;
  private readonly simplex: Simplex<Variable | CurveColumn>;

  constructor(readonly relaxation: Relaxation) {
    const { rows, heights, pvis, grades } = relaxation;
    const capacity = heights.length + CURVES_PER_PVI * pvis.length + SPARE_CURVES;
    this.dearestCost = rows.raiseCosts.reduce((most, cost, row) => Math.max(most, cost + rows.lowerCosts[row]), 0) || 1;
    this.simplex = new Simplex(rows.constants.length, capacity, this.dearestCost);
    this.duals = new Float64Array(rows.constants.length);
    this.pricers = pvis.map((pvi, index) => new CurvePricer(index, pvi, grades));
    this.leastCosts = new Float64Array(pvis.length);
  }

  /** Turns to a domain; false where it plainly has no design. */
  load(domain: Domain, start: Solution = guideOf(this.relaxation)): boolean {
    const restriction = restrict(this.relaxation, domain);
    if (!restriction) return false;
    this.restriction = restriction;
    const { constants, least, most, raiseCosts, lowerCosts } = this.relaxation.rows;
    const { leastErrors, mostErrors } = restriction;
    for (let row = 0; row < constants.length; row++) {
      const kink = JITTER_M * ((row * Math.SQRT2) % 1) - (leastErrors[row] + mostErrors[row]) / 2;
      const low = least[row] - mostErrors[row];
      const high = most[row] - leastErrors[row];
      const constant = constants[row];
      this.simplex.costs.set(row, low - constant, high - constant, kink - constant, -lowerCosts[row], raiseCosts[row]);
    }
    this.startFrom(start);
    return true;
  }

  /** A lower bound on the cost of the domain's designs, within `precision` of the relaxation's or beyond `enough`. */
  bound(precision: number, enough = Infinity): number {
    const { simplex, duals, pricers, leastCosts } = this;
    let bound = -Infinity;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (!simplex.optimise()) this.startFrom(this.solution());
      simplex.writeDuals(duals);
      bound = boundWithoutCurves(this.relaxation, this.restriction, duals);
      const cheapest: { family: CurveFamily; curve: Curve }[] = [];
      let savings = 0;
      for (const [pvi, families] of this.restriction.families.entries()) {
        pricers[pvi].setDuals(duals, families);
        leastCosts[pvi] = Infinity;
        for (const family of families) {
          const cost = pricers[pvi].leastCost(family);
          if (cost < leastCosts[pvi]) cheapest[pvi] = { family, curve: { ...pricers[pvi].cheapest } };
          leastCosts[pvi] = Math.min(leastCosts[pvi], cost);
        }
        bound += leastCosts[pvi];
        savings -= Math.min(leastCosts[pvi], 0);
      }
      if (Number.isNaN(bound)) return -Infinity;
      if (bound >= enough || savings <= precision || round === MOST_ROUNDS - 1) break;
      for (const [pvi, { family, curve }] of cheapest.entries()) {
        if (leastCosts[pvi] < -precision / pricers.length) simplex.generate(pricers[pvi].columnOf(family, curve));
      }
    }
    return bound;
  }

  /** `bound` with a price on each unit of a row's quantity. */
  tiltedBound(row: number, price: number, precision: number): number {
    const { raiseCosts, lowerCosts } = this.relaxation.rows;
    const [raise, lower] = [raiseCosts[row], lowerCosts[row]];
    [raiseCosts[row], lowerCosts[row]] = [raise + price, lower - price];
    this.simplex.tilt(row, price);
    const bound = this.bound(precision);
    [raiseCosts[row], lowerCosts[row]] = [raise, lower];
    this.simplex.tilt(row, -price);
    return bound;
  }

  /** Whether the last solution is within the limits: a row beyond them has the penalty for its dual. */
  keepsLimits(): boolean {
    return this.duals.every((dual) => Math.abs(dual) < (PENALTY * this.dearestCost) / 2);
  }

  /** How far a row is from its limits and its kink. */
  freedomOf(row: number): number {
    const value = this.simplex.values[row];
    return Math.abs(this.simplex.costs.nearestBreakpoint(row, value) - value);
  }

  solution(): Solution {
    const solution: Solution = { heightsM: [], curves: [], active: this.simplex.activeRows() };
    for (const [index, variable] of this.simplex.variables.entries()) {
      const value = this.simplex.valueAt(index);
      if (variable && 'curve' in variable)
        solution.curves.push({ pvi: variable.pvi, curve: variable.curve, weight: value });
      else if (variable) solution.heightsM.push(value);
    }
    return solution;
  }

  private startFrom({ heightsM, curves, active }: Solution): void {
    const columns = curves.map(({ pvi, curve }) => {
      const family = familyFor(this.restriction.families[pvi], curve);
      return this.pricers[pvi].columnOf(family, nearestIn(family, curve));
    });
    this.simplex.start(
      [...this.relaxation.heights, ...columns],
      [...heightsM, ...curves.map(({ weight }) => weight)],
      active,
    );
  }
}
