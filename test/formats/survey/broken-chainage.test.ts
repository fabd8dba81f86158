import { describe, expect, it } from 'vitest';
import { formatChainage } from '../../../src/profile/chainage-text';
import { pointsOf, read, readPoints, refusalOf, rows, workbookOf } from './support';

/** Every survey here climbs 1 in 100 from K12+280, so a point's level tells its true distance. */
async function expectTrueDistances(content, count, options = {}) {
  const [track] = (await read(content, options)).tracks;
  const points = pointsOf(track);
  expect(points).toHaveLength(count);
  for (const [chainageM, levelM] of points) expect(chainageM).toBeCloseTo(12280 + levelM * 100, 6);
  return track;
}

const HEAD = '里程,高程,备注 / K12+280,0 / K12+300,0.2 / K12+320,0.4';
const TAIL = 'K12+320,0.85 / K12+340,1.05 / K12+360,1.25';

describe('a long chain', () => {
  it.each([
    ['in the chainage', 'K12+345=K12+300,0.65', 7],
    ['in the chainage, spaced', 'K12+345 ＝ K12+300,0.65', 7],
    ['on a row of its own', 'K12+345=K12+300', 6],
    ['in a line of text', '断链：K12+345=K12+300 长链45m', 6],
    ['in a remark', 'K12+345,0.65,断链 K12+345=K12+300', 7],
    ['in a remark on the station ahead', 'K12+300,0.65,K12+345=K12+300', 7],
    ['in a remark on the row before', 'K12+340,0.6,断链前K12+345 断链后K12+300', 7],
    ['in an English remark', 'K12+345,0.65,Equation 12+300 AH = 12+345 BK', 7],
    ['by its length', 'K12+345,0.65,长链45m', 7],
    ['by its length on the station ahead', 'K12+300,0.65,长链 45.000 米', 7],
    ['by its length without a level', 'K12+345,,long chain 45 m', 6],
    ['as one point twice', 'K12+345,0.65,断链 / K12+300,0.65', 7],
    ['as back and ahead rows', '12+345 BK,0.65 / 12+300 AH,0.65', 7],
  ])('%s', async (_, row, count) => {
    const { stationing } = await expectTrueDistances(rows(`${HEAD} / ${row} / ${TAIL}`), count);
    expect(formatChainage(12365, stationing)).toBe('K12+320#2');
  });

  it.each([
    ['in a title', `断链 K12+345=K12+300 / ${HEAD} / K12+340,0.6 / ${TAIL}`, 7],
    ['in a footer', `${HEAD} / K12+340,0.6 / ${TAIL} / Note: K12+345=K12+300`, 7],
    ['in columns', 'Back station,Ahead station,Level / 12280,,0 / 12345,12300,0.65 / 12320,,0.85', 3],
    [
      'in columns beside the chainage',
      '里程,高程,断链前里程,断链后里程 / 12280,0 / 12340,0.6,12345,12300 / 12320,0.85',
      3,
    ],
    [
      'descending',
      'chainage,level / K12+360,1.25 / K12+320,0.85 / K12+345=K12+300,0.65 / K12+320,0.4 / K12+300,0.2 / K12+280,0',
      6,
    ],
    ['where no row jumps back', 'chainage,level / K12+280,0 / K12+345=K12+300 / K12+320,0.85 / K12+360,1.25', 3],
    ['followed by bare pluses', 'chainage,level / K12+280,0 / K12+345=K12+300,0.65 / +320,0.85', 3],
    ['and then a short one', `${HEAD} / K12+345=K12+300,0.65 / ${TAIL} / K12+370=K15+000,1.35 / +020,1.55`, 9],
  ])('%s', async (_, text, count) => {
    await expectTrueDistances(rows(text), count);
  });

  const UNMARKED = rows(`${HEAD} / K12+340,0.6 / ${TAIL}`);

  it('in a sheet of its own', async () => {
    const Survey = UNMARKED.split('\n').map((line) => line.split(','));
    await expectTrueDistances(
      workbookOf({
        断链表: [
          ['断链前', '断链后'],
          ['K12+345', 'K12+300'],
        ],
        Survey,
      }),
      7,
    );
  });

  it('given by option, with or without the sides', async () => {
    const equations = ['K12+345=K12+300'];
    await expectTrueDistances(UNMARKED, 7, { equations });
    await expectTrueDistances(rows('chainage,level / K12+320#2,0.85 / K12+280,0 / K12+320#1,0.4'), 3, { equations });
  });

  it('is never sorted into an overlap unasked', async () => {
    const question = await refusalOf(UNMARKED);
    expect(question.option).toBe('backwardJumps');
    expect(question.message).toContain('line 6: the chainage jumps back from K12+340 to K12+320');
    expect((await readPoints(UNMARKED, { backwardJumps: 'long-chain' }))[4]).toEqual([12360, 0.85]);
    expect((await read(UNMARKED, { backwardJumps: 'new-track' })).tracks).toHaveLength(2);
    expect(await readPoints(UNMARKED, { backwardJumps: 'sort', duplicates: 'first' })).toHaveLength(5);
  });

  it('asks for the equation that a bare remark leaves out', async () => {
    const text = rows(`${HEAD} / K12+340,0.6,断链 / ${TAIL}`);
    expect(await refusalOf(text)).toMatchObject({ option: 'equations' });
    await expectTrueDistances(text, 7, { equations: ['12345=12300'] });
  });
});

describe('a short chain', () => {
  it.each([
    'K12+345=K12+400,0.65',
    'K12+345,0.65,短链55m',
    'K12+400,0.65,短链55m',
    'K12+345,0.65,断链 / K12+400,0.65,断链',
  ])('%s', async (row) => {
    const { stationing } = await expectTrueDistances(rows(`${HEAD} / ${row} / K12+420,0.85`), 5);
    expect(stationing.equations).toEqual([{ chainage: 12345, ahead: 12400 }]);
  });

  it('in feet', async () => {
    const points = await readPoints(rows('Station,Elev / 1+00,0 / 1+50 BK = 3+00 AH,0 / 3+50,0'));
    expect(points.map(([chainageM]) => chainageM)).toEqual([30.48, 45.72, 60.96]);
  });

  it('refuses a point inside it', async () => {
    const error = await refusalOf(rows(`${HEAD} / K12+360,0.8`), { equations: ['K12+345=K12+400'] });
    expect(error.message).toContain('line 5: K12+360 is not on the track');
  });
});

describe('rows that are only out of order', () => {
  const regular = Array.from({ length: 40 }, (_, at) => at);
  it.each([
    ['two swapped', regular.with(10, 11).with(11, 10)],
    ['one moved to the end', [...regular.filter((at) => at !== 7), 7]],
    ['one moved to the top', [30, ...regular.filter((at) => at !== 30)]],
    ['halves swapped', [...regular.slice(20), ...regular.slice(0, 20)]],
    ['check shots at the end', [...regular, 3, 17, 29]],
    ['a check shot in the middle', regular.toSpliced(20, 0, 4)],
    ['out and back', [...regular, ...regular.toReversed()]],
    ['even, then odd', [...regular.filter((at) => at % 2 === 0), ...regular.filter((at) => at % 2 === 1)]],
    ['rows copied twice', [...regular.slice(0, 20), ...regular.slice(16)]],
  ])('%s', async (_, order) => {
    await expectTrueDistances(`chainage,level\n${order.map((at) => `${12280 + 20 * at},${at / 5}`).join('\n')}`, 40);
  });

  it('takes no point code for a break, and notes a break that it cannot measure', async () => {
    const { notes, stationing } = await expectTrueDistances(rows(`${HEAD},BK / K12+340,0.6,BK / K12+360,0.8,断链`), 5);
    expect([stationing.equations, notes.length]).toEqual([[], 1]);
    expect(notes[0].en).toContain('line 6 speaks of a break');
  });

  it('does not take a tie to another line for a break', async () => {
    const { notes } = await expectTrueDistances(rows(`${HEAD} / K12+340,0.6,K12+340=支K0+000 / K12+360,0.8`), 5);
    expect(notes[0].en).toContain('not taken as a station equation');
  });
});
