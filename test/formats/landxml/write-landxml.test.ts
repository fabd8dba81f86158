import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { readLandXmlSurveys } from '../../../src/formats/landxml/read-landxml';
import { writeLandXml } from '../../../src/formats/landxml/write-landxml';
import { hasRealFiles, realPath } from '../../support/cases';
import { planOf, S_BEND } from '../../support/plans';
import { AWKWARD_NAME, caseTrack, exportJob, fileOf, kilometres, trackAlong, trackOn, vertex } from '../design/support';

const canValidate = hasRealFiles && spawnSync('xmllint', ['--version']).status === 0;
const validate = (input) =>
  spawnSync('xmllint', ['--noout', '--nonet', '--schema', realPath('LandXML-1.2.xsd'), '-'], {
    input,
    encoding: 'utf8',
  });

const everyCurve = [
  vertex(0, 10),
  vertex(304.8, 12, 5000),
  { ...vertex(600, 11), parabola: { lengthIn: 30, lengthOut: 30 } },
  { ...vertex(900, 13), parabola: { lengthIn: 30, lengthOut: 60 } },
  vertex(1200, 12),
];
const inFeet = trackOn(everyCurve, {}, { stationing: { notation: { style: 'feet-plus', prefix: '' }, equations: [] } });

describe('writing LandXML', () => {
  it.skipIf(!canValidate)('validates against the schema (needs xmllint and the public files)', () => {
    const parts = { name: `${AWKWARD_NAME}\u0001`, stationing: kilometres([{ chainage: 500, ahead: 450 }]) };
    const twins = [trackOn(everyCurve, {}, parts), trackOn(everyCurve, {}, parts)];
    for (const job of [
      exportJob(twins, {}, 'zh'),
      exportJob([inFeet, trackAlong(planOf(S_BEND))]),
      exportJob([inFeet]),
    ]) {
      expect(validate(writeLandXml(job)).stderr).toBe('- validates\n');
    }
    expect(validate(writeLandXml(exportJob([inFeet])).replace('staStart', 'start')).status).not.toBe(0);
  });

  it('writes a track that is stationed in feet in feet', () => {
    expect(writeLandXml(exportJob([inFeet]))).toMatch(/linearUnit="foot".*<CircCurve[^>]*>1000 /s);
  });

  it('gives both stations of an equation', () => {
    const equations = [
      { chainage: 500, ahead: 450 },
      { chainage: 800, ahead: 2000 },
    ];
    expect(writeLandXml(exportJob([trackOn(everyCurve, {}, { stationing: kilometres(equations) })]))).toContain(
      '<StaEquation staInternal="800" staBack="750" staAhead="2000"/>',
    );
  });

  it('carries the survey, without its ignored points', () => {
    const track = caseTrack('station');
    const survey = { ...track.survey, ignored: track.survey.ignored.with(3, 1) };
    const [read] = readLandXmlSurveys(fileOf(writeLandXml(exportJob([{ ...track, survey }]))));
    expect([...read.survey.elevationsM]).toEqual([...survey.elevationsM].toSpliced(3, 1));
  });
});
