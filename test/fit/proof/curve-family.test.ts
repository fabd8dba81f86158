import fc from 'fast-check';
import { expect, it } from 'vitest';
import { problemOf } from '../../../src/fit/problem/problem';
import { circleErrorOf } from '../../../src/fit/proof/circle-error';
import { familiesOf, offsetM } from '../../../src/fit/proof/curve-family';
import { lineOf } from '../../../src/fit/proof/line';
import { around, EVERYTHING } from '../../../src/fit/proof/range';
import { geometryOf } from '../../../src/profile/geometry';
import { circularCurve, curveLevelM } from '../../../src/profile/vertical-curve';
import { randomLimitedJob } from './random-limits';

const holds = ({ low, high }, value, slack = 0) => value >= low - slack && value <= high + slack;

/** A circle's level above its parabola's along it, with the range allowed for a family `spread` wider than it. */
function compare(slopeIn, slopeOut, radiusM, spread) {
  const circle = circularCurve({ chainage: 0, elevation: 0 }, slopeIn, slopeOut, radiusM);
  const curve = { halfLengthM: (circle.endM - circle.startM) / 2, change: slopeOut - slopeIn };
  const near = (value, size) => around(value, (spread + 1e-9) * Math.abs(size));
  const shape = {
    sense: Math.sign(curve.change),
    halfLengthM: near(curve.halfLengthM, curve.halfLengthM),
    change: near(curve.change, curve.change),
    radiusM: near(radiusM, radiusM),
  };
  const vertex = { minCurveLengthM: 0, roomM: EVERYTHING.high };
  const [family] = familiesOf(vertex, [shape], near(slopeIn, curve.change), near(slopeOut, curve.change));
  const errorAt = circleErrorOf(family);
  return Array.from({ length: 45 }, (_, step) => {
    const atM = (curve.halfLengthM * (step - 22)) / 20;
    const tangentM = atM * (atM < 0 ? slopeIn : slopeOut);
    const levelM = atM > circle.startM && atM < circle.endM ? curveLevelM(circle, atM) : tangentM;
    return { errorM: levelM - tangentM - offsetM(curve, Math.abs(atM)), allowedM: errorAt(atM) };
  });
}

it('allows for the difference between circle and parabola at any slope', () => {
  const permille = fc.oneof(...[40, 300, 1500].map((most) => fc.integer({ min: -most, max: most })));
  const radii = fc.integer({ min: 10, max: 50_000 });
  fc.assert(
    fc.property(permille, permille, radii, fc.constantFrom(0, 0.01, 0.4), (behind, ahead, radiusM, spread) => {
      fc.pre(behind !== ahead);
      return compare(behind / 1000, ahead / 1000, radiusM, spread).every(({ errorM, allowedM }) =>
        holds(allowedM, errorM, 1e-10),
      );
    }),
    { seed: 1, numRuns: 3000 },
  );
});

it('allows a small part of the true difference on a steep railway', () => {
  const places = compare(0.025, 0.035, 20_000, 0);
  const worstM = Math.max(...places.map(({ errorM }) => Math.abs(errorM)));
  for (const { allowedM } of places) expect(allowedM.high - allowedM.low).toBeLessThan(0.1 * worstM);
});

it("holds every curve of a design that is legal only through the checker's tolerances", () => {
  const property = fc.property(fc.noBias(fc.nat()), (seed) => {
    const { job, design } = randomLimitedJob(seed, { pviCount: 1, liftM: 0.1 });
    const geometry = geometryOf(design);
    const { slopes, curves } = geometry;
    const line = lineOf(problemOf(job), geometry);
    const change = slopes[1] - slopes[0];
    const halfLengthM = curves[1] ? (curves[1].endM - curves[1].startM) / 2 : 0;
    return (
      slopes.every((slope, grade) => holds(line.slopes[grade], slope)) &&
      familiesOf(line.vertices[1], line.shapes[0], around(slopes[0], 0), around(slopes[1], 0)).some(
        (family) => family.sense === (curves[1] ? Math.sign(change) : 0) && holds(family.halfLengthM, halfLengthM),
      )
    );
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
