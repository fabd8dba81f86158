import { expect, it } from 'vitest';
import { Arc } from '../../../src/fit/optimal/arc';
import { circularCurve, curveLevelM } from '../../../src/profile/vertical-curve';

it.each([
  [0.002, 0.009],
  [0.035, -0.02],
  [-0.035, 0.035],
  [-0.01, -0.03],
])("is the checker's circle between slopes %d and %d", (slopeIn, slopeOut) => {
  const curve = circularCurve({ chainage: 0, elevation: 0 }, slopeIn, slopeOut, 12_000);
  const arc = new Arc().between(slopeIn, slopeOut).withRadius(12_000);
  expect(arc.behindM).toBeCloseTo(-curve.startM, 8);
  expect(arc.aheadM).toBeCloseTo(curve.endM, 8);
  expect(arc.lengthM()).toBeCloseTo(curve.lengthM, 8);
  for (const atM of [0.7 * curve.startM, 0, 0.2 * curve.endM]) {
    expect(atM * (atM < 0 ? slopeIn : slopeOut) + arc.offsetM(atM)).toBeCloseTo(curveLevelM(curve, atM), 9);
  }
});
