import { describe, expect, it } from 'vitest';
import { fitOptimal } from '../../../src/fit/optimal/fit-optimal';
import { excerptOf } from '../../../src/fit/search/excerpt';
import { findPvis } from '../../../src/fit/search/find-pvis';
import { refinePvis } from '../../../src/fit/search/refine-pvis';
import { checkDesign } from '../../../src/profile/check';
import { seededRandom } from '../../../src/profile/random';
import { hasRealCases, loadRealLine, makeJob, realTitle, withSetup } from '../../support/cases';
import { syntheticCase } from '../../support/synthetic';
import { levelLimitsAround, limitedCase, neighbourAlong } from './limited-jobs';

const pvisOf = (design) => design.slice(1, -1).map(({ chainage }) => chainage);

function legalObjectiveM(design, job) {
  const { violations, objectiveM } = checkDesign(design, job);
  expect(violations).toEqual([]);
  return objectiveM;
}

describe('the PVI search under every kind of limit', { timeout: 60_000 }, () => {
  it.each([1, 3, 26])('finds a legal design for job %i, as good as at the true PVIs', (seed) => {
    const { job, truth } = limitedCase(seed, 3000);
    const { design } = findPvis(job, { maxPvis: seed % 2 ? truth.length - 2 : undefined });
    expect(legalObjectiveM(design, job)).toBeLessThan(1.02 * legalObjectiveM(fitOptimal(job), job));
  });

  it('refines misplaced PVIs into a legal design', () => {
    const { job, truth } = limitedCase(4, 3000);
    const misplaced = withSetup(job, { pvis: pvisOf(truth).map((chainage) => chainage - 30) });
    const start = fitOptimal(misplaced);
    expect(checkDesign(start, job).feasible).toBe(false);
    legalObjectiveM(refinePvis(misplaced, start, { withinM: 60 }), job);
  });

  it('sees in an excerpt the same costs, level limits and ties as in the whole job', () => {
    const { job, truth } = limitedCase(5, 3000);
    const [{ from, to }] = job.neighbours;
    const inside = ({ chainage }) => chainage >= from && chainage <= to;
    const raised = truth.map((vertex) => (inside(vertex) ? { ...vertex, elevation: vertex.elevation + 0.05 } : vertex));
    const changeIn = (each, before, after) => {
      const [was, is] = [before, after].map((design) => checkDesign(design, each));
      return { byM: is.objectiveM - was.objectiveM, rules: is.violations.map(({ rule }) => rule) };
    };
    const [part, raisedPart] = [truth, raised].map((design) => excerptOf(job, design, { from, to }));
    const whole = changeIn(job, truth, raised);
    expect(whole.rules).toContain('tie');
    expect(changeIn(part.job, part.base, raisedPart.base)).toEqual({ ...whole, byM: expect.closeTo(whole.byM, 6) });
  });

  it('keeps level limits between the points of a dense survey', () => {
    const { job, truth } = syntheticCase(8, 2000, { spacingM: 2 });
    const limited = withSetup(job, { levelLimits: levelLimitsAround(truth, seededRandom(8), 150) });
    legalObjectiveM(findPvis(limited).design, limited);
  });

  it('follows the points that have weight', () => {
    const bentAtM = (pviM, chainage) => 10 + 0.0015 * Math.max(chainage - pviM, 0) - 0.00075 * (700 - pviM);
    const points = Array.from({ length: 61 }, (_, at) => [20 * at, bentAtM(at % 2 ? 500 : 560, 20 * at)]);
    const job = makeJob(points, { start: 'free', rules: { maxLower: 0.15 } });
    const weighted = (odd) => ({
      ...job.survey,
      weights: job.survey.chainagesM.map((_, at) => (at % 2 === odd ? 9 : 1)),
    });
    const found = [1, 0].map((odd) => pvisOf(findPvis({ ...job, survey: weighted(odd) }, { maxPvis: 1 }).design));
    expect(found).toEqual([[500], [560]]);
  });

  it('uses the shorter grades that a waiver allows, and only there', () => {
    const dipM = (chainage, atM) => 0.002 * Math.max(100 - Math.abs(chainage - atM), 0);
    const points = Array.from({ length: 201 }, (_, at) => [10 * at, 10 - dipM(10 * at, 500) - dipM(10 * at, 1500)]);
    const job = makeJob(points, {
      rules: { maxRaise: 0.3 },
      waivers: [{ rule: 'grade-length', from: 390, to: 610, limit: 100 }],
    });
    const { design } = findPvis(job, { maxPvis: 6 });
    legalObjectiveM(design, job);
    expect(pvisOf(design).slice(0, 3)).toEqual([400, 500, 600]);
    expect(pvisOf(design)[5] - pvisOf(design)[3]).toBeGreaterThanOrEqual(400);
  });

  it('leaves the grid to stand opposite the PVI of a held track, but only for a tight tie', () => {
    const { job, truth } = syntheticCase(2, 2200);
    const held = truth.map((vertex) => ({ ...vertex, chainage: vertex.chainage - 4.5 }));
    const pviM = held.slice(1, -1).find(({ radius }) => radius === null).chainage;
    const found = (tolerance) => {
      const tied = { ...job, neighbours: [neighbourAlong(held, pviM - 80, pviM + 80, tolerance)] };
      const { design } = findPvis(tied);
      legalObjectiveM(design, tied);
      return pvisOf(design).filter((chainage) => chainage % 10 !== 0);
    };
    expect([found(0.0005), found(0.05)]).toEqual([[pviM], []]);
  });

  it.skipIf(!hasRealCases)(realTitle('is legal on the real line under 200 level limits'), async () => {
    const { job, bestFound } = await loadRealLine();
    const limited = withSetup(job, { levelLimits: levelLimitsAround(bestFound.vertices, seededRandom(1), 300) });
    expect(legalObjectiveM(findPvis(limited, { maxPvis: 65 }).design, limited)).toBeLessThan(51.6);
  });
});
