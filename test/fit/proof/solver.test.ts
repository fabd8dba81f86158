import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { problemOf } from '../../../src/fit/problem/problem';
import { nearestIn } from '../../../src/fit/proof/curve-family';
import { boundWithoutCurves } from '../../../src/fit/proof/dual-bound';
import { lineOf } from '../../../src/fit/proof/line';
import { pooled } from '../../../src/fit/proof/pooling';
import { around, intersect } from '../../../src/fit/proof/range';
import { relaxationOf } from '../../../src/fit/proof/relaxation';
import { Simplex } from '../../../src/fit/proof/simplex/simplex';
import { Solver } from '../../../src/fit/proof/solver';
import { checkDesign } from '../../../src/profile/check';
import { syntheticCase } from '../../support/synthetic';
import { dice } from './random-jobs';
import { randomLimitedJob } from './random-limits';

const seeds = fc.noBias(fc.nat());

/** A solver for the designs whose slopes are within `reach` of a legal design's, and that design's objective. */
function solverAround({ job, design }, reach, change = (line) => line) {
  const { geometry, objectiveM } = checkDesign(design, job);
  const line = change(lineOf(problemOf(job), geometry));
  const solver = new Solver(relaxationOf([line]));
  const slopes = line.slopes.map((slope, grade) => intersect(slope, around(geometry.slopes[grade], reach)));
  expect(solver.load({ slopes, shapes: line.shapes })).toBe(true);
  return { solver, objectiveM };
}

it('finds the line of least absolute deviations, which passes through two of the points', () => {
  const property = fc.property(seeds, (seed) => {
    const { between } = dice(seed);
    const points = Array.from({ length: 15 }, (_, x) => ({ x, y: between(-1, 1), weight: between(0.1, 2) }));
    const costOf = (level, slope) =>
      points.reduce((sum, { x, y, weight }) => sum + weight * Math.abs(level + slope * x - y), 0);
    const throughPairs = points.flatMap((a) =>
      points.slice(a.x + 1).map((b) => costOf(a.y - ((b.y - a.y) / (b.x - a.x)) * a.x, (b.y - a.y) / (b.x - a.x))),
    );
    const simplex = new Simplex(points.length, 2, 1);
    for (const { x, y, weight } of points) simplex.costs.set(x, -Infinity, Infinity, y, -weight, weight);
    const column = (valueAt) => ({ rows: [...points.keys()], values: points.map(valueAt), cost: 0, low: -9, high: 9 });
    simplex.start([column(() => 1), column(({ x }) => x)], [5, -3], []);
    simplex.optimise();
    expect(costOf(simplex.valueAt(0), simplex.valueAt(1))).toBeCloseTo(Math.min(...throughPairs), 9);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

describe('with any duals', () => {
  /** Near the best duals, where a bound that is wrong would show. */
  function disturb(solver, seed) {
    const { between, pick } = dice(seed);
    const size = pick([0, 1e-4, 0.3]);
    solver.bound(1e-6);
    const duals = solver.duals.map((dual) => dual + between(-size, size));
    const bound = boundWithoutCurves(solver.relaxation, solver.restriction, duals);
    for (const [pvi, pricer] of solver.pricers.entries()) pricer.setDuals(duals, solver.restriction.families[pvi]);
    return { duals, bound };
  }

  it('no curve on a fine grid is cheaper than the cheapest, and one is nearly as cheap', () => {
    const property = fc.property(seeds, (seed) => {
      const { solver } = solverAround(randomLimitedJob(seed, { pviCount: 2, liftM: 0.1 }), 0.002);
      const { duals } = disturb(solver, seed);
      const [pricer] = solver.pricers;
      for (const family of solver.restriction.families[0]) {
        const { low, high } = family.halfLengthM;
        const costs = Array.from({ length: 402 }, (_, step) => {
          const wanted = { halfLengthM: low + ((high - low) * (step >> 1)) / 200, change: step % 2 ? 1 : -1 };
          const { rows, values } = pricer.columnOf(family, nearestIn(family, wanted));
          return rows.reduce((sum, row, entry) => sum + duals[row] * values[entry], 0);
        });
        const [least, most] = [Math.min(...costs), Math.max(...costs)];
        expect(pricer.leastCost(family)).toBeLessThanOrEqual(least);
        expect(pricer.leastCost(family)).toBeGreaterThan(least - 0.05 * (most - least) - 1e-6);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it("the bound is at most a legal design's objective, even on its own slopes", () => {
    const property = fc.property(seeds, fc.constantFrom(0, 0.002, 0.1), (seed, liftM) => {
      const { solver, objectiveM } = solverAround(randomLimitedJob(seed, { pviCount: 3, liftM }), 1e-12);
      const { bound } = disturb(solver, seed);
      const curves = solver.restriction.families.map((families, pvi) =>
        Math.min(...families.map((family) => solver.pricers[pvi].leastCost(family))),
      );
      expect(curves.reduce((sum, cost) => sum + cost, bound)).toBeLessThanOrEqual(objectiveM);
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  });
});

it('pools unevenly weighted points into a bound that is lower, but not by much', () => {
  const { job, truth } = syntheticCase(4, 1200, { spacingM: 1, roughness: 0.5 });
  const { between } = dice(1);
  const survey = { ...job.survey, weights: job.survey.chainagesM.map((_, point) => (point % 97 ? between(0, 3) : 0)) };
  const weighted = { job: { survey, setup: { ...job.setup, weights: { raise: 1, lower: 4 } } }, design: truth };
  const [fine, coarse] = [undefined, pooled].map((change) => solverAround(weighted, 1e-4, change).solver);
  expect(coarse.duals.length).toBeLessThan(fine.duals.length / 4);
  expect(coarse.bound(1e-6)).toBeLessThan(fine.bound(1e-6));
  expect(coarse.bound(1e-6)).toBeGreaterThan(0.6 * fine.bound(1e-6));
});
