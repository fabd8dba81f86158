import fc from 'fast-check';
import { expect, it } from 'vitest';
import { circleErrorM, parabolaOffsetM } from '../../../src/fit/proof/curve-family';
import { circularCurve, curveLevelM } from '../../../src/profile/vertical-curve';

/** The largest difference between a circle and its parabola, and the allowance for it. */
function compare(slopeIn, slopeOut, radiusM) {
  const circle = circularCurve({ chainage: 0, elevation: 0 }, slopeIn, slopeOut, radiusM);
  const halfLengthM = (circle.endM - circle.startM) / 2;
  const change = slopeOut - slopeIn;
  let worstM = 0;
  for (let step = -110; step <= 110; step++) {
    const atM = (halfLengthM * step) / 100;
    const tangentM = atM * (atM < 0 ? slopeIn : slopeOut);
    const levelM = atM > circle.startM && atM < circle.endM ? curveLevelM(circle, atM) : tangentM;
    worstM = Math.max(worstM, Math.abs(levelM - tangentM - parabolaOffsetM(change, halfLengthM, Math.abs(atM))));
  }
  const steepest = Math.max(Math.abs(slopeIn), Math.abs(slopeOut));
  return { worstM, allowedM: circleErrorM(Math.abs(change), halfLengthM, steepest) };
}

it('allows for the difference between circle and parabola at any slope', () => {
  const permille = fc.oneof(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -1500, max: 1500 }));
  fc.assert(
    fc.property(permille, permille, fc.integer({ min: 10, max: 50_000 }), (gradientIn, gradientOut, radiusM) => {
      fc.pre(gradientIn !== gradientOut);
      const { worstM, allowedM } = compare(gradientIn / 1000, gradientOut / 1000, radiusM);
      return worstM <= allowedM + 1e-10;
    }),
    { seed: 1, numRuns: 3000 },
  );
});

it('allows little more than the true difference on a steep railway', () => {
  const { worstM, allowedM } = compare(0.025, 0.035, 20_000);
  expect(allowedM).toBeLessThan(1.5 * worstM);
});
