import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distanceM } from '../../../src/profile/plan/element';
import { drawPlan, planExtent, planThrough, poseOnPlan, transitionsOf } from '../../../src/profile/plan/plan';
import { projectorOf } from '../../../src/profile/plan/projection';
import { anyPlan, planOf, S_BEND, walkTo } from '../../support/plans';

const ORIGIN = { eastingM: 0, northingM: 0, directionRad: 0 };
const near = (chainageM, offsetM, beyondM = 0) => ({
  chainageM: expect.closeTo(chainageM, 5),
  offsetM: expect.closeTo(offsetM, 5),
  beyondM: expect.closeTo(beyondM, 5),
});

describe('projection on a plan', () => {
  it('agrees with the Fresnel integrals on a clothoid that turns a right angle', () => {
    // C(1) and S(1), scaled by the length. The track heads north there.
    const plan = planOf([[100, 0, 100 / Math.PI], [50]], 1000, ORIGIN);
    expect(projectorOf(plan)(77.98934003768228 + 3, 43.82591473903548)).toEqual(near(1100, 3));
  });

  it('measures the angle on a circle, from inside and outside', () => {
    const project = projectorOf(planOf([[500, 100]], 0, ORIGIN));
    for (const radiusM of [5, 99, 140]) {
      expect(project(radiusM * Math.sin(4), 100 - radiusM * Math.cos(4))).toEqual(near(400, radiusM - 100));
    }
  });

  it('finds the chainage and offset that a point was set out from', () => {
    const share = fc.integer({ min: 0, max: 10_000 }).map((value) => value / 10_000);
    fc.assert(
      fc.property(anyPlan, share, fc.integer({ min: -50, max: 50 }), (plan, fraction, offsetM) => {
        const { from, to } = planExtent(plan);
        const chainageM = from + fraction * (to - from);
        const { eastingM, northingM } = walkTo(plan, chainageM, offsetM);
        expect(projectorOf(plan)(eastingM, northingM)).toEqual(near(chainageM, offsetM));
        expect(distanceM(poseOnPlan(plan, chainageM), walkTo(plan, chainageM))).toBeLessThan(5e-6);
      }),
      { seed: 15, numRuns: 300 },
    );
  });

  it('takes the nearer leg of a loop, and runs on straight beyond the ends', () => {
    const project = projectorOf(planOf([[100], [10 * Math.PI, 10], [100]], 0, ORIGIN));
    expect(project(30, 9)).toEqual(near(30, -9));
    expect(project(30, 11)).toEqual(near(170 + 10 * Math.PI, -9));
    expect(project(-7, -2)).toEqual(near(-7, 2, 7));
    expect(project(-7, 22)).toEqual(near(207 + 10 * Math.PI, 2, 7));
  });

  it("keeps a surveyed track's own chainages, and passes over a repeated point", () => {
    const rows = [
      [500, 0, 0],
      [520, 20, 0],
      [520.01, 20, 0.01],
      [541, 40, 0],
    ];
    const plan = planThrough(rows.map(([chainageM, eastingM, northingM]) => ({ chainageM, eastingM, northingM })));
    expect(projectorOf(plan)(30, 4)).toEqual(near(530.5, -4));
    expect(() => planThrough([])).toThrow(/at least 2 points/);
  });
});

describe('a plan', () => {
  const plan = planOf(S_BEND, 1000);

  it('lists its transition curves', () => {
    const stretches = [
      [1200, 1280],
      [1430, 1510],
      [1600, 1660],
      [1760, 1800],
      [1920, 1990],
    ];
    expect(transitionsOf(plan)).toEqual(stretches.map(([from, to]) => ({ from, to })));
  });

  it('is drawn from end to end through points that lie on it', () => {
    const project = projectorOf(plan);
    const places = drawPlan(plan).map(({ eastingM, northingM }) => project(eastingM, northingM));
    expect([places[0], places.at(-1)]).toEqual([near(1000, 0), near(2200, 0)]);
    expect(Math.max(...places.map(({ offsetM }) => Math.abs(offsetM)))).toBeLessThan(1e-6);
  });
});
