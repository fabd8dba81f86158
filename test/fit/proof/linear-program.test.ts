import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boundFromDuals, ProgramBuilder } from '../../../src/fit/proof/linear-program';
import { withSolver } from '../../../src/fit/proof/solver';

/** Minimise x + 2y with x + y ≥ `least`, x − y ≤ 1 and both from 0 to 5. At 3 the answer is x = 2, y = 1. */
function smallProgram(least) {
  const builder = new ProgramBuilder();
  const sum = builder.addRow({ low: least, high: Infinity });
  const difference = builder.addRow({ low: -Infinity, high: 1 });
  builder.addColumn(1, { low: 0, high: 5 });
  builder.addEntry(sum, 0.25);
  builder.addEntry(difference, 1);
  builder.addEntry(sum, 0.75);
  builder.addColumn(2, { low: 0, high: 5 });
  builder.addEntry(sum, 1);
  builder.addEntry(difference, -1);
  return builder.build();
}

describe('a bound from duals', () => {
  it('holds whatever the solver returns', () => {
    const dual = fc.oneof(fc.double(), fc.double({ min: -3, max: 3 }));
    fc.assert(
      fc.property(
        dual,
        dual,
        (first, second) => boundFromDuals(smallProgram(3), Float64Array.of(first, second)).bound <= 4,
      ),
      { seed: 1, numRuns: 2000, examples: [[1.5, -0.5]] },
    );
  });

  it("is the optimum with the solver's duals", async () => {
    const { bound, optimum } = await withSolver((solver) => solver.solve(smallProgram(3)));
    expect(bound).toBeCloseTo(4, 9);
    expect([...optimum.values]).toEqual([2, 1]);
  });

  it('is infinite only where there is no solution', async () => {
    const bounds = await withSolver((solver) => [10, 10.001].map((least) => solver.solve(smallProgram(least)).bound));
    expect(bounds[0]).toBeCloseTo(15, 9);
    expect(bounds[1]).toBe(Infinity);
  });
});
