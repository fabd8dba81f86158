import { describe, expect, it } from 'vitest';
import { findPvis } from '../../../src/fit/search/find-pvis';
import { halvingAlternative } from '../../../src/fit/search/more-pvis';
import { checkDesign } from '../../../src/profile/check';
import { loadCase, withSetup } from '../../support/cases';
import { roughShortJob } from '../../support/synthetic';

function judge(job, { design, alternatives }) {
  const judged = (vertices) => {
    const { totals, feasible } = checkDesign(vertices, job);
    return { vertices, count: vertices.length - 2, totalM: totals.total, feasible };
  };
  return [judged(design), alternatives.map(judged)];
}

describe('the number of PVIs', { timeout: 60_000 }, () => {
  it('spends a budget beside locked PVIs, and no alternative within it is better', () => {
    const { job: station } = loadCase('station');
    const job = withSetup(station, { pvis: station.setup.pvis.map((pvi) => ({ ...pvi, locked: true })) });
    const [design, alternatives] = judge(job, findPvis(job, { maxPvis: 7 }));
    expect(design).toMatchObject({ count: 7, feasible: true });
    expect(design.totalM).toBeLessThan(1.889);
    expect(
      alternatives.filter(({ count, feasible, totalM }) => count <= 7 && feasible && totalM < design.totalM),
    ).toEqual([]);
  });

  it.each([1, 2, 3])('takes the PVIs that only pay together on short rough track %i', (seed) => {
    const job = roughShortJob(seed);
    const [design, alternatives] = judge(job, findPvis(job));
    expect(design).toMatchObject({ count: job.setup.pvis.length, feasible: true });
    expect(halvingAlternative(design, alternatives)).toBeNull();
  });

  it('says how many PVIs would halve the lift of a design with too few', () => {
    const job = roughShortJob(1);
    const [design, alternatives] = judge(job, findPvis(job, { maxPvis: 2 }));
    const { alternative, pviCount, advice } = halvingAlternative(design, alternatives);
    const halving = alternatives.filter(({ feasible, totalM }) => feasible && totalM < design.totalM / 2);
    expect(alternative).toBe(halving[0]);
    expect(advice.en).toMatch(
      new RegExp(`^With ${pviCount} PVIs in place of 2, the total lift would fall from [\\d.]+ cm to [\\d.]+ cm\\.$`),
    );
  });
});
