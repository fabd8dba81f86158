import { expect, it } from 'vitest';
import { liftHistogram, thinned } from '../../../src/ui/compare/lift-plots';

it('counts each counted lift once, in bins that the designs share', () => {
  const lifts = [Float64Array.of(-0.03, 0.001, 0.009, 0.15, 9), Float64Array.of(NaN, 0.07, 0.07, 0.07, 9)];
  const { binCm, bins } = liftHistogram(lifts, Uint8Array.of(0, 0, 0, 0, 1));
  const filled = bins.map((counts) => counts.filter(({ y }) => y > 0).map(({ x, y }) => `${y} at ${x}`));
  expect(binCm).toBe(1);
  expect(filled).toEqual([['1 at -2.5', '2 at 0.5', '1 at 15.5'], ['3 at 7.5']]);
});

it('has a bin for a design without any lift', () => {
  expect(liftHistogram([new Float64Array(3)], new Uint8Array(3)).bins).toEqual([[{ x: 0.05, y: 3 }]]);
});

it('thins a long line without losing a spike', () => {
  const chainagesM = Array.from({ length: 100_000 }, (_, index) => index);
  const points = thinned(chainagesM, (index) => (index === 54_321 ? 50 : 0));
  expect(points.length).toBeLessThanOrEqual(800);
  expect(points).toContainEqual({ x: 54_321, y: 50 });
});
