import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readPlans } from '../../../src/formats/design/read-plans';
import { writeIfc } from '../../../src/formats/ifc/write-ifc';
import { writeLandXml } from '../../../src/formats/landxml/write-landxml';
import { distanceM, endOf } from '../../../src/profile/plan/element';
import { projectorOf } from '../../../src/profile/plan/projection';
import { hasRealFiles, realPath, realTitle } from '../../support/cases';
import { exportJob, fileOf, realFile, trackOn, vertex } from './support';

const [XML, IFC] = ['BC001_Alignment.xml', 'BC001_AL01_OpenDesignAlliance.ifc'];
const textOf = (name) => readFileSync(realPath(name), 'utf8');
const numbersIn = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1).map(Number));
const largestApart = (first, second) =>
  Math.max(...first.map((row, at) => Math.hypot(...row.map((value, column) => value - second[at][column]))));

async function exported(name, write) {
  const tracks = (await readPlans(realFile(name))).map(({ name, alignment }) =>
    trackOn([vertex(0, 10), vertex(20, 10)], {}, { name, alignment }),
  );
  return write(exportJob(tracks));
}

describe.skipIf(!hasRealFiles)(realTitle("other tools' plans"), () => {
  it("BC001's LandXML goes back with every start and end within 0.1 mm, and the same lengths and radii", async () => {
    const written = await exported(XML, writeLandXml);
    // The original has one arc of no length, which is not written.
    const original = textOf(XML).replace(/<Curve [^>]*length="0.000000".*?<\/Curve>/gs, '');
    for (const pattern of [
      /<(?:Start|End)>(\S+) ([^ <]+)/g,
      /<(?:Alignment|Line|Curve|Spiral) [^>]*length="([^"]+)/g,
      /<(?:Curve|Spiral) [^>]*radius(?:End)?="(\d[^"]*)/g,
    ]) {
      const [before, after] = [original, written].map((text) => numbersIn(text, pattern));
      expect(after).toHaveLength(before.length);
      expect(largestApart(before, after)).toBeLessThan(1e-4);
    }
  });

  it("BC001's IFC goes back within 0.1 mm in either format, with the same clothoids for viewers", async () => {
    const elementsOf = async (file) => (await readPlans(file)).flatMap(({ plan }) => plan.elements);
    const [before, ifc] = [await elementsOf(realFile(IFC)), await exported(IFC, writeIfc)];
    for (const text of [ifc, await exported(IFC, writeLandXml)]) {
      const after = await elementsOf(fileOf(text));
      expect(Math.max(...before.map((one, at) => distanceM(endOf(one), endOf(after[at]))))).toBeLessThan(1e-4);
    }
    const [theirs, ours] = [textOf(IFC), ifc].map((text) => numbersIn(text, /IFCCLOTHOID\(#\d+,([^)]+)/g));
    expect(ours).toHaveLength(118);
    // Two of that file's constants disagree with its own radii and lengths.
    expect(ours.filter(([constant], at) => Math.abs(constant - theirs[at][0]) < 1e-4)).toHaveLength(116);
  });

  it("BC001's stated points, projected on the IFC plan, have their stated stations within 1 mm", async () => {
    const plans = await readPlans(realFile(IFC));
    textOf(XML)
      .split('<Alignment ')
      .slice(1)
      .forEach((text, index) => {
        const project = projectorOf(plans[index].plan);
        const points = numbersIn(text, /<(?:Line|Curve|Spiral) [^>]*staStart="([^"]+)[^>]*>\s*<Start>(\S+) ([^ <]+)/g);
        expect(points.length).toBeGreaterThan(0);
        for (const [stationM, northingM, eastingM] of points) {
          const { chainageM, offsetM } = project(eastingM, northingM);
          expect(Math.hypot(chainageM - stationM, offsetM)).toBeLessThan(0.001);
        }
      });
  });

  it.each([
    'Alignment_STN02.xml',
    'M3_RS-CL.tg.xml',
    'PR_Twin_Branch_section_alignment.xml',
    'j_landxml_sample.xml',
    'landxml_road_sample.xml',
    'UT_AWC_1_no_geometry.ifc',
  ])('%s has elements that join within 0.1 mm', async (name) => {
    const [{ elements }] = (await readPlans(realFile(name))).map(({ plan }) => plan);
    expect(Math.max(...elements.slice(1).map((one, at) => distanceM(one, endOf(elements[at]))))).toBeLessThan(1e-4);
  });
});
