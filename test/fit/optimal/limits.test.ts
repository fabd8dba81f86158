import { describe, expect, it } from 'vitest';
import { fitOptimal } from '../../../src/fit/optimal/fit-optimal';
import { checkDesign } from '../../../src/profile/check';
import { gradientsPermille } from '../../../src/profile/design';
import { geometryOf, levelAtM } from '../../../src/profile/geometry';
import { memberJob } from '../../../src/profile/group';
import { seededRandom } from '../../../src/profile/random';
import { loadCase, makeJob, readCase, withSetup } from '../../support/cases';
import { hardGroup, limitedCase } from './hard-cases';

const seeds = (count) => [...Array(count).keys()];

function expectLegalWithin(job, design, objectiveM) {
  const assessment = checkDesign(design, job);
  expect(assessment.violations).toEqual([]);
  expect(assessment.objectiveM).toBeLessThanOrEqual(objectiveM);
}

it('beats the best known on the case with every limit', () => {
  const job = readCase('limits');
  expectLegalWithin(job, fitOptimal(job), 15.4851);
});

it.each(seeds(16))('keeps the limits that the source of job %i only just meets, at no more cost', (seed) => {
  const { job, truth } = limitedCase(seed, { stepPermille: seed < 3 ? 0.1 : undefined });
  expectLegalWithin(job, fitOptimal(job), checkDesign(truth, job).objectiveM + 1e-4);
});

it.each(seeds(8))('keeps the ties of track %i to a held one', (seed) => {
  const { group, truths } = hardGroup(seed, 2, { stepPermille: seed < 2 ? 0.1 : undefined });
  const job = memberJob(group, 1, truths);
  expectLegalWithin(job, fitOptimal(job), checkDesign(truths[1], job).objectiveM + 1e-4);
});

it('keeps a locked radius to the sense in which it is legal', () => {
  const crest = seeds(11).map((at) => [40 * at, 10 - Math.abs(40 * at - 200) / 20_000]);
  const job = makeJob(crest, { pvis: [{ chainage: 200, radius: 6000 }], rules: { minCrestRadius: 9000 } });
  expect(checkDesign(fitOptimal(job), job).violations).toEqual([]);
});

it('follows a new level limit in a live update', () => {
  const { job } = loadCase('station');
  const start = fitOptimal(job);
  const limited = withSetup(job, {
    levelLimits: [{ chainage: 538_810, min: levelAtM(geometryOf(start), 538_810) + 0.02 }],
  });
  const fullM = checkDesign(fitOptimal(limited), limited).objectiveM;
  expectLegalWithin(limited, fitOptimal(limited, { start, effort: 'live' }), 1.01 * fullM);
});

describe('against every design in steps of 0.1‰', () => {
  const vertex = (chainage, elevation, radius = null) => ({ chainage, elevation, radius });
  const LIMITS = {
    'a level limit': (levelM) => ({ levelLimits: [{ chainage: 213, min: levelM(213) + 0.015 }] }),
    'radii by sense': () => ({ rules: { minCrestRadius: 17_500, minSagRadius: 5000, curveThreshold: 1 } }),
    'a least change': (_, change) => ({ rules: { minGradientChange: Math.abs(change) + 0.25 } }),
    "a zone's threshold and radius": () => ({
      zones: [{ kind: 'other', from: 150, to: 200, curveThreshold: 2, minRadius: 17_500 }],
    }),
    'a clearance': () => ({ zones: [{ kind: 'turnout', from: 230, to: 260 }], rules: { zoneClearance: 19 } }),
    'weights by length': () => ({ weights: { raise: 1, lower: 2, byLength: true } }),
    'a waiver': () => ({ rules: { maxGradient: 1 }, waivers: [{ rule: 'gradient', from: 200, to: 400, limit: 6 }] }),
  };

  function leastObjectiveM(job, sense) {
    let leastM = Infinity;
    for (const first of seeds(11).map((step) => (step - 5) / 10)) {
      for (const second of seeds(25).map((step) => (sense * (step + 28)) / 10)) {
        const [middleM, endM] = [10 + 0.2 * first, 10 + 0.2 * (first + second)];
        const verdictOf = (radius) =>
          checkDesign([vertex(0, 10), vertex(200, middleM, radius), vertex(400, endM)], job);
        const plain = verdictOf(null);
        const needsCurve = plain.violations.some(({ rule }) => rule === 'curve-missing');
        for (const { feasible, objectiveM } of needsCurve ? [5000, 17_500, 30_000].map(verdictOf) : [plain]) {
          if (feasible) leastM = Math.min(leastM, objectiveM);
        }
      }
    }
    return leastM;
  }

  it.each(Object.keys(LIMITS).flatMap((name) => seeds(4).map((seed) => [name, seed])))(
    'with %s, seed %i',
    (name, seed) => {
      const random = seededRandom(seed);
      const sense = seed % 2 ? -1 : 1;
      const change = sense * (3.6 + 0.8 * random());
      const levelM = (chainageM) => 10 + (Math.max(chainageM - 200, 0) * change) / 1000;
      const points = [0, 40, 50, 60, 140, 190, 230, 300, 310, 400].map((atM) => [
        atM,
        levelM(atM) - (atM && 0.04 * random()),
      ]);
      const plain = makeJob(points, { pvis: [200], rules: { radiusStep: 12_500, maxLower: 0.02 } });
      const job = withSetup(plain, LIMITS[name](levelM, change));
      const leastM = leastObjectiveM(job, sense);
      expect(leastM).toBeLessThan(Infinity);
      expectLegalWithin(job, fitOptimal(job), 1.002 * leastM);
      const rounded = fitOptimal(withSetup(job, { rounding: { gradient: 0.1 } }));
      for (const gradient of gradientsPermille(rounded))
        expect(gradient * 10).toBeCloseTo(Math.round(gradient * 10), 6);
      expectLegalWithin(job, rounded, leastM + 1e-9);
    },
  );
});
