import { describe, expect, it } from 'vitest';
import { selectProfile } from '../../../src/formats/design/read-designs';
import { readLandXmlDesigns, readLandXmlSurveys } from '../../../src/formats/landxml/read-landxml';
import { englishNotes, fileOf, levelOf } from '../design/support';

const profile = (middle = '', name = 'Design') =>
  `<ProfAlign name="${name}"><PVI>0 10</PVI>${middle}<PVI>400 10</PVI></ProfAlign>`;
const surface = (points, name = 'Ground') => `<ProfSurf name="${name}"><PntList2D>${points}</PntList2D></ProfSurf>`;
const document = (profiles, { unit = 'meter', beside = '' } = {}) =>
  `<LandXML><Units><Metric linearUnit="${unit}"/></Units><Alignments><Alignment name="Main" staStart="0" length="400">
  ${beside}<Profile>${profiles}</Profile></Alignment></Alignments></LandXML>`;
const read = (content) => readLandXmlDesigns(fileOf(content, 'line.xml'));
const readSurveys = (content) => readLandXmlSurveys(fileOf(content, 'line.xml'));

describe('LandXML designs', () => {
  // The gradients are ±100‰, steep enough to tell the shapes apart.
  const circleM = 30 - 500 * (Math.hypot(1, 0.1) - 1);
  it.each([
    ['<PVI>200 30</PVI>', 30],
    ['<CircCurve radius="500" length="1">200 30</CircCurve>', circleM],
    ['<CircCurve radius="-500" length="99">200 30</CircCurve>', circleM],
    [`<CircCurve length="${1000 * Math.atan(0.1)}">200 30</CircCurve>`, circleM],
    ['<ParaCurve length="100.">200\n\t30</ParaCurve>', 30 - (0.2 * 100) / 8],
    ['<ParaCurve length="0">200 30</ParaCurve>', 30],
    ['<UnsymParaCurve lengthIn="40" lengthOut="120">2E2 30</UnsymParaCurve>', 30 - (0.2 * 40 * 120) / 320],
    ['<PVI>200 30</PVI><ParaCurve length="100">200 30</ParaCurve>', 27.5],
  ])('evaluates %s', (middle, levelM) => {
    expect(levelOf(read(document(profile(middle)))[0].vertices, 200)).toBeCloseTo(levelM, 9);
  });

  it.each([
    ['foot', 0.3048],
    ['USSurveyFoot', 1200 / 3937],
    ['millimeter', 0.001],
  ])('converts stations, levels and radii from %s', (unit, metres) => {
    const [{ vertices }] = read(document(profile('<CircCurve radius="500">200 30</CircCurve>'), { unit }));
    expect(vertices[1]).toEqual({ chainage: 200 * metres, elevation: 30 * metres, radius: 500 * metres });
  });

  it('reads prefixed station equations, by internal or by back station', () => {
    const beside = `<x:StaEquation xmlns:x="urn:x" staInternal="100" staAhead="1000"/><StaEquation staBack="1200" staAhead="1150"/>`;
    expect(read(document(profile(), { beside }))[0].stationing.equations).toEqual([
      { chainage: 100, ahead: 1000 },
      { chainage: 300, ahead: 1150 },
    ]);
  });

  it('says so where stations decrease', () => {
    const beside = '<StaEquation staInternal="100" staAhead="900" staIncrement="decreasing"/>';
    expect(englishNotes(read(document(profile(), { beside }))[0])).toMatch(/Stations decrease/);
  });

  it.each([
    ['ISO-8859-1', (text) => Buffer.from(text, 'latin1')],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16', (text) => Buffer.from(text, 'utf8')],
    ['UTF-8', (text) => Buffer.from(`\uFEFF${text}`, 'utf8')],
  ])('decodes a file that declares %s', (encoding, encode) => {
    const text = `<?xml version="1.0" encoding="${encoding}"?>${document(profile('', 'Väylä &amp;lt; &#x9053;&#48;'))}`;
    expect(read(encode(text))[0].name).toBe('Väylä &lt; 道0');
  });

  it('keeps the positions of the profiles after a damaged one', () => {
    const designs = read(document(profile('<PVI>x 1</PVI>', 'Bad') + profile('', 'Good')));
    expect(selectProfile(designs, 2).name).toBe('Good');
    expect(() => selectProfile(designs, 1)).toThrow(/Left out ProfAlign "Bad"/);
  });

  it.each([
    [`<!DOCTYPE a [<!ENTITY b "c">]>${document(profile())}`, /line.xml: XML with a DOCTYPE or entities is refused/],
    [document(profile()).replace('</Profile>', ''), /damaged XML on line 2/],
    ['<kml/>', /root element is <kml>/],
    [document(''), /no design profile/],
    [document(profile(), { unit: 'furlong' }), /"furlong" is unknown/],
    [document(profile('<PVI>200,5 30</PVI>')), /ProfAlign "Design": #2: PVI is damaged.*"200,5"/],
    [document(profile('<ParaCurve>200 30</ParaCurve>')), /ParaCurve has no length/],
    [document(profile('<ParaCurve length="-9">200 30</ParaCurve>')), /parabola at 200 must have lengths above 0/],
    [document(profile('<PVI>500 30</PVI>')), /Vertex 3 at 400 does not come after/],
  ])('refuses a bad file, naming the cause (%#)', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});

describe('LandXML surveys', () => {
  it('reads a ProfSurf with its alignment and designs, merging a repeated station', () => {
    const [track] = readSurveys(document(surface('0 10 50 11 50 12</PntList2D><PntList2D>400 13') + profile()));
    expect([...track.survey.elevationsM]).toEqual([10, 11.5, 13]);
    expect(track).toMatchObject({
      name: 'Main',
      alignment: { startM: 0, lengthM: 400 },
      designs: [{ name: 'Design' }],
    });
    expect(englishNotes(track)).toMatch(/more than once.*: 50\./);
  });

  it.each([
    ['0 10 -\n50 11', /ProfSurf "Ground": PntList2D is damaged: point 2 has "-"/],
    ['0 10 50', /ProfSurf "Ground": PntList2D is damaged: its 3 numbers/],
  ])('refuses the list %j by name, while the design stays readable', (points, message) => {
    expect(() => readSurveys(document(surface(points) + profile()))).toThrow(message);
    expect(read(document(surface(points) + profile()))).toHaveLength(1);
  });
});

it.each([
  ['meter', 'feet', true],
  ['USSurveyFoot', 'feet', false],
  ['foot', 'meter', false],
])('notes whether the linear unit %s overrules the elevation unit %s', (linear, elevation, isNoted) => {
  const [design] = read(document(profile(), { unit: `${linear}" elevationUnit="${elevation}` }));
  expect(design.notes.some(({ en }) => en.includes('elevationUnit'))).toBe(isNoted);
});
