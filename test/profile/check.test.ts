import { describe, expect, it } from 'vitest';
import { checkDesign } from '../../src/profile/check';
import { geometryOf, levelAtM } from '../../src/profile/geometry';
import { tightestMargins } from '../../src/profile/margins';
import { validateJob } from '../../src/profile/validate-job';
import { describeViolation } from '../../src/profile/violation';
import { loadCase, makeJob } from '../support/cases';

const designOf = (...rows) => rows.map(([chainage, elevation, radius = null]) => ({ chainage, elevation, radius }));
const FLAT = designOf([0, 10], [1000, 10]);
/** A sag of 6‰ at 500 m: with R 5000 the curve runs from 485 to 515 m. */
const sag = (radius) => designOf([0, 10], [500, 10, radius], [1000, 13]);

/** A survey that lies on the design, except by the given lifts. */
function jobOn(design, setup = {}, liftsM = {}) {
  const geometry = geometryOf(design);
  const chainages = Array.from({ length: 51 }, (_, index) => index * 20);
  return makeJob(
    chainages.map((at) => [at, levelAtM(geometry, at) - (liftsM[at] ?? 0)]),
    setup,
  );
}

const broken = (design, setup, liftsM) =>
  checkDesign(design, jobOn(design, setup, liftsM)).violations.map(({ rule, chainage }) => `${rule} ${chainage}`);
const turnout = (from, to) => ({ kind: 'turnout', from, to });

describe('the checker', () => {
  it.each(['station', 'yard-a', 'yard-b', 'line-10km', 'line-100km'])('agrees with the prototype on %s', (name) => {
    const { job, best } = loadCase(name);
    const { feasible, totals } = checkDesign(best.vertices, job);
    expect(feasible).toBe(true);
    expect(totals.total).toBeCloseTo(best.total, 4);
  });

  it('weights the objective but not the totals', () => {
    const assessment = checkDesign(FLAT, jobOn(FLAT, { weights: { raise: 1, lower: 3 } }, { 20: 0.1, 40: -0.02 }));
    expect(assessment.totals).toEqual({
      raise: expect.closeTo(0.1),
      lower: expect.closeTo(0.02),
      total: expect.closeTo(0.12),
    });
    expect(assessment.objectiveM).toBeCloseTo(0.16, 9);
  });

  it('allows 0.05 mm beyond a lift limit and no more', () => {
    expect(broken(FLAT, {}, { 20: 0.15004, 40: -0.03004 })).toEqual([]);
    expect(broken(FLAT, {}, { 20: 0.15006, 40: -0.03006 })).toEqual(['raise 20', 'lower 40']);
  });

  it('takes a negative maxLower as a minimum lift', () => {
    const zones = [{ kind: 'other', from: 20, to: 40, maxLower: -0.02 }];
    expect(broken(FLAT, { zones }, { 20: 0.01, 40: 0.02 })).toEqual(['lower 20']);
  });

  it("replaces the track's limits in a zone, and takes the tightest of overlapping zones", () => {
    const zones = [
      { kind: 'bridge', from: 140, to: 160, maxRaise: 0.05 },
      { kind: 'other', from: 100, to: 200, maxRaise: 0.3 },
    ];
    expect(broken(FLAT, { zones }, { 100: 0.2, 140: 0.1, 220: 0.2 })).toEqual(['raise 140', 'raise 220']);
  });

  it('neither counts nor limits an ignored point', () => {
    const { feasible, totals, liftsM } = checkDesign(
      FLAT,
      makeJob([
        [0, 10],
        [500, 9, true],
        [1000, 10],
      ]),
    );
    expect([feasible, totals.total, liftsM[1]]).toEqual([true, 0, 1]);
  });

  it('pins the start by default, and the end on request', () => {
    const liftsM = { 0: 0.01, 1000: 0.01 };
    expect(broken(FLAT, {}, liftsM)).toEqual(['start 0']);
    expect(broken(FLAT, { start: 'free', end: 'pinned' }, liftsM)).toEqual(['end 1000']);
  });

  it('limits gradients, by zone too', () => {
    const steep = designOf([0, 0], [1000, 13]);
    const zone = (from, to, maxGradient) => ({ kind: 'platform', from, to, maxGradient });
    expect(broken(steep)).toEqual(['gradient 0']);
    expect(broken(steep, { zones: [zone(0, 1000, 15)] })).toEqual([]);
    expect(broken(steep, { zones: [zone(0, 900, 15)] })).toEqual(['gradient 0']);
    expect(broken(sag(5000), { zones: [zone(300, 500, 1)] })).toEqual([]);
    expect(broken(sag(5000), { zones: [zone(300, 520, 1)] })).toEqual(['gradient 500']);
  });

  it('requires a curve above the threshold, with a radius in range', () => {
    expect(broken(sag(null))).toEqual(['curve-missing 500']);
    expect(broken(sag(null), { rules: { curveThreshold: 6 } })).toEqual([]);
    expect([4900, 5000, 30000, 30100].map((radius) => broken(sag(radius)).length)).toEqual([1, 0, 0, 1]);
  });

  it('keeps curves and bare PVIs out of no-curve zones, but lets them touch', () => {
    expect(broken(sag(5000), { zones: [turnout(400, 485), turnout(515, 600)] })).toEqual([]);
    expect(
      broken(sag(5000), { zones: [turnout(0, 9), turnout(400, 486), turnout(514, 600), turnout(700, 800)] }),
    ).toHaveLength(2);
    expect(broken(sag(5000), { zones: [{ kind: 'bridge', from: 400, to: 600 }] })).toEqual([]);
    const bare = designOf([0, 10], [500, 10], [1000, 11]);
    expect(broken(bare, { zones: [turnout(490, 510)] })).toEqual(['curve-in-zone 500']);
    expect(broken(bare, { zones: [turnout(500, 510)] })).toEqual([]);
  });

  it('exempts the end gradients from the minimum length', () => {
    expect(broken(designOf([0, 10], [40, 10], [240, 10.2], [420, 10.2], [1000, 10.5]))).toEqual(['grade-length 240']);
  });

  it('keeps curves from each other and from the ends', () => {
    const twoCurves = (radius) => designOf([0, 10], [400, 10, radius], [600, 12, radius], [1000, 12]);
    expect(broken(twoCurves(19000))).toEqual([]);
    expect(broken(twoCurves(19000), { rules: { minStraight: 20 } })).toEqual(['curve-overlap 400']);
    expect(broken(twoCurves(21000))).toEqual(['curve-overlap 400']);
    expect(broken(designOf([0, 10], [10, 10, 5000], [1000, 16]))).toEqual(['curve-overlap 10']);
  });

  it('applies the optional rules where they are set', () => {
    const rules = { maxGradientChange: 5, minCurveLength: 31 };
    expect(broken(sag(5000), { rules })).toEqual(['gradient-change 500', 'curve-length 500']);
  });

  it('judges a short design on the part that it covers', () => {
    const { partial, totals } = checkDesign(designOf([190, 10.1], [410, 10.1]), jobOn(FLAT));
    expect(partial).toEqual({ from: 190, to: 410, pointCount: 11 });
    expect(totals.total).toBeCloseTo(1.1, 9);
  });

  it('words a violation with a value that differs from its limit', () => {
    const [violation] = checkDesign(FLAT, jobOn(FLAT, {}, { 40: -0.0302 })).violations;
    expect(describeViolation(violation)).toEqual({
      en: '40: lowered 3.02 cm; the limit is 3 cm',
      zh: '40：落道 3.02 cm，限值 3 cm',
    });
  });

  it('gives the tightest margin of each rule', () => {
    const job = jobOn(sag(6000), { zones: [turnout(100, 200), turnout(530, 560)] }, { 20: 0.1, 40: -0.01 });
    const margins = Object.fromEntries(
      tightestMargins(checkDesign(sag(6000), job), job).map((m) => [m.rule, m.margin]),
    );
    expect(margins).toMatchObject({
      gradient: expect.closeTo(6),
      raise: expect.closeTo(0.05, 6),
      lower: expect.closeTo(0.02, 6),
      radius: 1000,
      'curve-in-zone': expect.closeTo(12),
    });
  });
});

describe('a job that cannot be fitted', () => {
  it.each([
    [{ pvis: [1200] }, 'The PVI at 1200 is outside the survey'],
    [{ pvis: [505, 515] }, 'The gradient from 505 to 515 has no survey points'],
    [{ pvis: [500, 500] }, 'given twice'],
    [{ rules: { minRadius: 40000 } }, 'minRadius 40000 m is above maxRadius 30000 m'],
    [{ rules: { maxLower: -0.2 } }, 'a lift of at least 20.0 cm, but maxRaise allows 15.0 cm'],
    [{ rules: { radiusStep: 0 } }, 'radiusStep must be above 0'],
    [{ zones: [turnout(300, 200)] }, 'Turnout ends at 200, before its start at 300'],
    [{ zones: [{ kind: 'bridge', from: 90, to: 110, maxRaise: -0.05 }] }, 'contradict each other at 100'],
  ])('is refused for %j', (setup, message) => {
    expect(() => validateJob(jobOn(FLAT, setup))).toThrow(message);
  });
});
