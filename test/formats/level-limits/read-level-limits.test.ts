import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readLevelLimits } from '../../../src/formats/level-limits/read-level-limits';
import { PLAIN_STATIONING } from '../../../src/profile/stationing';
import { kilometres } from '../design/support';
import { fileOf, rows, workbookOf } from '../survey/support';

const read = (text, options = {}, stationing = PLAIN_STATIONING) =>
  readLevelLimits(fileOf(typeof text === 'string' ? rows(text) : text, 'limits.csv'), stationing, options);
const limitsOf = async (text, options = {}) =>
  (await read(text, options)).limits.map(({ measured, ...bounds }) => bounds);

describe('a table of level limits', () => {
  const RANGES = [
    { chainage: 1000, min: 50.1, max: 50.2 },
    { chainage: 1200, max: 51 },
    { chainage: 1400, min: 52 },
  ];

  it.each([
    'chainage,min,max / 1000,50.1,50.2 / 1200,,51 / 1400,52,',
    'Station\tLowest level\tHighest level (m) / K1+000\t50.1\t50.2 / +200\t-\t51 / K1+400\t52',
    '里程,最低高程,最高高程 / K1+000,50.1,50.2 / K1+200,,51 / K1+400,52,',
    'Station [km];Min;Max / 1,0;50,1;50,2 / 1,2;;51 / 1,4;52;',
    '1000\t50.1\t50.2 / 1200\t\t51 / 1400\t52',
  ])('reads %s', async (text) => expect(await limitsOf(text)).toEqual(RANGES));

  const MEASURED = [
    { chainage: 100, max: 50.2, name: 'Mast 4' },
    { chainage: 200, max: 50.1, name: 'Bridge' },
    { chainage: 300, min: 49.99, max: 50.01 },
    { chainage: 400, min: 49.95 },
    { chainage: 500, min: 50, max: 50 },
  ];

  it.each([
    'Name,Chainage,Kind,Level,Clearance,Height,Tolerance (mm),Depth / Mast 4,100,wire,55.5,5.3 / Bridge,200,Soffit,56.6,6.5 / ,300,platform edge,51.25,,1.25,10 / ,400,formation,49.2,,,,0.75 / ,500,fixed,50',
    '名称,里程,类型,高程,净空,站台高度,容差(mm),道床厚度 / Mast 4,100,接触线,55.5,5.3 / Bridge,200,梁底,56.6,6.5 / ,300,站台,51.25,,1.25,10 / ,400,路基,49.2,,,,0.75 / ,500,固定,50',
  ])('takes each row as it was measured: %s', async (text) => expect(await limitsOf(text)).toEqual(MEASURED));

  it('takes a column for each kind, and asks for what no column gives', async () => {
    const text =
      'Chainage,Wire level,Soffit,Platform edge,Formation level,Fixed level,Remark / 100,55.5,,,,,Mast 4 / 200,,56.6,,,,Bridge / 300,,,51.25 / 400,,,,49.2 / 500,,,,,50';
    const options = {};
    const answers = {
      wireClearance: 5.3,
      soffitClearance: 6.5,
      platformHeight: 1.25,
      platformTolerance: 0.01,
      ballastDepth: 0.75,
    };
    for (const [option, value] of Object.entries(answers)) {
      await expect(read(text, options)).rejects.toMatchObject({ option });
      options[option] = value;
    }
    expect(await limitsOf(text, options)).toEqual(MEASURED);
  });

  it('asks what a bare level is', async () => {
    await expect(read('1000\t50.1')).rejects.toMatchObject({ option: 'limitKind' });
    expect(await limitsOf('1000\t50.1', { limitKind: 'lowest' })).toEqual([{ chainage: 1000, min: 50.1 }]);
  });

  it("reads one track's rows, through its station equations", async () => {
    const book = workbookOf({
      Notes: [['none']],
      Limits: [
        ['Track', 'Chainage', 'Max'],
        ['I', 'K1+300', 5],
        ['II', 'K1+300', 6],
      ],
    });
    await expect(read(book)).rejects.toMatchObject({ option: 'track' });
    const { limits } = await read(book, { track: 'II' }, kilometres([{ chainage: 1200, ahead: 1100 }]));
    expect(limits).toEqual([{ chainage: 1400, max: 6 }]);
  });

  it('names a column that it does not use', async () => {
    const { notes } = await read('Chainage,Max,Wire height / 100,50,5.3');
    expect(notes[0].en).toContain('not used: C (Wire height)');
  });

  it.each([
    ['chainage,min,max,name / 100,51,50,Bridge', /line 2: the lowest level of "Bridge", 51 m, is above the highest/],
    ['chainage,min,max / 100,50,51 / 200,5o,51', /line 3: "5o" under "min" is not a number/],
    ['chainage,min,max / 100,50,51 / ,50,51', /line 3: a limit has no chainage/],
    ['chainage,min,max / 100,50,51 / 200,,', /line 3: a limit has no level/],
    ['chainage,wire,clearance / 100,55,5300', /line 2: Wire clearance must be from 0 to 12 m/],
    ['from,to,max / 100,200,51', /holds at one chainage/],
  ])('refuses %s', (text, message) => expect(read(text)).rejects.toThrow(message));

  it('leaves the clearance under any wire', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(
          fc.tuple(fc.nat(900_000), fc.integer({ min: 6000, max: 900_000 }), fc.integer({ min: 4000, max: 6500 })),
          { minLength: 1 },
        ),
        async (wires) => {
          const lines = wires.map(([atM, levelMm, clearMm]) => `${atM}\t${(levelMm / 1000).toFixed(3)}\t${clearMm}`);
          const limits = await limitsOf(['Chainage\tWire level\tClearance (mm)', ...lines].join('\n'));
          expect(limits).toEqual(
            wires.map(([chainage, levelMm, clearMm]) => ({ chainage, max: (levelMm - clearMm) / 1000 })),
          );
        },
      ),
      { seed: 11, numRuns: 40 },
    ));
});
