import { describe, expect, it } from 'vitest';
import { fitLeastSquares } from '../../src/fit/least-squares';
import { checkDesign } from '../../src/profile/check';
import { gradientsPermille } from '../../src/profile/design';
import { loadCase, makeJob } from '../support/cases';

const POINTS = [
  [0, 10],
  [100, 10.2],
  [200, 10.2],
  [300, 10.3],
  [400, 10.5],
];
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));
const levels = (design) => design.map(({ elevation }) => elevation);

describe('least squares', () => {
  it('gives the gradients and the three lowering violations that the station was shaped to have', () => {
    const { job } = loadCase('station');
    const design = fitLeastSquares(job);
    expect(gradientsPermille(design)).toEqual(near([2.19, 1.28, 2.26, 1.35, 7.65], 2));
    expect(checkDesign(design, job).violations.map(({ rule }) => rule)).toEqual(['lower', 'lower', 'lower']);
    expect(design.map(({ radius }) => radius !== null)).toEqual([false, false, false, false, true, false]);
  });

  it('passes each grade through the end of the one before', () => {
    // (100·0.2 + 200·0.2) / 50,000, and then from 10.24: (100·0.06 + 200·0.26) / 50,000.
    expect(gradientsPermille(fitLeastSquares(makeJob(POINTS, { pvis: [200] })))).toEqual(near([1.2, 1.16]));
  });

  it('gives a free start the ordinary regression line', () => {
    expect(levels(fitLeastSquares(makeJob(POINTS, { start: 'free' })))).toEqual(near([10.02, 10.46]));
  });

  it('leaves out ignored points, the first one too', () => {
    const points = [
      [0, 99, true],
      [100, 10.1],
      [200, 55, true],
      [300, 10.3],
    ];
    expect(levels(fitLeastSquares(makeJob(points)))).toEqual(near([10, 10.3]));
  });

  it('runs the last grade to a pinned end', () => {
    expect(levels(fitLeastSquares(makeJob(POINTS, { pvis: [200], end: 'pinned' })))).toEqual(near([10, 10.24, 10.5]));
  });

  it('turns a single grade with a free start about its pinned end', () => {
    // (400·0.5 + 300·0.3 + 200·0.3 + 100·0.2) / 300,000
    const design = fitLeastSquares(makeJob(POINTS, { start: 'free', end: 'pinned' }));
    expect(gradientsPermille(design)).toEqual(near([370 / 300]));
  });

  it('keeps locked levels, gradients and radii', () => {
    const job = makeJob(POINTS, {
      pvis: [{ chainage: 200, gradient: 2, radius: 8000 }],
      endLock: { elevation: 10.55 },
    });
    const design = fitLeastSquares(job);
    expect(levels(design)).toEqual(near([10, 10.15, 10.55]));
    expect(design[1].radius).toBe(8000);
  });

  it('fits a free start from a single point', () => {
    const design = fitLeastSquares(makeJob([[0, 9, true], ...POINTS.slice(1)], { pvis: [100] }));
    expect(levels(design).slice(0, 2)).toEqual(near([10.2, 10.2]));
  });
});

it('counts each point by its weight, and not a level limit', () => {
  const points = [0, 1, 0.5].map((levelM, index) => [100 * index, levelM]);
  const job = makeJob(points, { levelLimits: [{ chainage: 150, max: 0 }] });
  const weighted = { ...job, survey: { ...job.survey, weights: Float64Array.of(1, 4, 1) } };
  // Σwxy / Σwx² = (4 × 100 × 1 + 200 × 0.5) / (4 × 100² + 200²).
  expect(fitLeastSquares(weighted)[1].elevation).toBeCloseTo((200 * 500) / 80_000, 12);
});
