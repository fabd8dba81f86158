import { expect, it } from 'vitest';
import { factorBanded, solveBanded } from '../../../src/fit/banded';
import { problemOf } from '../../../src/fit/problem/problem';
import { geometryOf, levelAtM } from '../../../src/profile/geometry';
import { makeJob, withSetup } from '../../support/cases';

const rising = [0, 100, 200, 300, 400].map((chainage) => [chainage, 10 + chainage / 1000]);

it('puts level limits among the counted points, at no cost', () => {
  const levelLimits = [
    { chainage: 150, min: 10.2 },
    { chainage: 400, max: 10.41 },
  ];
  const { points, surveyed } = problemOf(
    makeJob(rising.with(3, [300, 99, true]), { levelLimits, weights: { raise: 1, lower: 3 } }),
  );
  expect([...surveyed.chainagesM]).toEqual([0, 100, 200, 400]);
  expect([...points.chainagesM]).toEqual([0, 100, 150, 200, 400, 400]);
  expect([...points.lowerCosts]).toEqual([3, 3, 0, 3, 3, 0]);
  expect([points.leastLiftM[2], points.mostLiftM[2]]).toEqual([expect.closeTo(0.05, 9), Infinity]);
  expect([points.leastLiftM[5], points.mostLiftM[5]]).toEqual([-Infinity, expect.closeTo(0.01, 9)]);
});

it('costs the same survey anew when its weights change', () => {
  const job = makeJob(rising);
  const costsWith = (weights) => [...problemOf(withSetup(job, { weights })).points.lowerCosts];
  expect(costsWith({ raise: 1, lower: 1 })).toEqual([1, 1, 1, 1, 1]);
  expect(costsWith({ raise: 1, lower: 4 })).toEqual([4, 4, 4, 4, 4]);
  expect(costsWith({ raise: 1, lower: 4, byLength: true })).toEqual([2.5, 5, 5, 5, 2.5]);
});

it('gives each PVI the radii and the room of its own place', () => {
  const zones = [
    { kind: 'other', from: 250, to: 350, minSagRadius: 8050 },
    { kind: 'turnout', from: 130, to: 160 },
  ];
  const [, first, second] = problemOf(
    makeJob(rising, { pvis: [100, 300], zones, rules: { minCrestRadius: 9000, zoneClearance: 5 } }),
  ).vertices;
  expect(first).toMatchObject({ limits: { crest: { leastM: 9000 }, sag: { leastM: 5000 } }, room: { aheadM: 25 } });
  expect(second).toMatchObject({ limits: { sag: { leastM: 8050, largestM: 29_950 } }, room: { behindM: 135 } });
});

it.each([0.001, 0.004, 0.06])(
  'bounds a tie of %d m so that the sharpest curve cannot slip between samples',
  (tolerance) => {
    const vertices = [
      { chainage: 0, elevation: 10, radius: null },
      { chainage: 200, elevation: 11, radius: 5000 },
      { chainage: 400, elevation: 10, radius: null },
    ];
    const pairing = { from: 190, to: 210, otherFrom: 210, otherTo: 190, offset: 0.1, tolerance };
    const { points } = problemOf({ ...makeJob(rising, { pvis: [200] }), neighbours: [{ ...pairing, vertices }] });
    const samples = [...points.chainagesM.keys()].filter((point) => points.raiseCosts[point] === 0);
    const leastM = (point) => points.elevationsM[point] + points.leastLiftM[point];
    expect([points.chainagesM[samples[0]], points.chainagesM[samples.at(-1)]]).toEqual([190, 210]);
    samples.slice(1).forEach((point, index) => {
      const [fromM, toM] = [points.chainagesM[samples[index]], points.chainagesM[point]];
      // A sag of the least radius that rests on two bounds, under the neighbour's crest.
      const lowestM = (leastM(samples[index]) + leastM(point)) / 2 - (toM - fromM) ** 2 / (8 * 5000);
      const stepM = levelAtM(geometryOf(vertices), 400 - (fromM + toM) / 2) - lowestM - pairing.offset;
      expect(stepM).toBeLessThanOrEqual(tolerance + 1e-8);
      expect(stepM).toBeGreaterThan(0.97 * tolerance);
    });
  },
);

it('solves a band system, and holds an unknown whose diagonal is infinite', () => {
  const solved = (middle) => {
    const [matrix, vector] = [Float64Array.of(2, -1, middle, -1, 2, 0), Float64Array.of(0, 0, 4)];
    factorBanded(matrix, 3, 2);
    solveBanded(matrix, 3, 2, vector);
    return [...vector].map((value) => Number(value.toFixed(9)) + 0);
  };
  expect(solved(2)).toEqual([1, 2, 3]);
  expect(solved(Infinity)).toEqual([0, 0, 2]);
});
