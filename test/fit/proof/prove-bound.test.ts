import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fitLeastSquares } from '../../../src/fit/least-squares';
import { fitOptimal } from '../../../src/fit/optimal/fit-optimal';
import { proveBound } from '../../../src/fit/proof/prove-bound';
import { checkDesign } from '../../../src/profile/check';
import { geometryOf, levelAtM } from '../../../src/profile/geometry';
import { hasRealFiles, loadCase, loadRealLine, makeJob, realTitle } from '../../support/cases';
import { syntheticCase } from '../../support/synthetic';
import { bruteForce, randomJob } from './random-jobs';

async function gapOf(job, design) {
  const { feasible, objectiveM } = checkDesign(design, job);
  expect(feasible).toBe(true);
  const gap = objectiveM / (await proveBound(job, design)) - 1;
  expect(gap).toBeGreaterThanOrEqual(0);
  return gap;
}

/** Illegal, so that the bound cannot hide behind the incumbent's own total. */
const lifted = (design) => design.map((vertex) => ({ ...vertex, elevation: vertex.elevation + 1 }));

const everyTwentyMetres = (levelsM) => levelsM.map((levelM, index) => [20 * index, levelM]);
const seeds = fc.noBias(fc.nat());

describe('the gap', () => {
  it.each(['station', 'yard-a', 'yard-b', 'line-10km'])('is under one per cent on %s', async (name) => {
    const { job, best } = loadCase(name);
    expect(await gapOf(job, best.vertices)).toBeLessThan(0.01);
  });

  it.each([1, 13, 84])('is under one per cent with optional curves, on synthetic station %i', async (seed) => {
    const { job } = syntheticCase(seed, 2200);
    expect(await gapOf(job, fitOptimal(job, { optionalCurves: true }))).toBeLessThan(0.01);
  });

  it('is under 1% on a survey with a point every metre', async () => {
    const { job } = syntheticCase(4, 2200, { spacingM: 1 });
    expect(await gapOf(job, fitOptimal(job, { optionalCurves: true }))).toBeLessThan(0.01);
  });

  it('does not rest on a tight gradient limit', async () => {
    const { job, best } = loadCase('yard-b');
    const setup = { ...job.setup, rules: { ...job.setup.rules, maxGradient: 1000 } };
    expect(await gapOf({ ...job, setup }, best.vertices)).toBeLessThan(0.01);
  });
});

describe.skipIf(!hasRealFiles)(realTitle('the real line'), () => {
  it('has a gap under 1%', async () => {
    const { job, best } = await loadRealLine();
    expect(await gapOf(job, best.vertices)).toBeLessThan(0.01);
  });
});

describe('the bound', () => {
  const bump = everyTwentyMetres([0, 0, 0.02, 0, 0]);
  const boundOf = (job) => proveBound(job, fitLeastSquares(job));

  it.each([
    ['lowers a bump', {}, 0.02],
    ['weighs lowering', { weights: { raise: 1, lower: 2 } }, 0.04],
    ['raises the rest over a bump that may not be lowered', { start: 'free', rules: { maxLower: 0 } }, 0.08],
    ['keeps a locked level', { endLock: { elevation: 0.04 } }, 0.08],
    ['keeps a locked gradient', { startLock: { gradient: -0.1 } }, 0.04],
  ])('%s', async (_, setup, objectiveM) => {
    const boundM = await boundOf(makeJob(bump, setup));
    expect(boundM).toBeLessThanOrEqual(objectiveM);
    expect(boundM).toBeGreaterThan(objectiveM - 0.001);
  });

  it('covers a curve where none is required, unless locked out', async () => {
    const design = [
      { chainage: 0, elevation: 0, radius: null },
      { chainage: 300, elevation: 0, radius: 27_345.6 },
      { chainage: 600, elevation: 0.9, radius: null },
    ];
    const points = everyTwentyMetres(
      Array.from({ length: 31 }, (_, index) => levelAtM(geometryOf(design), 20 * index)),
    );
    const job = makeJob(points, { pvis: [300] });
    expect(await boundOf(job)).toBe(0);
    expect(await boundOf(makeJob(points, { pvis: [{ chainage: 300, radius: null }] }))).toBeGreaterThan(0.03);
  });

  it('is null where no legal design exists', async () => {
    expect(await boundOf(makeJob(everyTwentyMetres([0, 0, 0.3, 0, 0])))).toBeNull();
  });

  it('is as good from an illegal incumbent, or one with other PVIs', async () => {
    const { job, best } = loadCase('station');
    for (const incumbent of [fitLeastSquares(job), [best.vertices[0], best.vertices.at(-1)]]) {
      const boundM = await proveBound(job, incumbent);
      expect(boundM).toBeLessThanOrEqual(best.total);
      expect(boundM).toBeGreaterThan(best.total / 1.01);
    }
  });

  it('streams rising bounds that end at the result', async () => {
    const { job, best } = loadCase('line-10km');
    const reports = [];
    const boundM = await proveBound(job, best.vertices, { onProgress: (progress) => reports.push(progress) });
    for (const key of ['lowerBoundM', 'fraction']) {
      const values = reports.map((progress) => progress[key]);
      expect(values).toEqual(values.toSorted((a, b) => a - b));
      expect(new Set(values).size).toBeGreaterThan(3);
    }
    expect(reports.at(-1)).toEqual({ lowerBoundM: boundM, fraction: 1 });
  });
});

describe('on random jobs', () => {
  it('brute force never beats the bound, and usually comes within 1% of it', async () => {
    const gaps = [];
    const property = fc.asyncProperty(seeds, async (seed) => {
      const { job, design } = randomJob(seed, { pviCount: gaps.length === 0 ? 2 : 1, liftM: 0.1, locks: false });
      gaps.push(bruteForce(job, design).objectiveM / (await proveBound(job, lifted(design))) - 1);
      return Number.isFinite(gaps.at(-1)) && gaps.at(-1) >= 0;
    });
    await fc.assert(property, { seed: 1, numRuns: 12, endOnFailure: true });
    expect(gaps.filter((gap) => gap < 0.01).length).toBeGreaterThan(gaps.length / 2);
  });

  it("a design at the edge of the checker's tolerances never beats the bound", async () => {
    const sizes = fc.record({ pviCount: fc.constantFrom(0, 1, 2, 3, 4, 11), liftM: fc.constantFrom(0, 0.002, 0.1) });
    const property = fc.asyncProperty(seeds, sizes, async (seed, size) => {
      const { job, design } = randomJob(seed, size);
      const { violations, objectiveM } = checkDesign(design, job);
      expect(violations).toEqual([]);
      expect(await proveBound(job, lifted(design))).toBeLessThanOrEqual(objectiveM);
    });
    await fc.assert(property, { seed: 1, numRuns: 40, endOnFailure: true });
  });
});
