import { loadCase, withSetup } from '../../support/cases';

const [station, yard, tenKm] = ['station', 'yard-a', 'line-10km'].map((name) => loadCase(name).job);

/** Jobs and parameters that take the paper's NSGA through each of its branches. */
export const RELEASED_RUNS = {
  station: [station, {}],
  'another seed': [station, { seed: 7, generations: 200 }],
  'free start, pinned end, weights': [
    withSetup(yard, { start: 'free', end: 'pinned', weights: { raise: 1, lower: 3 } }),
    { generations: 200 },
  ],
  locks: [
    withSetup(station, {
      pvis: [538320, 539200, { chainage: 539440, gradient: 1.2 }, { chainage: 539660, radius: 6600 }],
    }),
    { generations: 200 },
  ],
  'every optional rule': [
    withSetup(tenKm, {
      rules: { curveThreshold: 1, minStraight: 250, minCurveLength: 40, maxGradientChange: 6, maxGradient: 8 },
    }),
    { generations: 60 },
  ],
};
