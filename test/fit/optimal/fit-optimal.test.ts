import { describe, expect, it } from 'vitest';
import { fitOptimal } from '../../../src/fit/optimal/fit-optimal';
import { checkDesign } from '../../../src/profile/check';
import { gradientsPermille } from '../../../src/profile/design';
import { seededRandom } from '../../../src/profile/random';
import { validateJob } from '../../../src/profile/validate-job';
import { hasRealCases, loadCase, loadRealLine, makeJob, realTitle } from '../../support/cases';
import { syntheticCase } from '../../support/synthetic';
import { withSetup, withSpike } from '../conflicts/spoilt-cases';
import { hardCase } from './hard-cases';

const seeds = (count) => [...Array(count).keys()];
const station = loadCase('station').job;
const tenKm = loadCase('line-10km').job;

function expectLegalWithin(job, design, objectiveM) {
  const assessment = checkDesign(design, job);
  expect(assessment.violations).toEqual([]);
  expect(assessment.objectiveM).toBeLessThanOrEqual(objectiveM);
}

function expectRounded(design, step) {
  for (const gradient of gradientsPermille(design)) expect(gradient / step).toBeCloseTo(Math.round(gradient / step), 6);
}

const movePvi = (job, index, byM) =>
  withSetup(job, { pvis: job.setup.pvis.with(index, { chainage: job.setup.pvis[index].chainage + byM }) });

describe('the least total', () => {
  it.each(['station', 'yard-a', 'yard-b', 'line-10km', 'line-100km'])('matches the best known on %s', (name) => {
    const { job, best } = loadCase(name);
    expectLegalWithin(job, fitOptimal(job), 1.001 * best.total);
  });

  it('gives a noise-free design back', () => {
    const { job, truth } = syntheticCase(3, 4000, { roughness: 0 });
    for (const [index, { elevation }] of fitOptimal(job).entries())
      expect(elevation).toBeCloseTo(truth[index].elevation, 4);
  });

  it('takes the weighted median on a track without PVIs', () => {
    const points = [0, 0.01, 0.02, 0.025, 0.03].map((levelM, index) => [100 * index, 50 + levelM]);
    const level = { start: 'free', startLock: { gradient: 0 } };
    expect(fitOptimal(makeJob(points, level))[1].elevation).toBeCloseTo(50.02, 5);
    expect(fitOptimal(makeJob(points, { ...level, weights: { raise: 1, lower: 10 } }))[1].elevation).toBeCloseTo(
      50.03,
      5,
    );
  });

  it.each(seeds(40))('is legal on awkward job %i, no dearer than its source, and keeps its locks', (seed) => {
    const { job, truth } = hardCase(seed);
    const design = fitOptimal(job);
    expectLegalWithin(job, design, checkDesign(truth, job).objectiveM + 1e-4);
    const gradients = gradientsPermille(design);
    job.setup.pvis.forEach(({ elevation, radius, gradient }, index) => {
      const vertex = design[index + 1];
      if (elevation !== undefined) expect(vertex.elevation).toBe(elevation);
      if (gradient !== undefined) expect(gradients[index + 1]).toBeCloseTo(gradient, 8);
      const { curveThreshold, radiusStep } = job.setup.rules;
      const needsCurve = Math.abs(gradients[index + 1] - gradients[index]) > curveThreshold + 1e-6;
      if (radius !== undefined) expect(vertex.radius).toBe(radius);
      else expect(vertex.radius && (vertex.radius - 5000) % radiusStep).toBe(needsCurve ? 0 : null);
    });
  });

  it('fits a dense survey by way of a sample', () => {
    const { job, truth } = syntheticCase(2, 2100, { spacingM: 0.1 });
    expectLegalWithin(job, fitOptimal(job), checkDesign(truth, job).objectiveM);
  });

  it('stays legal with its levels printed to 0.1 mm', () => {
    for (const job of [loadCase('line-100km').job, withSetup(station, {}, { maxGradient: 7.6 })]) {
      const printed = fitOptimal(job).map((vertex) => ({ ...vertex, elevation: Number(vertex.elevation.toFixed(4)) }));
      expect(checkDesign(printed, job).violations).toEqual([]);
    }
  });

  it('gains from curves that are not required, when allowed them', () => {
    const plainM = checkDesign(fitOptimal(tenKm), tenKm).objectiveM;
    expectLegalWithin(tenKm, fitOptimal(tenKm, { optionalCurves: true }), plainM - 0.001);
  });

  it('leaves the excess of a point 30 cm too high at that point', () => {
    const job = withSpike(tenKm, 137, 0.3);
    const { violations } = checkDesign(fitOptimal(job), job);
    expect(violations).toMatchObject([{ rule: 'lower', chainage: job.survey.chainagesM[137] }]);
  });

  it('is not asked to keep locks that contradict each other', () => {
    const locking = (elevation) =>
      withSetup(station, {
        pvis: [
          { chainage: 538320, elevation: 87, gradient: 1 },
          { chainage: 539320, elevation },
        ],
      });
    expect(() => validateJob(locking(88))).not.toThrow();
    expect(() => validateJob(locking(88.1))).toThrow(/538320 and 539320 contradict/);
  });
});

describe('against brute force', () => {
  /** One PVI near the curve threshold, and every design on a grid of gradients and radii. */
  function smallJob(seed, step) {
    const random = seededRandom(seed);
    const change = 3.6 + 0.8 * random();
    const points = seeds(11).map((at) => [
      40 * at,
      10 + (Math.max(40 * at - 200, 0) * change) / 1000 - (at && 0.04 * random()),
    ]);
    const job = makeJob(points, { pvis: [200], rules: { radiusStep: 12_500, maxLower: 0.005 } });
    let leastM = Infinity;
    for (let first = -0.5; first < 0.5; first += step) {
      for (let second = 3; second < 5; second += step) {
        for (const radius of second - first > 4 + 1e-6 ? [5000, 17_500, 30_000] : [null]) {
          const levelsM = [10, 10 + 0.2 * first, 10 + 0.2 * (first + second)];
          const design = levelsM.map((elevation, at) => ({
            chainage: 200 * at,
            elevation,
            radius: at === 1 ? radius : null,
          }));
          const { feasible, objectiveM } = checkDesign(design, job);
          if (feasible) leastM = Math.min(leastM, objectiveM);
        }
      }
    }
    expect(leastM).toBeLessThan(Infinity);
    return { job, leastM };
  }

  it.each(seeds(10))('no design on a fine grid beats the fit, seed %i', (seed) => {
    const { job, leastM } = smallJob(seed, 0.02);
    expectLegalWithin(job, fitOptimal(job), 1.002 * leastM);
  });

  it.each(seeds(20))('the rounded fit is the best of all rounded designs, seed %i', (seed) => {
    const { job, leastM } = smallJob(seed, 0.1);
    const design = fitOptimal(withSetup(job, { rounding: { gradient: 0.1 } }));
    expectRounded(design, 0.1);
    expect(checkDesign(design, job).objectiveM).toBeCloseTo(leastM, 9);
  });
});

describe('rounded gradients', () => {
  it.each([
    [0.01, 2.3087],
    [0.1, 4.0191],
  ])('matches the best known on the station at %d‰', (gradient, totalM) => {
    const job = withSetup(station, { rounding: { gradient } });
    const design = fitOptimal(job);
    expectRounded(design, gradient);
    expectLegalWithin(job, design, totalM + 1e-4);
  });

  it('starts a free start at a whole millimetre', () => {
    const [{ elevation }] = fitOptimal(withSetup(station, { start: 'free', rounding: { gradient: 0.1 } }));
    expect(elevation).toBe(Number(elevation.toFixed(3)));
  });

  it('reaches a pinned end by whole steps', () => {
    const job = withSetup(syntheticCase(5, 2400, { roughness: 0 }).job, {
      end: 'pinned',
      rounding: { gradient: 0.01 },
    });
    const bumped = withSpike(job, job.survey.chainagesM.length - 1, 0.013);
    const design = fitOptimal(bumped);
    expectRounded(design, 0.01);
    expect(checkDesign(design, bumped).violations).toEqual([]);
  });
});

describe('live updates', () => {
  it.each([undefined, 0.01])('follow a dragged PVI and leave the far line alone, in steps of %s', (gradient) => {
    const job = withSetup(tenKm, { rounding: { gradient } });
    const start = fitOptimal(job);
    const moved = movePvi(job, 10, -10);
    const design = fitOptimal(moved, { start, effort: 'live' });
    expectLegalWithin(moved, design, 1.01 * checkDesign(fitOptimal(moved), moved).objectiveM);
    expect(design.slice(0, 3)).toEqual(start.slice(0, 3));
    if (gradient) expectRounded(design, gradient);
  });

  it('give way to a zone, and take the room back when it goes', () => {
    const start = fitOptimal(station);
    const zoned = withSetup(station, {
      zones: [...station.setup.zones, { kind: 'turnout', from: 539676, to: 539720 }],
    });
    expect(checkDesign(start, zoned).feasible).toBe(false);
    const squeezed = fitOptimal(zoned, { start, effort: 'live' });
    expect(checkDesign(squeezed, zoned).violations).toEqual([]);
    expectLegalWithin(station, fitOptimal(station, { start: squeezed, effort: 'live' }), 2.269);
  });
});

describe.skipIf(!hasRealCases)(realTitle('the real 62 km line'), () => {
  it('matches the best known at both sets of PVIs', async () => {
    const { job, best, bestFound } = await loadRealLine();
    for (const { vertices, total } of [best, bestFound]) {
      const atPvis = withSetup(job, { pvis: vertices.slice(1, -1).map(({ chainage }) => ({ chainage })) });
      expectLegalWithin(atPvis, fitOptimal(atPvis), 1.001 * total);
    }
  });
});
