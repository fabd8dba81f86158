import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { placeOnTrack } from '../../../src/formats/design/place-on-track';
import { readIfcDesigns } from '../../../src/formats/ifc/read-ifc';
import { writeIfc } from '../../../src/formats/ifc/write-ifc';
import { readLandXmlDesigns } from '../../../src/formats/landxml/read-landxml';
import { writeLandXml } from '../../../src/formats/landxml/write-landxml';
import { checkDesign } from '../../../src/profile/check';
import { geometryOf } from '../../../src/profile/geometry';
import { apartM, caseTrack, englishNotes, exportJob, fileOf, trackOn, vertex } from './support';

const fixed = (text, decimals) => Number(text).toFixed(decimals);

/** As another tool would write it: lengths and heights to 1 mm. */
function roundedIfc(track, { slopeDecimals = 6, withRadii = true } = {}) {
  const text = writeIfc(exportJob([track])).replace(/(?<=VERTICALSEGMENT\(\$,\$,)[^)]*/g, (attributes) => {
    const [along, length, height, slopeIn, slopeOut, radius, type] = attributes.split(',');
    const slopes = [slopeIn, slopeOut].map((slope) => fixed(slope, slopeDecimals));
    return [...[along, length, height].map((value) => fixed(value, 3)), ...slopes, withRadii ? radius : '$', type];
  });
  return readIfcDesigns(fileOf(text))[0];
}

function roundedLandXml(track) {
  const text = writeLandXml(exportJob([track])).replace(/\d+\.\d{4,}/g, (number) => fixed(number, 3));
  return readLandXmlDesigns(fileOf(text))[0];
}

/** The steepest gradient, the least and the greatest radius, two curves that touch, and a turnout at the last's end. */
function onEveryLimit(startLevelM, firstM, slope) {
  const tangentM = (radiusM, slopeIn, slopeOut) =>
    radiusM * Math.tan(Math.abs(Math.atan(slopeOut) - Math.atan(slopeIn)) / 2) * Math.cos(Math.atan(slope));
  const secondM = firstM + tangentM(30_000, 0.012, slope) + tangentM(5000, slope, -0.012);
  const vertices = [vertex(0, startLevelM), vertex(firstM, startLevelM + 0.012 * firstM, 30_000)];
  vertices.push(vertex(secondM, vertices[1].elevation + slope * (secondM - firstM), 5000));
  vertices.push(vertex(1200, vertices[2].elevation - 0.012 * (1200 - secondM)));
  const { endM } = geometryOf(vertices).curves[2];
  return trackOn(vertices, { rules: { minGradeLength: 100 }, zones: [{ kind: 'turnout', from: endM, to: endM + 40 }] });
}

const between = (min, max) => fc.integer({ min: 0, max: 999_983 }).map((at) => min + ((max - min) * at) / 999_983);

describe.each([
  ['IFC', roundedIfc],
  ['IFC without radii', (track) => roundedIfc(track, { withRadii: false })],
  ['IFC with gradients to 0.01‰', (track) => roundedIfc(track, { slopeDecimals: 5 })],
  ['LandXML', roundedLandXml],
])('%s rounded to 1 mm', (_, rounded) => {
  function expectLegal(track) {
    expect(checkDesign(track.designs[0].vertices, track).violations).toEqual([]);
    const { vertices } = placeOnTrack(rounded(track), track);
    expect(checkDesign(vertices, track).violations).toEqual([]);
    expect(apartM(track.designs[0].vertices, vertices, 10)).toBeLessThan(0.004);
  }

  it('keeps any design that sits on its limits legal', () => {
    fc.assert(
      fc.property(between(10, 900), between(300, 500), between(-0.003, 0.003), (...numbers) =>
        expectLegal(onEveryLimit(...numbers)),
      ),
      { seed: 2, numRuns: 12 },
    );
  });

  it.each(['station', 'yard-a', 'line-10km'])('keeps the best design of %s legal', (name) =>
    expectLegal(caseTrack(name)),
  );
});

describe('the benefit of the doubt', () => {
  const track = onEveryLimit(50.0004, 400, 0.001);
  const under = (rules) => ({ ...track, setup: { ...track.setup, rules: { ...track.setup.rules, ...rules } } });
  const broken = (design, job) =>
    checkDesign(placeOnTrack(design, job).vertices, job).violations.map(({ rule }) => rule);

  it('comes with a note', () => {
    expect(englishNotes(placeOnTrack(roundedLandXml(track), track))).toMatch(/Rounding in the file explains/);
  });

  it('does not reach a stated gradient or radius, or a lift beyond rounding', () => {
    expect(broken(roundedIfc(track), under({ maxGradient: 11.9999 }))).toEqual(['gradient', 'gradient']);
    expect(broken(roundedIfc(track), under({ minRadius: 5000.01 }))).toEqual(['radius']);
    expect(broken(roundedIfc(track), under({ maxLower: -0.002 }))).toContain('lower');
  });

  it('is not given where the file itself says that the design is illegal', () => {
    const steep = trackOn([vertex(0, 10), vertex(100, 11.2)], { rules: { maxGradient: 11.999 } });
    expect(broken(roundedLandXml(steep), steep)).toEqual(['gradient']);
  });
});
