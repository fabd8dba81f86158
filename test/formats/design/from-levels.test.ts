import { describe, expect, it } from 'vitest';
import { designFromLevels } from '../../../src/formats/design/from-levels';
import { placeOnTrack } from '../../../src/formats/design/place-on-track';
import { checkDesign } from '../../../src/profile/check';
import { geometryOf, levelsAtM } from '../../../src/profile/geometry';
import { loadCase } from '../../support/cases';
import { syntheticCase } from '../../support/synthetic';
import { englishNotes, vertex } from './support';

const columnOf = (vertices, chainagesM, decimals = 12) =>
  levelsAtM(geometryOf(vertices), chainagesM).map((levelM) => Number(levelM.toFixed(decimals)));
const worstMissM = (vertices, chainagesM, levelsM) =>
  Math.max(...levelsAtM(geometryOf(vertices), chainagesM).map((levelM, index) => Math.abs(levelM - levelsM[index])));

describe('a design from a column of levels', () => {
  it.each([1, 2, 3, 4, 5, 6])('gives back the PVIs and radii behind unrounded levels (seed %i)', (seed) => {
    const { job, truth } = syntheticCase(seed, 5000, { spacingM: 10 });
    const { chainagesM } = job.survey;
    const { vertices } = designFromLevels(chainagesM, columnOf(truth, chainagesM), 'Column');
    expect(vertices.map(({ chainage, radius }) => [chainage, radius])).toEqual(
      truth.map(({ chainage, radius }) => [chainage, radius]),
    );
    expect(worstMissM(vertices, chainagesM, columnOf(truth, chainagesM))).toBeLessThan(1e-6);
  });

  it.each([1, 5, 10])('finds every PVI behind millimetre levels %i m apart', (spacingM) => {
    for (let seed = 1; seed <= 6; seed++) {
      const { job, truth } = syntheticCase(seed, 4000, { spacingM });
      const levelsM = columnOf(truth, job.survey.chainagesM, 3);
      const { vertices } = designFromLevels(job.survey.chainagesM, levelsM, 'Column');
      expect(vertices).toHaveLength(truth.length);
      expect(worstMissM(vertices, job.survey.chainagesM, levelsM)).toBeLessThan(0.001);
    }
  });

  it.each(['station', 'yard-a', 'yard-b'])(
    'finds no false violation in the best design of %s, in millimetres',
    (name) => {
      const { job, best } = loadCase(name);
      const levelsM = columnOf(best.vertices, job.survey.chainagesM, 3);
      const design = placeOnTrack(designFromLevels(job.survey.chainagesM, levelsM, 'Column'), job);
      expect(checkDesign(design.vertices, job).violations).toEqual([]);
      expect(worstMissM(design.vertices, job.survey.chainagesM, levelsM)).toBeLessThan(0.001);
      expect(englishNotes(design)).toMatch(/recovered from \d+ levels.*PVIs: 4/);
    },
  );

  it('takes a curve that falls between two levels to have the least radius', () => {
    const { job } = loadCase('station');
    const truth = [vertex(537_980, 86), vertex(538_430, 86, 5000), vertex(538_980, 88.75)];
    const chainagesM = Array.from({ length: 11 }, (_, index) => 537_980 + 100 * index);
    const design = placeOnTrack(designFromLevels(chainagesM, columnOf(truth, chainagesM), 'Sparse'), job);
    expect(design.vertices[1]).toMatchObject({ chainage: 538_430, radius: 5000 });
  });

  it('does not hide a lift that the column itself breaks', () => {
    const { job, best } = loadCase('station');
    const levelsM = columnOf(best.vertices, job.survey.chainagesM, 3).map((levelM) => levelM - 0.002);
    const design = placeOnTrack(designFromLevels(job.survey.chainagesM, levelsM, 'Column'), job);
    const rules = checkDesign(design.vertices, job).violations.map(({ rule }) => rule);
    expect(new Set(rules)).toEqual(new Set(['start', 'lower']));
  });

  it('passes exactly through levels that follow no grades, and says so', () => {
    const { chainagesM, elevationsM } = loadCase('station').job.survey;
    const design = designFromLevels(chainagesM, elevationsM, 'Rough');
    expect(worstMissM(design.vertices, chainagesM, elevationsM)).toBeLessThan(2e-6);
    expect(englishNotes(design)).toMatch(/joined by straight lines/);
  });

  it('covers only the rows that have a level', () => {
    const { vertices } = designFromLevels([0, 20, 40, 60, 80, 100], [NaN, 5, 5.1, NaN, 5.3, NaN], 'Part');
    expect(vertices).toEqual([vertex(20, expect.closeTo(5, 9)), vertex(80, expect.closeTo(5.3, 9))]);
  });

  it('refuses a single level', () => {
    expect(() => designFromLevels([0, 20], [5, NaN], 'One')).toThrow(/at least 2/);
  });
});
