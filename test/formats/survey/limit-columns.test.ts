import { describe, expect, it } from 'vitest';
import { pointsOf, read, refusalOf, rows } from './support';

const TABLE = rows(
  'Chainage,Rail level,Wire level,Platform edge level / 0,50,55.6, / 20,50.1,,51.36 / 30,,55.7, / 40,50.2,,',
);
const boundsOf = ({ tracks }) => tracks[0].levelLimits?.map(({ chainage, min, max }) => [chainage, min, max]);

describe("a survey's extra columns", () => {
  it('are offered as limits, and not used unasked', async () => {
    const reading = await read(TABLE);
    expect(pointsOf(reading.tracks[0])).toEqual([
      [0, 50],
      [20, 50.1],
      [40, 50.2],
    ]);
    expect(boundsOf(reading)).toBeUndefined();
    expect(reading.offers).toMatchObject([
      { option: 'wireColumn', value: 'C' },
      { option: 'platformColumn', value: 'D' },
    ]);
  });

  it('limit the rail once their allowances are given, also between its points', async () => {
    expect(await refusalOf(TABLE, { wireColumn: 'C' })).toMatchObject({ option: 'wireClearance' });
    expect(await refusalOf(TABLE, { platformHeight: 1.25 })).toMatchObject({ option: 'platformTolerance' });
    expect(boundsOf(await read(TABLE, { wireClearance: 5.5, platformHeight: 1.25, platformTolerance: 0.02 }))).toEqual([
      [0, undefined, 50.1],
      [20, 50.09, 50.13],
      [30, undefined, 50.2],
    ]);
  });

  it('take an allowance from their own row, and keep their place across a long chain', async () => {
    const text = rows(
      '里程,轨面高程,梁底高程,净空(mm) / K1+280,50,, / K1+300=K1+250,50.1,, / K1+270,50.2,56.8,6550 / K1+320,50.3,,',
    );
    expect(boundsOf(await read(text, { soffitColumn: '梁底高程' }))).toEqual([[1320, undefined, 50.25]]);
  });

  it('ask about a height above the rail that is given as a level', async () => {
    const text = rows('Chainage,Level,Wire height / 0,50,5.4 / 20,50.1,5.4');
    expect(await refusalOf(text, { wireColumn: 'C', wireClearance: 5.3 })).toMatchObject({ option: 'keepOddLevels' });
  });

  it('weigh the points, and say so', async () => {
    const text = rows('chainage,elevation,weight / 0,50,2 / 20,50.1, / 40,50.2,0');
    const { tracks, notes } = await read(text);
    expect([...tracks[0].survey.weights]).toEqual([2, 1, 0]);
    expect(notes[0].en).toContain("C (weight) gives each point's weight");
    expect((await read(text, { weightColumn: 'none' })).tracks[0].survey.weights).toBeUndefined();
    expect((await refusalOf(text.replace(',2\n', ',-2\n'))).message).toContain('line 2, the weight -2 is below 0');
  });
});
