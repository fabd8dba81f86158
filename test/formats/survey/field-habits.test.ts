import { describe, expect, it } from 'vitest';
import { read, readPoints, refusalOf, rows, workbookOf } from './support';

const points = async (text, options = {}) => (await readPoints(rows(text), options)).join(' ');
const reasons = async (text) => (await read(rows(text))).skipped.map(({ line, reason }) => `${line} ${reason.en}`);
const OVER_A_POST = '537960,86.41 537980,86.45 538000,86.5 538020,86.53';

describe('chainages', () => {
  it.each([
    ['K537+960', '+980', 'K538', '+020'],
    ['ZDK537+960', '+980', 'ZDK538+', '+020'],
    ['K537+960', 'K537+980', 'K538.000', 'K538.020'],
    ['K537+960', '+980', '538', '+020'],
    ['K537+960', 'ZH K537+980', 'K538+000(岔心)', 'K538+020 BVC'],
    ['537km 960m', '537km 980m', '538km 0m', '538km 20m'],
    ['537k960m', '537k980m', '538k000m', '538k020m'],
    ['K537+,960', 'K537+,980', 'K538+,0', 'K538+,20'],
    ['CK537,960', 'CK537,980', 'CK538,0', 'CK538,20'],
  ])('reads %s, %s, %s, %s', async (...places) => {
    const header = places[0].includes(',') ? '里程,,高程' : '里程,高程';
    const lines = places.map((place, at) => `${place},${[86.41, 86.45, 86.5, 86.53][at]}`);
    expect(await points([header, ...lines].join('\n'))).toBe(OVER_A_POST);
  });

  it.each([
    'Chainage (km.m),Level / 537.960,86.41 / 537.980,86.45 / 538.000,86.5 / 538.020,86.53',
    'km;+m;Höhe / 537,9;60;86,41 / 537,9;80;86,45 / 538,0;0;86,5 / 538,0;20;86,53',
    'chainage level / "1" 537960 86.41 / "2" 537980 86.45 / "3" 538000 86.5 / "4" 538020 86.53',
  ])('reads %s', async (text) => {
    expect(await points(text)).toBe(OVER_A_POST);
  });

  it('does not take "from" and "to" for coordinates', async () => {
    const error = await refusalOf(rows('From,To,Level / 100,120,5.1 / 120,140,5.2 / 140,160,5.4'));
    expect(error.option).toBe('chainageColumn');
  });

  it.each([
    ['no header', []],
    ['a column of remarks', [['km', 'Level (mm)', 'Remark']]],
  ])('carries on into a sheet with %s', async (_, header) => {
    const book = workbookOf({
      First: [
        ['km', 'Level (mm)'],
        [537.96, 86410],
        [537.98, 86450],
      ],
      Second: [...header, [538, 86500], [538.02, 86530]],
    });
    expect((await readPoints(book)).join(' ')).toBe(OVER_A_POST);
  });

  it('reads metres that are padded with spaces', async () => {
    expect(await points('K537+960   86.41 / K537+980   86.45 / K538+  0   86.5 / K538+ 20   86.53')).toBe(OVER_A_POST);
  });

  it('reads stations with a foot mark', async () => {
    expect(await points("Station,Elevation / 1+00.00',10' / 2+00.00',11'")).toBe('30.48,3.048 60.96,3.3528');
  });

  it('reads full-width figures in GB18030', async () => {
    const wide = (text) => [...text].flatMap((sign) => (sign === '\n' ? [10] : [0xa3, sign.charCodeAt(0) + 0x80]));
    const bytes = Uint8Array.from(wide(rows('K537+960,86.41 / K537+980,86.45 / K538+000,86.5 / K538+020,86.53')));
    expect((await readPoints(bytes)).join(' ')).toBe(OVER_A_POST);
  });
});

describe('levels', () => {
  it.each([
    'No,x,y,Cant / 1,100,5.1,0 / 2,120,5.2,3 / 3,140,5.4,9',
    ',x,y / 0,100,5.1 / 1,120,5.2 / 2,140,5.4',
    'No,Station,Existing Grade,Finished Grade / 1,100,5.1,6 / 2,120,5.2,6.1 / 3,140,5.4,6.2',
    'Track Ch,High rail,Low rail / 100,5.2,5.1 / 120,5.3,5.2 / 140,5.5,5.4',
    '里程,外轨,内轨 / 100,5.2,5.1 / 120,5.3,5.2 / 140,5.5,5.4',
    'Chainage,Level before lift,Level after lift / 100,5.1,6 / 120,5.2,6.1 / 140,5.4,6.2',
    '里程,起道后高程,起道前高程 / 100,6,5.1 / 120,6.1,5.2 / 140,6.2,5.4',
    'Chainage,Height of collimation,Ellipsoidal height,Level / 100,7,52.1,5.1 / 120,7,52.2,5.2 / 140,7,52.4,5.4',
    'Chainage,Longitudinal level left,Longitudinal level right,Elevation / 100,1,2,5.1 / 120,0,3,5.2 / 140,2,1,5.4',
    'Chainage,LR Level,RR Level / 100,5.2,5.1 / 120,5.2,5.3 / 140,5.5,5.4',
    'Chainage,Rail,Level / 100,L,5.1 / 100,R,5.25 / 120,R,5.2 / 120,L,5.35 / 140,L,5.4',
  ])('finds them in %s', async (text) => {
    expect(await points(text)).toBe('100,5.1 120,5.2 140,5.4');
  });

  it("does not take the rail's own height for its level", async () => {
    const lines = [0, 1, 2, 3, 4, 5].map((at) => `${at * 20},0.172,5.${at}`);
    expect(await points(`Chainage,Rail height,Level / ${lines.join(' / ')}`)).toBe(
      '0,5 20,5.1 40,5.2 60,5.3 80,5.4 100,5.5',
    );
  });

  it('follows the chosen rail where each has its own row', async () => {
    const text = '里程,股别,高程 / 0,左,5.1 / 0,右,5.25 / 20,右,5.2 / 20,左,5.35';
    expect(await points(text, { rail: 'right' })).toBe('0,5.25 20,5.2');
  });

  it.each(['-9999', '-999.999'])('does not take %s for a level', async (code) => {
    const text = `chainage,level / 0,5.1 / 20,${code} / 40,5.2`;
    expect((await refusalOf(rows(text))).message).toContain(`line 3, column B (level): "${code}" stands for a missing`);
    expect(await points(text, { skipBadRows: true })).toBe('0,5.1 40,5.2');
  });

  it('keeps a level that no track could have, and points it out', async () => {
    const { tracks } = await read(rows('chainage,level / 0,86.1 / 20,86.2 / 40,0 / 60,86.15'));
    expect(tracks[0].survey.elevationsM[2]).toBe(0);
    expect(tracks[0].notes[0].en).toContain('86.2 m within 20 m (lines 3 and 4)');
  });
});

describe('points and summaries', () => {
  it('keeps points whose names sound like summaries, and leaves out the summaries', async () => {
    const text =
      'Name,Chainage,Level / 第1点,100,5.1 / P2,120,5.2 / Max,140,5.25 / End,160,5.22 / Max,160,5.25 / Min,100,5.1 / Count,4,4';
    expect(await points(text)).toBe('100,5.1 120,5.2 140,5.25 160,5.22');
    expect(await reasons(text)).toEqual([6, 7, 8].map((line) => `${line} total or summary`));
  });

  it.each(['End', 'Max lift', '第3点'])('asks about the misspelt chainage of the point "%s"', async (name) => {
    const error = await refusalOf(rows(`Name,Chainage,Level / A,K1+000,5.1 / B,K1+020,5.2 / ${name},K1+O40,5.3`));
    expect(error.message).toContain('line 4, column B (Chainage): "K1+O40" is not a chainage');
  });

  it('counts points numbered in Chinese', async () => {
    expect(await points('点号,高程 / 第1点,5.1 / 第2点,5.2 / 第4点,5.3', { interval: 20 })).toBe('0,5.1 20,5.2 60,5.3');
  });

  it('leaves out the benchmarks, turning points and date of a level book', async () => {
    const text = '测点,高程 / BM1,8.5 / K1+000,5.1 / ZD1,6.3 / K1+020,5.2 / K1+040,5.3 / 日期：2024-03-01,';
    expect(await points(text)).toBe('1000,5.1 1020,5.2 1040,5.3');
    expect(await reasons(text)).toEqual([
      '2 benchmark or turning point',
      '4 benchmark or turning point',
      '7 text without a point',
    ]);
  });
});

describe('continuous chainages beside written ones', () => {
  const table = (remark) =>
    `Continuous chainage,Station,Level,Remark / 1000,K1+000,5, / 1020,K1+020,5.1, / 1040,K1+140,5.2,${remark} / 1060,K1+160,5.3,`;

  it.each([
    ['K1+025=K1+125', { chainage: 1025, ahead: 1125 }],
    ['K1+025=K1+500', { chainage: 1040, ahead: 1140 }],
    ['', { chainage: 1040, ahead: 1140 }],
  ])('stay as they are beside the remark "%s"', async (remark, equation) => {
    expect(await points(table(remark))).toBe('1000,5 1020,5.1 1040,5.2 1060,5.3');
    expect((await read(rows(table(remark)))).tracks[0].stationing.equations).toEqual([equation]);
  });
});

describe('units that cannot be trusted', () => {
  it.each([
    'Chainage,Level (0.1 mm) / 0,86.4102 / 20,86.4511',
    'Chainage,Level (1/10 mm) / 0,64102 / 20,64511',
    '里程,高程（0.01米） / 0,8641 / 20,8645',
  ])('asks about %s', async (text) => {
    expect((await refusalOf(rows(text))).option).toBe('levelUnit');
  });

  it('takes a fraction as the precision once that is clear', async () => {
    expect(await points('Chainage,Level (0.01 m) / 0,86.41 / 20,86.45')).toBe('0,86.41 20,86.45');
    expect(await points('Chainage,Level (0.1 mm) / 0,86.41 / 20,86.45', { levelUnit: 'm' })).toBe('0,86.41 20,86.45');
  });

  it.each([
    'km,hm,m,Level / 537,9,60,86.41 / 537,9,80,86.45 / 538,0,0,86.5 / 538,0,20,86.53',
    'km;Hektometer;Höhe / 537;8;86,41 / 537;9;86,45 / 538;0;86,5 / 538;1;86,53',
  ])('refuses the hectometres in %s', async (text) => {
    expect((await refusalOf(rows(text))).message).toContain('holds hectometres');
  });

  it('reads a whole chainage beside a hectometre post', async () => {
    expect(await points('Chainage,hm,Level / 537980,9,86.45 / 538000,0,86.5')).toBe('537980,86.45 538000,86.5');
  });
});
