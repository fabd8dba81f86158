import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { check, readDesign, readSurvey } from '../../../src';
import { readIfcDesigns } from '../../../src/formats/ifc/read-ifc';
import { englishNotes, fileOf } from '../design/support';

const textOf = (name) => readFileSync(new URL(`../../fixtures/field/${name}`, import.meta.url), 'utf8');
const read = (text) => readIfcDesigns(fileOf(text))[0];

async function judge(design, survey, setup = {}) {
  const { tracks } = await readSurvey(fileOf(textOf(survey), survey));
  const track = { ...tracks[0], setup };
  return check(track, await readDesign(fileOf(textOf(design)), { track }));
}

describe('IFC stationing', () => {
  const POSTS = [
    { chainage: 13_010, ahead: 13_000 },
    { chainage: 13_990, ahead: 14_000 },
  ];

  it.each(['absolute', 'relative', 'relative-bare'])('puts a design with %s stations on its survey', async (kind) => {
    const name = `stations-${kind}.ifc`;
    expect((await judge(name, 'stations.csv', { start: 'free' })).totals.total).toBeCloseTo(0, 9);
    const design = read(textOf(name));
    expect(design.stationing.equations).toEqual(POSTS);
    expect(/each kilometre post/.test(englishNotes(design))).toBe(kind !== 'absolute');
  });

  it.each([
    ['posts without names', (text) => text.replace(/'KM1[34]\+'/g, '$')],
    ['a relative start', (text) => text.replace('12700.0', '700.0')],
  ])('reads relative stations with %s', (_, change) => {
    expect(read(change(textOf('stations-relative.ifc'))).stationing.equations).toEqual(POSTS);
  });

  it('tells a restart from 0 from a relative station', () => {
    const text = textOf('stations-absolute.ifc').replace('(14000.0)', '(0.0)').replace("'K14'", "'Branch'");
    expect(read(text).stationing.equations[1]).toEqual({ chainage: 13_990, ahead: 0 });
  });

  it('notes an IncomingStation that the distance contradicts, and a start that is worked back', () => {
    const text = textOf('stations-absolute.ifc');
    expect(englishNotes(read(text.replace('13980.0', '13985.0')))).toMatch(/IncomingStation disagrees.*"K14"/);
    const later = read(text.replace('(#503,#513,#523)', '(#513,#523)'));
    expect([later.vertices[0].chainage, later.stationing.equations]).toEqual([12_700, POSTS]);
    expect(englishNotes(later)).toMatch(/worked back from the referent "K13"/);
  });

  it("makes no equation of a signal's rounded station", async () => {
    const design = read(textOf('rounded-referent.ifc'));
    expect(design.stationing.equations).toEqual([]);
    expect(englishNotes(design)).toMatch(/passed over: "Signal S1"/);
    expect((await judge('rounded-referent.ifc', 'rounded-referent.csv')).vertices[0].chainage).toBe(537_980);
  });

  it("starts at the draft's StartDistAlong, and says what it assumes", () => {
    const design = read(textOf('draft-start.ifc'));
    expect(design.vertices.map(({ chainage }) => chainage)).toEqual([1000, 1250, 1500]);
    expect(englishNotes(design)).toMatch(/1000, is the horizontal alignment's StartDistAlong/);
    expect(englishNotes(read(textOf('abutting.ifc')))).toMatch(/no start station/);
  });
});

describe('IFC numbers', () => {
  it.each(['abutting', 'radius-at-limit'])('are legal in %s, where lengths are rounded to 1 mm', async (name) => {
    const report = await judge(`${name}.ifc`, `${name}.csv`, { rules: { minGradeLength: 100 } });
    expect(report.violations).toEqual([]);
    expect(read(textOf(`${name}.ifc`)).vertices.map(({ radius }) => radius)).toEqual([null, 30_000, 30_000, null]);
  });

  it('note a radius that contradicts its length', () => {
    expect(englishNotes(read(textOf('radius-contradicts.ifc')))).toMatch(/contradicts.*540 \(R 100 → 20000\)/);
  });

  it.each(['height-rigid.ifc', 'height-scaled.ifc'])('note the height offset in %s', (name) => {
    const design = read(textOf(name));
    expect(design.vertices[0].elevation).toBe(86.42);
    expect(englishNotes(design)).toMatch(/Height, 50, is not added/);
  });
});
