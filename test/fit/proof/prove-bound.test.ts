import { describe, expect, it } from 'vitest';
import { fitLeastSquares } from '../../../src/fit/least-squares';
import { fitOptimal } from '../../../src/fit/optimal/fit-optimal';
import { proveBound } from '../../../src/fit/proof/prove-bound';
import { runTask } from '../../../src/fit/proof/tasks';
import { checkDesign } from '../../../src/profile/check';
import { geometryOf, levelAtM } from '../../../src/profile/geometry';
import { hasRealCases, loadCase, loadRealLine, makeJob, realTitle, withSetup } from '../../support/cases';
import { curvedCase } from '../../support/curved-lines';
import { syntheticCase } from '../../support/synthetic';

async function gapOf(job, design) {
  const { feasible, objectiveM } = checkDesign(design, job);
  expect(feasible).toBe(true);
  const gap = objectiveM / (await proveBound(job, design)) - 1;
  expect(gap).toBeGreaterThanOrEqual(0);
  return gap;
}

const everyTwentyMetres = (levelsM) => levelsM.map((levelM, index) => [20 * index, levelM]);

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

  it.each(['tram', 'reverse'])('is under two per cent on a %s line, mostly in curves', async (kind) => {
    const job = withSetup(curvedCase(kind, 1, kind === 'tram' ? 1100 : 2000).job, { rules: { radiusStep: 10 } });
    expect(await gapOf(job, fitOptimal(job, { optionalCurves: true }))).toBeLessThan(0.02);
  });

  it('does not rest on a tight gradient limit', async () => {
    const { job, best } = loadCase('yard-b');
    const setup = { ...job.setup, rules: { ...job.setup.rules, maxGradient: 1000 } };
    expect(await gapOf({ ...job, setup }, best.vertices)).toBeLessThan(0.01);
  });
});

describe.skipIf(!hasRealCases)(realTitle('the real line'), () => {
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
    ['keeps a level limit between points', { levelLimits: [{ chainage: 70, min: 0.035 }] }, 0.08],
    [
      'counts the ends half by length',
      { start: 'free', rules: { maxLower: 0 }, weights: { raise: 1, lower: 1, byLength: true } },
      0.075,
    ],
    [
      'takes a waiver',
      { start: 'free', rules: { maxLower: 0 }, waivers: [{ rule: 'lower', from: 40, to: 40, limit: 0.01 }] },
      0.05,
    ],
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

  it('is as good from an illegal guide, or one with other PVIs', async () => {
    const { job, best } = loadCase('station');
    for (const guide of [fitLeastSquares(job), [best.vertices[0], best.vertices.at(-1)]]) {
      const boundM = await proveBound(job, guide);
      expect(boundM).toBeLessThanOrEqual(best.total);
      expect(boundM).toBeGreaterThan(best.total / 1.01);
    }
  });

  it('streams rising bounds that end at the result', async () => {
    const { job } = syntheticCase(2, 20_000);
    const reports = [];
    const boundM = await proveBound(job, fitOptimal(job), { onProgress: (progress) => reports.push(progress) });
    for (const key of ['lowerBoundM', 'fraction']) {
      const values = reports.map((progress) => progress[key]);
      expect(values).toEqual(values.toSorted((a, b) => a - b));
      expect(new Set(values).size).toBeGreaterThan(3);
    }
    expect(reports.at(-1)).toEqual({ lowerBoundM: boundM, fraction: 1 });
    expect(reports.find(({ fraction }) => fraction > 0).lowerBoundM).toBeGreaterThan(boundM / 2);
  });

  it('is the same from threads that take copies and answer out of order', async () => {
    const { job, best } = loadCase('line-10km');
    let calls = 0;
    const run = async (name, input) => {
      await new Promise((resolve) => setTimeout(resolve, (7 * ++calls) % 5));
      return structuredClone(await runTask(name, structuredClone(input)));
    };
    expect(await proveBound(job, best.vertices, { threads: { count: 3, run } })).toBe(
      await proveBound(job, best.vertices),
    );
    expect(calls).toBeGreaterThan(4);
  });
});
