import { describe, expect, it } from 'vitest';
import { setupFromJson } from '../../src/formats/setup-file';
import { checkDesign } from '../../src/profile/check';
import { jobChecksum } from '../../src/profile/checksum';
import { quantitiesOf, sumOfQuantities } from '../../src/profile/quantities';
import { makeJob } from '../support/cases';

const ballast = { topWidth: 3.4, depth: 0.35, sideSlope: 1.75, density: 1.7 };
const level = (from, to) => [from, to].map((chainage) => ({ chainage, elevation: 100, radius: null }));

/** A level design over 1000 m of track that lies `liftAt` below it. */
function quantitiesFor(liftAt, spacingM, setup = { ballast }) {
  const points = Array.from({ length: 1000 / spacingM + 1 }, (_, at) => [at * spacingM, 100 - liftAt(at * spacingM)]);
  const job = makeJob(points, setup);
  return quantitiesOf(job, checkDesign(level(0, 1000), job).liftsM);
}

describe('quantities', () => {
  it('give the difference of two trapezia for an even lift', () => {
    const areaM2 = (depthM) => depthM * (3.4 + 1.75 * depthM);
    const { ballast: order, ...rest } = quantitiesFor(() => 0.08, 20);
    expect(order.volume).toBeCloseTo(1000 * (areaM2(0.43) - areaM2(0.35)), 8);
    expect(order.tonnes).toBeCloseTo(1.7 * order.volume, 8);
    expect(rest).toEqual({
      meanLift: expect.closeTo(0.08, 10),
      raiseArea: expect.closeTo(80, 8),
      lowerArea: 0,
      length: 1000,
      raisedLength: 1000,
      loweredLength: 0,
    });
  });

  it.each([1, 20])('match the integrals of a sine wave shot every %d m', (spacingM) => {
    const found = quantitiesFor((chainageM) => 0.1 * Math.sin((2 * Math.PI * chainageM) / 1000), spacingM);
    const [areaM2, squaredM3] = [100 / Math.PI, 0.01 * 250];
    const ratios = [
      found.raiseArea / areaM2,
      found.lowerArea / areaM2,
      found.meanLift / (0.2 / Math.PI),
      found.ballast.volume / (areaM2 * (3.4 + 2 * 1.75 * 0.35) + 1.75 * squaredM3),
    ];
    for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.002);
    for (const lengthM of [found.raisedLength, found.loweredLength]) expect(500 - lengthM).toBe(spacingM);
  });

  it('leave out the shares of points that are ignored or beyond the design', () => {
    const job = makeJob([
      [0, 99.9],
      [10, 100.02],
      [40, 50, true],
      [50, 99.96],
      [90, 0],
    ]);
    expect(quantitiesOf(job, checkDesign(level(0, 50), job).liftsM)).toEqual({
      raiseArea: expect.closeTo(5 * 0.1 + 25 * 0.04, 10),
      lowerArea: expect.closeTo(20 * 0.02, 10),
      meanLift: expect.closeTo(1.9 / 50, 10),
      length: 50,
      raisedLength: 30,
      loweredLength: 20,
    });
  });

  it('add up over tracks, with ballast only if no raised track lacks a section', () => {
    const [high, low, none] = [
      quantitiesFor(() => 0.06, 20),
      quantitiesFor(() => 0.02, 20, {}),
      quantitiesFor(() => 0, 20, {}),
    ];
    expect(sumOfQuantities([high, low])).not.toHaveProperty('ballast');
    expect(sumOfQuantities([high, low]).meanLift).toBeCloseTo(0.04, 10);
    expect(sumOfQuantities([high, high, none]).ballast.volume).toBeCloseTo(2 * high.ballast.volume, 10);
  });
});

describe('the ballast section', () => {
  it('makes no fit stale', () => {
    const points = [0, 20].map((chainage) => [chainage, 100]);
    expect(jobChecksum(makeJob(points, { ballast }))).toBe(jobChecksum(makeJob(points)));
  });

  it.each(Object.keys(ballast).flatMap((key) => [0, -1].map((value) => [key, value])))(
    'refuses a %s of %d',
    (key, value) => {
      expect(() => setupFromJson({ ballast: { ...ballast, [key]: value } })).toThrow(
        `ballast.${key} must be above 0, not ${value}.`,
      );
    },
  );
});
