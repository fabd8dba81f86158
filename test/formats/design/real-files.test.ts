import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { placeOnTrack } from '../../../src/formats/design/place-on-track';
import { readDesigns } from '../../../src/formats/design/read-designs';
import { segmentsOf } from '../../../src/formats/design/segments';
import { readLandXmlSurveys } from '../../../src/formats/landxml/read-landxml';
import { checkDesign } from '../../../src/profile/check';
import { geometryOf } from '../../../src/profile/geometry';
import { hasRealCases, hasRealFiles, loadRealLine, realPath, realTitle } from '../../support/cases';
import { apartM, englishNotes, levelOf, realFile } from './support';

const read = (name) => readDesigns(realFile(name));
const textOf = (name) => readFileSync(realPath(name), 'utf8');

/** Distance and height at the start of each vertical segment, picked out without the product's reader. */
const statedHeights = (name) =>
  [...textOf(name).matchAll(/IFCALIGNMENTVERTICALSEGMENT\(\$,\$,([^,]+),[^,]+,([^,]+),/g)].map((match) =>
    match.slice(1).map(Number),
  );

describe.skipIf(!hasRealFiles)(realTitle("other tools' designs"), () => {
  it('BC001 is the same in LandXML and IFC along all 11 alignments, and has the 497 stated heights', async () => {
    const [xml, ifc] = await Promise.all(['BC001_Alignment.xml', 'BC001_AL01_OpenDesignAlliance.ifc'].map(read));
    expect(xml).toHaveLength(11);
    expect(ifc.map(({ name }) => name)).toEqual(xml.map(({ name }) => name));
    for (const [index, { vertices }] of xml.entries()) expect(apartM(vertices, ifc[index].vertices)).toBeLessThan(1e-7);
    const heights = statedHeights('BC001_AL01_OpenDesignAlliance.ifc');
    expect(heights).toHaveLength(497);
    let alignment = -1;
    for (const [distanceM, heightM] of heights) {
      if (distanceM === 0) alignment++;
      expect(levelOf(xml[alignment].vertices, distanceM)).toBeCloseTo(heightM, 5);
    }
  });

  it('STN02 has the segments of its CSV, which reads as the same design', async () => {
    const [{ vertices, stationing }] = await read('Alignment_STN02.xml');
    expect(stationing.equations).toEqual([{ chainage: 876.272071272522, ahead: 5350 }]);
    const rows = textOf('STN02_Alignment_vertical.csv').replaceAll('"', '').split('\n').slice(1);
    expect(
      segmentsOf(geometryOf(vertices)).map((part) => [part.startM + 153.1, part.lengthM, part.startElevationM]),
    ).toEqual(
      rows.map((row) =>
        row
          .split(',')
          .slice(3, 6)
          .map((cell) => expect.closeTo(Number(cell), 2.6)),
      ),
    );
    const [table] = await read('STN02_Alignment_vertical.csv');
    const stationed = table.vertices.map((vertex) => ({ ...vertex, chainage: vertex.chainage - 153.1 }));
    expect(apartM(vertices, stationed)).toBeLessThan(1e-4);
  });

  it.each(['0.0_0.5', '0.5_0.0'])('the steep arc %s passes through its 101 reference points', async (slopes) => {
    const name = `CircularArc_100.0_10.0_${slopes}_1_Meter`;
    const [{ vertices }] = await read(`${name}.ifc`);
    const points = textOf(`${name}.txt`).trim().split('\n').slice(2);
    expect(points).toHaveLength(101);
    for (const [, x, , z] of points.map((line) => line.split('\t').map(Number)))
      expect(levelOf(vertices, x)).toBeCloseTo(z, 6);
  });

  it('the Swiss track without radii keeps its rounded heights to 0.1 mm', async () => {
    const [{ vertices }] = await read('UT_AWC_1_no_geometry.ifc');
    expect(vertices).toHaveLength(12);
    expect(vertices[1].radius).toBeCloseTo(1000, 3);
    for (const [distanceM, heightM] of statedHeights('UT_AWC_1_no_geometry.ifc')) {
      expect(Math.abs(levelOf(vertices, distanceM) - heightM)).toBeLessThan(1e-4);
    }
  });

  it("InfraModel's negative radius is a crest of the stated length", async () => {
    const { curves } = geometryOf((await read('M3_RS-CL.tg.xml'))[0].vertices);
    expect(curves[3]).toMatchObject({ radiusM: 2000, lengthM: expect.closeTo(70.618005, 3) });
  });

  it('US survey feet become metres', async () => {
    const [{ vertices }] = await read('PR_Twin_Branch_section_alignment.xml');
    expect(vertices[2].chainage).toBeCloseTo((3150 * 1200) / 3937, 9);
    expect(vertices[2].parabola.lengthIn).toBeCloseTo((250 * 1200) / 3937, 9);
  });

  it("Civil 3D's surface is a survey, less its repeated station", () => {
    const [track] = readLandXmlSurveys(realFile('landxml_road_sample.xml'));
    expect(track.survey.chainagesM).toHaveLength(282);
    expect(track.designs.map(({ name }) => name)).toEqual(['Main Road Layout']);
    expect(englishNotes(track)).toMatch(/24\+55.498/);
  });

  it('the damaged point list is refused by name while its design is read', async () => {
    expect(() => readLandXmlSurveys(realFile('j_landxml_sample.xml'))).toThrow(
      /ProfSurf "○○路線": PntList2D is damaged/,
    );
    const [{ vertices, stationing }] = await read('j_landxml_sample.xml');
    expect([vertices.length, stationing.equations.length]).toEqual([4, 2]);
  });

  it.skipIf(!hasRealCases)(
    "the public fit of the 62 km line, run out to the survey's ends, totals 54 to 55 m",
    async () => {
      const { job } = await loadRealLine();
      const { vertices } = placeOnTrack((await read('line-62km-peer-pvis.xlsx'))[0], job);
      const { totals, partial } = checkDesign(vertices, job);
      expect([vertices.length, partial]).toEqual([67, null]);
      expect(totals.total).toBeGreaterThan(54);
      expect(totals.total).toBeLessThan(55);
    },
  );
});
