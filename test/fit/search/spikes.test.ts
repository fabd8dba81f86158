import { describe, expect, it } from 'vitest';
import { findSpikes } from '../../../src/fit/search/spikes';
import { hasRealCases, loadRealLine, makeJob, realTitle } from '../../support/cases';
import { syntheticCase } from '../../support/synthetic';

const spiked = (survey, offsetsM) => ({
  ...survey,
  elevationsM: survey.elevationsM.map((levelM, index) => levelM + (offsetsM[index] ?? 0)),
});
const indices = (survey) => findSpikes(survey).map(({ index }) => index);
const { survey } = syntheticCase(5, 10_000).job;

describe('findSpikes', () => {
  it.each([5, 20, 100])('takes no PVI or noise for a spike at a spacing of %i m', (spacingM) => {
    for (const roughness of [0, 1])
      expect(findSpikes(syntheticCase(2, 20_000, { spacingM, roughness }).job.survey)).toEqual([]);
  });

  it('finds a point 30 cm off wherever it is, and none of its neighbours', () => {
    for (let index = 0; index < survey.chainagesM.length; index++) {
      expect(indices(spiked(survey, { [index]: index % 2 ? 0.3 : -0.3 }))).toEqual([index]);
    }
  });

  it.each([0, 1, 2, 3, 497, 498, 499, 500])('blames only point %i for a slip of 10 m', (index) => {
    expect(findSpikes(spiked(survey, { [index]: 10 }))).toEqual([{ index, offsetM: expect.closeTo(10, 0) }]);
  });

  it('skips ignored points and counts indices in the whole survey', () => {
    const ignored = survey.ignored.map((_, index) => (index === 40 ? 1 : 0));
    expect(indices({ ...spiked(survey, { 40: 1, 90: -0.4 }), ignored })).toEqual([90]);
  });

  it('allows for uneven spacing on a steep grade', () => {
    const points = [0, 3, 90, 95, 200, 201, 260, 400, 410, 500].map((chainage) => [chainage, 0.03 * chainage]);
    expect(findSpikes(spiked(makeJob(points).survey, { 4: 0.1 }))).toEqual([
      { index: 4, offsetM: expect.closeTo(0.1, 9) },
    ]);
  });

  it.skipIf(!hasRealCases)(realTitle('flags only the spike that is added to the real line'), async () => {
    expect(indices(spiked((await loadRealLine()).job.survey, { 700: 0.3 }))).toEqual([700]);
  });
});
