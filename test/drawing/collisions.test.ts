import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawSheet } from '../../src/drawing/long-section';
import { PAPERS } from '../../src/drawing/paper';
import { PENS } from '../../src/drawing/pens';
import { createPlot } from '../../src/drawing/plot';
import { line } from '../../src/drawing/shapes';
import { label } from '../../src/drawing/text';
import { sheetsOf } from '../../src/formats/export/write-drawing';
import { seededRandom } from '../../src/profile/random';
import { RULE_IDS } from '../../src/profile/rules';
import { NOTATION_STYLES } from '../../src/profile/stationing';
import { ZONE_KINDS } from '../../src/profile/zones';
import { hasRealCases, loadRealLine, makeJob, realTitle } from '../support/cases';
import { faultsIn } from './collisions';
import { AWKWARD_NAME, exportJob, stationTrack, trackWith } from './jobs';

const faultsOf = (sheets) => sheets.flatMap((sheet) => faultsIn(drawSheet(sheet), sheet.layout.frame));

const names = fc.oneof(
  fc.constantFrom(AWKWARD_NAME, 'W'.repeat(300), '道岔咽喉区'.repeat(40), 'a b\nc '.repeat(50), ''),
  fc.string({ unit: 'binary', maxLength: 30 }),
);
const notations = fc.record({ style: fc.constantFrom(...NOTATION_STYLES), prefix: fc.constantFrom('K', '改D1K') });

const awkwardTracks = fc.record({
  seed: fc.nat(),
  startM: fc.constantFrom(-153.1, 0, 537980, 4321987.654),
  levelM: fc.constantFrom(-420, 0, 86, 5072),
  spacingM: fc.constantFrom(0.3, 5, 20, 180),
  pointCount: fc.constantFrom(2, 9, 150),
  pviCount: fc.constantFrom(0, 3, 40),
  zoneCount: fc.constantFrom(0, 4, 30),
  constraintCount: fc.constantFrom(0, 2, 25),
  equationCount: fc.constantFrom(0, 3),
  steepest: fc.constantFrom(0, 0.012, 0.08),
  errorM: fc.constantFrom(0, 0.1, 30),
  designedShare: fc.constantFrom(0.4, 1, 1.5),
  notation: notations,
  name: names,
});

/** Uneven points, and PVIs, zones and equations anywhere, legal or not. */
function buildTrack({ seed, startM, levelM, spacingM, pointCount, steepest, errorM, name, notation, ...counts }) {
  const random = seededRandom(seed);
  const lengthM = spacingM * pointCount;
  const placesM = (count, spanM = lengthM) =>
    Array.from({ length: count }, () => startM + spanM * random() ** 2).sort((a, b) => a - b);
  const railM = (chainageM) => levelM + steepest * 400 * Math.sin((chainageM - startM) / 400);
  const points = placesM(pointCount).map((at) => [at, railM(at) + errorM * random() ** 9, random() < 0.1]);
  const vertices = placesM(counts.pviCount + 2, lengthM * counts.designedShare).map((chainage) => ({
    chainage,
    elevation: railM(chainage),
    radius: random() < 0.5 ? 5000 : null,
    ...(random() < 0.2 && { parabola: { lengthIn: 12.345, lengthOut: 123.456 } }),
  }));
  const zones = placesM(counts.zoneCount).map((from, index) => ({
    kind: ZONE_KINDS[index % ZONE_KINDS.length],
    name,
    from,
    to: from + (lengthM * random()) / 5,
    maxRaise: random(),
  }));
  const equations = placesM(counts.equationCount).map((at) => ({ chainage: at, ahead: at + 200 * random() - 100 }));
  const stretches = () =>
    placesM(counts.constraintCount).map((from) => ({ name, from, to: from + lengthM * random() ** 3 }));
  const levelLimits = placesM(counts.constraintCount).map((chainage, index) => ({
    name,
    chainage,
    ...(index % 3 !== 0 && { min: railM(chainage) - 2 * random() ** 4 }),
    ...(index % 3 !== 1 && { max: railM(chainage) + 2 * random() ** 4 }),
  }));
  const waivers = stretches().map((stretch, index) => ({
    ...stretch,
    rule: RULE_IDS[index % RULE_IDS.length],
    limit: 40,
  }));
  const neighbours = stretches().map((stretch, tieIndex) => ({
    ...{ ...stretch, otherFrom: stretch.from, otherTo: stretch.to, offset: -0.1234, tolerance: random() },
    ...{ tieIndex, trackId: '2', trackName: name, vertices },
  }));
  const naming = { name, designName: name, stationing: { notation, equations } };
  return { ...trackWith(makeJob(points, { zones, levelLimits, waivers }), vertices, naming), neighbours };
}

describe('labels', () => {
  it('are reported when they overlap, are cut or leave the frame', () => {
    const shapes = [
      label(PENS.notes, [50, 50], 'one'),
      label(PENS.notes, [52, 51], 'two'),
      label(PENS.notes, [409, 100], 'three'),
      label(PENS.notes, [100, 100], 'four'),
      line(PENS.design, [90, 90], [110, 108]),
    ];
    expect(faultsIn(shapes, { left: 20, top: 10, right: 410, bottom: 287 })).toEqual([
      '"two" overlaps "one"',
      '"three" leaves the frame',
      'DESIGN-LINE cuts "four"',
    ]);
  });

  it.each(['en', 'zh'])('stay clear on the station in %s, with and without datum steps', (language) => {
    for (const scales of [{}, { verticalScale: 20 }, { horizontalScale: 50000 }, { horizontalScale: 2000 }]) {
      expect(faultsOf(sheetsOf(exportJob(stationTrack(language), { language, ...scales })))).toEqual([]);
    }
  });

  it('stay clear on awkward tracks', () => {
    const stayClear = (parts, language, paper) => {
      const { name } = parts;
      const titles = { projectName: name, organisation: name, drawingNumber: name, designedBy: name, checkedBy: name };
      const revisions = Array(5).fill({ mark: name, date: name, description: name, by: name });
      const sheets = sheetsOf(exportJob(buildTrack(parts), { language, paper, revisions, ...titles }));
      expect(faultsOf(sheets.filter(({ number }) => number <= 2 || number === sheets.length))).toEqual([]);
    };
    fc.assert(fc.property(awkwardTracks, fc.constantFrom('en', 'zh'), fc.constantFrom(...PAPERS), stayClear), {
      seed: 7,
      numRuns: 100,
    });
  });

  it('stay clear on the axes of a chart', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const stayClear = (from, lengthM, low, spanM, notation, unit) => {
      const stationing = { notation, equations: [{ chainage: from + lengthM / 3, ahead: from }] };
      const frame = { stretch: { from, to: from + lengthM }, rangeM: { low, high: low + spanM }, stationing, unit };
      const { axes } = createPlot({ ...frame, widthMm: 180, heightMm: 43 });
      expect(faultsIn(axes, { left: 0, top: 0, right: 180.001, bottom: 43 })).toEqual([]);
    };
    const inputs = [between(-1e3, 5e6), between(1, 1e6), between(-500, 5000), between(0, 900), notations];
    fc.assert(fc.property(...inputs, fc.constantFrom('m', 'cm'), stayClear), { seed: 7, numRuns: 300 });
  });
});

describe.skipIf(!hasRealCases)(realTitle('the 62 km line'), () => {
  it.each(['en', 'zh'])('has no label in collision on any sheet in %s', async (language) => {
    const { job, best } = await loadRealLine();
    const sheets = sheetsOf(exportJob(trackWith(job, best.vertices), { language }));
    expect(sheets).toHaveLength(37);
    expect(faultsOf(sheets)).toEqual([]);
  });
});
