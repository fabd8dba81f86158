import { describe, expect, it } from 'vitest';
import { readDesigns } from '../../../src/formats/design/read-designs';
import { englishNotes, fileOf, kilometres, vertex } from '../design/support';

const readAll = (lines, stationing?) => readDesigns(fileOf(lines.join('\n'), 'pvis.csv'), { stationing });
const read = async (lines, stationing?) => (await readAll(lines, stationing))[0];
const near = (vertices) =>
  vertices.map((one) => vertex(expect.closeTo(one.chainage, 6), expect.closeTo(one.elevation, 6), one.radius));

const DESIGN = [vertex(1000, 50), vertex(1400, 52, 5000), vertex(2000, 50.8)];

describe('PVI tables', () => {
  it.each([
    ['plain', ['chainage,elevation,radius', '1000,50,', '1400,52,5000', '2000,50.8,0']],
    [
      'with a title and a total',
      [
        'Track 3',
        '',
        'PVI Station\tPVI Elevation\tR',
        'K1+000\t50\t-',
        'K1+400\t52\tR=5000',
        'K2+000\t50.8\t-',
        'Checked',
      ],
    ],
    [
      'in Chinese',
      [
        '序号,变坡点里程,设计高程(m),坡度(‰),坡长(m),竖曲线半径(m)',
        '1,DK1+000,50,5,400,',
        '2,DK1+400,52,-2,600,5000',
        '3,DK2+000,50.8,0,,',
      ],
    ],
    ['in German', ['Station [km];Höhe [m];Ausrundung', '1,000;50,000;0', '1,400;52,000;-5000', '2,000;50,800;0']],
    ['in French', ['PK;Altitude;Rayon', '1+000;50;', '1+400;52;5 000', '2+000;50,8;']],
    ['in kilometres without a unit', ['Chainage,Level,Radius', '1.0,50,', '1.4,52,5000', '2.0,50.8,']],
    [
      'beside ground levels',
      ['Chainage,Ground level,Design level,Radius', '1000,49,50,', '1400,49,52,5000', '2000,49,50.8,'],
    ],
    ['descending', ['chainage,level,radius', '2000,50.8,', '1400,52,5000', '1000,50,']],
    ['without a header', ['1000 50 0', '1400 52 5000', '2000 50.8 0']],
    ['with one level and gradients', ['chainage,level,grade (%),radius', '1000,50,0.5,', '1400,,-0.2,5000', '2000,,,']],
  ])('reads a table %s', async (_, lines) => {
    const design = await read(lines);
    expect(design.vertices).toEqual(near(DESIGN));
    expect(design.openEnds).toBeUndefined();
  });

  it('reads feet, and a curve length as a parabola', async () => {
    const design = await read(['PVI Station,Elevation,L', '10+00,100,', '14+00.00,104,200', '20+00,101,']);
    expect(design.vertices[1]).toMatchObject({ chainage: 426.72, elevation: 31.6992, parabola: { lengthIn: 30.48 } });
    expect(englishNotes(design)).toMatch(/read as feet.*read as parabolas/);
  });

  it('does not take grade lengths for curves', async () => {
    const { vertices } = await read(['PVI chainage,Level,Length', '0,5,400', '400,6,600', '1000,5,']);
    expect(vertices[1]).toEqual(vertex(400, 6));
  });

  it.each([
    ['in rows of their own', ['变坡点x,变坡点y,半径,坡度', ',,,-1', '1000,50,10000,', ',,,5', '1400,52,0,', ',,,3']],
    [
      'in and out, per cent',
      ['PVI,Station,Level,Radius,Grade in,Grade out', '1,1000,50,10000,-0.1,0.5', '2,1400,52,100,0.5,0.3'],
    ],
  ])('makes the missing ends from gradients %s', async (_, lines) => {
    const { vertices, openEnds } = await read(lines);
    expect(openEnds).toEqual({ start: true, end: true });
    expect(vertices).toMatchObject([
      ...near([vertex(970, 50.03)]),
      { radius: 10_000 },
      {},
      ...near([vertex(1401, 52.003)]),
    ]);
  });

  it('does not take a row of totals for a PVI', async () => {
    const design = await read([
      'name,chainage,level,radius',
      'A,1000,50,',
      'B,1400,52,5000',
      'C,2000,50.8,',
      'Total,4400,152.8,5000',
    ]);
    expect(design.vertices).toEqual(DESIGN);
  });

  it('says what it leaves out', async () => {
    const design = await read(['chainage,level,gradient,radius', '0,5,9,3000', '400,6,9,', '1000,5,,', 'Total']);
    expect(englishNotes(design)).toMatch(/left out: 5 \(Total\).*"gradient" does not agree.*curve at 0 is left out/);
  });

  it("reads written chainages through the track's station equations", async () => {
    const stationing = kilometres([{ chainage: 1200, ahead: 1100 }]);
    const lines = ['chainage,level,radius', 'K1+000,50,', 'K1+300,52,5000', '1900,50.8,'];
    expect((await read(lines, stationing)).vertices).toEqual(DESIGN);
    await expect(read(lines.with(2, 'K1+150,52,5000'), stationing)).rejects.toThrow(/line 3: .*K1\+150#1 or K1\+150#2/);
  });

  it('gives a design for each track', async () => {
    const designs = await readAll(['Track,Chainage,Level,Radius', 'I,0,5,', ',100,6,', 'II,0,7,', 'II,200,8,']);
    expect(designs.map(({ name, vertices }) => [name, vertices.at(-1).chainage])).toEqual([
      ['I', 100],
      ['II', 200],
    ]);
  });

  it('reads a table of segments', async () => {
    const { vertices } = await read([
      'PredefinedType,Start Dist Along,Horizontal Length,Start Height,Start Gradient,End Gradient,RadiusOfCurvature',
      'CONSTANTGRADIENT,0,100,5,0,0,',
      'CIRCULARARC,100,49.9975,"5",0,-0.01,5000',
      'CONSTANTGRADIENT,149.9975,50.0025,4.75,-0.01,-0.01,',
    ]);
    expect(vertices).toMatchObject([
      {},
      { chainage: expect.closeTo(124.9994, 3), elevation: 5, radius: 5000 },
      { chainage: 200 },
    ]);
  });

  it.each([
    ['1400,high,5000', /pvis.csv: line 3: "high" under "level" is not a number/],
    ['14o0,52,5000', /line 3: "14o0" under "chainage" is not a number/],
    ['1400,52,big', /line 3: "big" under "radius"/],
    ['1400,,5000', /line 3: a chainage has no level/],
    [',52,5000', /line 3: a level has no chainage/],
    ['2400,52,5000', /line 4: the chainage is out of order/],
  ])('refuses the row %s by its line', async (row, message) => {
    await expect(read(['chainage,level,radius', '1000,50,', row, '2000,50.8,'])).rejects.toThrow(message);
  });
});

describe('PVI tables as offices lay them out', () => {
  const linesOf = (text) => text.split(' / ');

  it.each([
    'Station,Elevation,Sag radius,Crest radius / 1000,50,, / 1400,52,,5000 / 2000,50.8,,',
    '桩号,标高,凹曲线半径,凸曲线半径 / K1+000,50,, / K1+400,52,,5000 / K2+000,50.8,,',
    'Station,Elevation,Horizontal radius,Radius / 1000,50,, / 1400,52,800,5000 / 2000,50.8,,',
    '里程,高程,竖曲线 / K1+000,50, / +400,52,R-5000 / K2+000,50.8,',
    'VIP Ch,VIP Level,Rad / 1000,50, / 1400,52,5000 / 2000,50.8,',
    'PVI Station,PVI Elevation,Radius / 1+000.00m,50m, / 1+400.00m,52m,5000m / 2+000.00m,50.8m,',
    'km,m,Level,Radius / 1,0,50, / 1,400,52,5000 / 2,0,50.8,',
    'Chainage,Level,Gradient,Radius / 1000,50,1 in 200, / 1400,,-1:500,5000 / 2000,,level,',
  ])('reads %s', async (text) => {
    expect((await read(linesOf(text))).vertices).toEqual(near(DESIGN));
  });

  // The gradient changes by 0.7%, so K = 50 is 35 m.
  it.each([
    ['K', 50],
    ['Tangent length', 17.5],
    ['切线长', 17.5],
  ])('takes a parabola from its %s alone', async (heading, size) => {
    const { vertices } = await read(linesOf(`Station,Elevation,${heading} / 1000,50, / 1400,52,${size} / 2000,50.8,`));
    expect(vertices[1].parabola).toEqual({ lengthIn: expect.closeTo(17.5, 6), lengthOut: expect.closeTo(17.5, 6) });
  });
});
