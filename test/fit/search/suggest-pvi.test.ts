import { describe, expect, it } from 'vitest';
import { fitOptimal } from '../../../src/fit/optimal/fit-optimal';
import { suggestPvi } from '../../../src/fit/search/suggest-pvi';
import { checkDesign } from '../../../src/profile/check';
import { applyCure } from '../../../src/profile/conflict';
import { loadCase, withSetup } from '../../support/cases';

const { job: line } = loadCase('line-10km');

function suggestFor(job) {
  const design = fitOptimal(job);
  const { violations } = checkDesign(design, job);
  const [from, to] = [violations[0].chainage, violations.at(-1).chainage];
  return suggestPvi(job, design, { from, to });
}

describe('suggestPvi', { timeout: 60_000 }, () => {
  it.each([0, 7, 12, 21])('finds a PVI in place of missing number %i', (missing) => {
    const job = withSetup(line, { pvis: line.setup.pvis.toSpliced(missing, 1) });
    const cure = suggestFor(job);
    const cured = applyCure(job, cure);
    expect(cure.description.en).toBe(`Add a PVI at ${cure.addPvis[0].chainage}`);
    expect(checkDesign(fitOptimal(cured), cured).violations).toEqual([]);
  });

  it('offers none for a spike that no PVI can follow', () => {
    const elevationsM = line.survey.elevationsM.with(200, line.survey.elevationsM[200] + 0.5);
    expect(suggestFor({ ...line, survey: { ...line.survey, elevationsM } })).toBeNull();
  });
});
