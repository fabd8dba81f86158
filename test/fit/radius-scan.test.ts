import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LIFT_ALLOWANCE_M } from '../../src/fit/curve-choice';
import { problemOf } from '../../src/fit/problem/problem';
import { designWithCurves } from '../../src/fit/radius-scan';
import { checkDesign } from '../../src/profile/check';
import { geometryOf, levelAtM } from '../../src/profile/geometry';
import { seededRandom } from '../../src/profile/random';
import { makeJob } from '../support/cases';

const vertex = (chainage, elevation, radius = null) => ({ chainage, elevation, radius });
const onePvi = (slopeOut, radius) => [vertex(0, 0), vertex(500, 0, radius), vertex(1000, 500 * slopeOut)];

function jobOn(design, setup = {}, { spacingM = 20, noiseM = () => 0 } = {}) {
  const geometry = geometryOf(design);
  const chainagesM = Array.from({ length: Math.floor(1000 / spacingM) }, (_, index) => index * spacingM).concat(1000);
  const points = chainagesM.map((chainage) => [chainage, levelAtM(geometry, chainage) + noiseM()]);
  return makeJob(points, { pvis: design.slice(1, -1).map(({ chainage }) => chainage), ...setup });
}

function scan(job, design) {
  const levelsM = Float64Array.from(design, ({ elevation }) => elevation);
  return designWithCurves(problemOf(job), { levelsM, slopes: Float64Array.from(geometryOf(design).slopes) });
}

/** Algorithm 1 as written: every radius, judged by the checker's lifts. */
function scanEveryRadius(job, slopeOut) {
  const { minRadius, maxRadius, radiusStep, maxRaise, maxLower } = job.setup.rules;
  const trials = [];
  for (let radius = minRadius; radius <= maxRadius; radius += radiusStep) {
    const { geometry, liftsM } = checkDesign(onePvi(slopeOut, radius), job);
    const { startM, endM } = geometry.curves[1];
    const under = liftsM.filter((_, at) => job.survey.chainagesM[at] > startM && job.survey.chainagesM[at] < endM);
    const excessM = Math.max(
      0,
      ...under.map((liftM) => Math.max(liftM - maxRaise, -liftM - maxLower) - LIFT_ALLOWANCE_M),
    );
    trials.push({ radius, excessM, peakM: Math.max(0, ...under.map(Math.abs)) });
  }
  return trials.sort((a, b) => a.excessM - b.excessM || a.peakM - b.peakM)[0].radius;
}

describe('Algorithm 1', { timeout: 60_000 }, () => {
  it.each([0.007, -0.007])('finds the radius of an exact survey at a slope of %f', (slope) => {
    expect(scan(jobOn(onePvi(slope, 12300)), onePvi(slope))[1].radius).toBe(12300);
  });

  it('agrees with trying every radius', () => {
    const property = fc.property(fc.integer(), (seed) => {
      const random = seededRandom(seed);
      const slope = (0.0045 + 0.007 * random()) * (random() < 0.5 ? -1 : 1);
      const [biasM, spreadM] = [0.12 * (random() - 0.6), 0.08 * random()];
      const survey = { spacingM: 7 + 50 * random(), noiseM: () => biasM + spreadM * (random() - 0.5) };
      const job = jobOn(onePvi(slope, 5000 + 25000 * random()), { rules: { radiusStep: 250 } }, survey);
      expect(scan(job, onePvi(slope))[1].radius).toBe(scanEveryRadius(job, slope));
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  });

  it('places no curve at the threshold', () => {
    expect(scan(jobOn(onePvi(0.004, 20000)), onePvi(0.004))[1].radius).toBeNull();
  });

  it.each([
    [530.1, 10000],
    [505, 5000],
  ])('with a turnout from %f m takes the radius %i m', (from, radius) => {
    const job = jobOn(onePvi(0.006, 20000), { zones: [{ kind: 'turnout', from, to: 600 }], rules: { maxLower: 0.2 } });
    expect(scan(job, onePvi(0.006))[1].radius).toBe(radius);
  });

  it('makes a curve long enough', () => {
    const job = jobOn(onePvi(0.005, 5000), { rules: { minCurveLength: 40.1 } });
    expect(scan(job, onePvi(0.005))[1].radius).toBe(8100);
  });

  it('leaves room for the next curve and the straight between', () => {
    const design = [vertex(0, 0), vertex(400, 0, 20000), vertex(600, 2, 20000), vertex(1000, 2)];
    const job = jobOn(design, { rules: { minStraight: 100, maxRaise: 1, maxLower: 1 } });
    expect(checkDesign(design, job).feasible).toBe(false);
    expect(checkDesign(scan(job, design), job).violations).toEqual([]);
  });
});
