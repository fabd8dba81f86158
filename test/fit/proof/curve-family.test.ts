import fc from 'fast-check';
import { expect, it } from 'vitest';
import { problemOf } from '../../../src/fit/problem/problem';
import { circleErrorM, familiesAt, parabolaOffsetM } from '../../../src/fit/proof/curve-family';
import { lineOf } from '../../../src/fit/proof/line';
import { geometryOf } from '../../../src/profile/geometry';
import { circularCurve, curveLevelM } from '../../../src/profile/vertical-curve';
import { randomJob } from './random-jobs';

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

it("holds every curve of a design that is legal only through the checker's tolerances", () => {
  const holds = ({ low, high }, value) => value >= low && value <= high;
  const property = fc.property(fc.noBias(fc.nat()), (seed) => {
    const { job, design } = randomJob(seed, { pviCount: 1, liftM: 0.1 });
    const { slopes, curves } = geometryOf(design);
    const line = lineOf(problemOf(job));
    const narrowed = { ...line, slopes: slopes.map((slope) => ({ low: slope, high: slope })) };
    const sense = curves[1] ? Math.sign(slopes[1] - slopes[0]) : 0;
    const halfLengthM = curves[1] ? (curves[1].endM - curves[1].startM) / 2 : 0;
    return (
      slopes.every((slope, grade) => holds(line.slopes[grade], slope)) &&
      familiesAt(narrowed, 1).some((family) => family.sense === sense && holds(family.halfLengthM, halfLengthM))
    );
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
