import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fitOptimal } from '../../../src/fit/optimal/fit-optimal';
import { proveBound } from '../../../src/fit/proof/prove-bound';
import { checkDesign } from '../../../src/profile/check';
import { bruteForce, lifted, randomJob } from './random-jobs';
import { randomLimitedJob } from './random-limits';

const seeds = fc.noBias(fc.nat());

it.each([
  ["the paper's rules", randomJob],
  ['every kind of limit', randomLimitedJob],
])('brute force never beats the bound under %s, and usually comes within one per cent', async (_, jobFrom) => {
  const gaps = [];
  const property = fc.asyncProperty(seeds, async (seed) => {
    const { job, design } = jobFrom(seed, { pviCount: 1, liftM: 0.1, locks: false });
    const { objectiveM } = bruteForce(job, design);
    // The legal guide is a poor one, so the bound cannot hide behind its objective.
    for (const guide of [design, lifted(design)]) gaps.push(objectiveM / (await proveBound(job, guide)) - 1);
    return gaps.every((gap) => Number.isFinite(gap) && gap >= 0);
  });
  await fc.assert(property, { seed: 1, numRuns: 5, endOnFailure: true });
  expect(gaps.filter((gap) => gap < 0.01).length).toBeGreaterThanOrEqual(gaps.length / 3);
});

it("neither a design at the edge of the checker's tolerances nor the optimal fit beats the bound", async () => {
  const sizes = fc.record({ pviCount: fc.constantFrom(0, 1, 2, 3, 4, 11), liftM: fc.constantFrom(0, 0.002, 0.1) });
  const property = fc.asyncProperty(seeds, sizes, async (seed, size) => {
    const { job, design } = randomLimitedJob(seed, size);
    const verdicts = [design, fitOptimal(job)].map((each) => checkDesign(each, job));
    expect(verdicts[0].violations).toEqual([]);
    const bestM = Math.min(...verdicts.filter(({ feasible }) => feasible).map(({ objectiveM }) => objectiveM));
    for (const guide of [design, lifted(design)]) expect(await proveBound(job, guide)).toBeLessThanOrEqual(bestM);
  });
  await fc.assert(property, { seed: 1, numRuns: 14, endOnFailure: true });
});
