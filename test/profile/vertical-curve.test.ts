import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { geometryOf, levelAtM } from '../../src/profile/geometry';
import { circularCurve, curveAt, curveLevelM } from '../../src/profile/vertical-curve';
import { hasRealFiles, realPath, realTitle } from '../support/cases';

const PVI = { chainage: 539660, elevation: 89.1 };

describe('circular curves', () => {
  it.each([
    [5600, 1.35, 7.65, 17.64, 35.25, 2.78],
    [6600, 1.47, 7.52, 19.972, 39.875, 3.02],
  ])("gives the paper's Table 1 for R %d", (radius, gradientIn, gradientOut, tangent, length, externalCm) => {
    const curve = circularCurve(PVI, gradientIn / 1000, gradientOut / 1000, radius);
    expect(Math.abs(curve.tangentM - tangent)).toBeLessThan(0.01);
    expect(Math.abs(curve.lengthM - length)).toBeLessThan(0.06);
    expect(Math.abs(curve.externalM * 100 - externalCm)).toBeLessThan(0.005);
  });

  it('has its centre straight above or below the PVI for opposite gradients', () => {
    for (const slope of [0.01, -0.01]) {
      const curve = circularCurve(PVI, -slope, slope, 5000);
      const externalM = 5000 * (Math.hypot(1, slope) - 1);
      expect(curve.centreChainageM).toBe(PVI.chainage);
      expect(curveLevelM(curve, PVI.chainage)).toBeCloseTo(PVI.elevation + Math.sign(slope) * externalM, 9);
    }
  });

  it('is absent between equal gradients, and harmless between nearly equal ones', () => {
    expect(circularCurve(PVI, 0.004, 0.004, 5000)).toBeNull();
    expect(curveLevelM(circularCurve(PVI, 0.004, 0.004 + 1e-15, 5000), PVI.chainage)).toBeCloseTo(PVI.elevation, 9);
  });

  it('touches both gradients, one radius from its centre, in every configuration', () => {
    const slope = fc.integer({ min: -400, max: 400 }).map((tenths) => tenths / 10000);
    fc.assert(
      fc.property(slope, slope, fc.integer({ min: 600, max: 40000 }), (slopeIn, slopeOut, radius) => {
        fc.pre(slopeIn !== slopeOut);
        const curve = circularCurve(PVI, slopeIn, slopeOut, radius);
        const [acrossM, upM] = [curve.centreChainageM - PVI.chainage, curve.centreElevationM - PVI.elevation];
        for (const [atM, tangentSlope] of [
          [curve.startM, slopeIn],
          [curve.endM, slopeOut],
        ]) {
          expect(curveLevelM(curve, atM)).toBeCloseTo(PVI.elevation + tangentSlope * (atM - PVI.chainage), 8);
          const fromLineM = (upM - tangentSlope * acrossM) / Math.hypot(1, tangentSlope);
          expect(fromLineM).toBeCloseTo(Math.sign(slopeOut - slopeIn) * radius, 6);
        }
      }),
      { seed: 1 },
    );
  });
});

describe('parabolas', () => {
  const parabola = (lengthIn, lengthOut) =>
    curveAt({ ...PVI, radius: null, parabola: { lengthIn, lengthOut } }, 0.02, -0.03);

  it('follows y = k₁x + (k₂ − k₁)x²/2L when symmetric', () => {
    for (const alongM of [0, 30, 100, 170, 200]) {
      const expectedM = PVI.elevation - 2 + 0.02 * alongM - (0.05 * alongM ** 2) / 400;
      expect(curveLevelM(parabola(100, 100), PVI.chainage - 100 + alongM)).toBeCloseTo(expectedM, 9);
    }
    expect(parabola(100, 100).radiusM).toBeCloseTo(4000, 6);
  });

  it('has no kink where its unequal halves meet', () => {
    const levelM = (offsetM) => curveLevelM(parabola(60, 140), PVI.chainage + offsetM);
    expect((levelM(0) - levelM(-0.001)) / 0.001).toBeCloseTo((levelM(0.001) - levelM(0)) / 0.001, 5);
    expect(levelM(140)).toBeCloseTo(PVI.elevation - 4.2, 9);
  });
});

describe.skipIf(!hasRealFiles)(realTitle('the IFC Rail reference arcs'), () => {
  it.each([
    ['0.0_0.5', 0, 0.5],
    ['0.5_0.0', 0.5, 0],
  ])('matches the 101 points of %s', (name, slopeIn, slopeOut) => {
    const rows = readFileSync(realPath(`CircularArc_100.0_10.0_${name}_1_Meter.txt`), 'utf8')
      .split(/\r?\n/)
      .map((line) => line.trim().split(/\s+/).slice(0, 4).map(Number))
      .filter((row) => row.length >= 4 && row.every(Number.isFinite));
    const [angleIn, angleOut] = [Math.atan(slopeIn), Math.atan(slopeOut)];
    const radius = 100 / Math.abs(Math.sin(angleOut) - Math.sin(angleIn));
    const chainage = radius * Math.tan(Math.abs(angleOut - angleIn) / 2) * Math.cos(angleIn);
    const elevation = 10 + slopeIn * chainage;
    const geometry = geometryOf([
      { chainage: 0, elevation: 10, radius: null },
      { chainage, elevation, radius },
      { chainage: 100, elevation: elevation + slopeOut * (100 - chainage), radius: null },
    ]);
    expect(rows).toHaveLength(101);
    for (const [, x, , z] of rows) expect(levelAtM(geometry, x)).toBeCloseTo(z, 6);
  });
});
