import { describe, expect, it } from 'vitest';
import { readIfcDesigns } from '../../../src/formats/ifc/read-ifc';
import { englishNotes, fileOf, levelOf, vertex } from '../design/support';

const METRE = 'IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)';

/** Each segment is `distance, length, height, gradient, gradient, radius, type`. */
function ifc(segments, { unit = METRE, name = 'Main', placement = '$', more = '' } = {}) {
  const lines = segments.map(
    (segment, index) => `#${100 + index} = IFCALIGNMENTVERTICALSEGMENT($, $, ${segment});
      #${200 + index}=IFCALIGNMENTSEGMENT('g',$,$,$,$,$,$,#${100 + index});`,
  );
  return `ISO-10303-21; HEADER; FILE_SCHEMA(('IFC4X3')); ENDSEC; DATA; /* it's a comment; */
    #1=${unit}; #2=IFCUNITASSIGNMENT((#1)); #3=IFCALIGNMENT('g',$,'${name}',$,$,${placement},$,$);
    #4=IFCALIGNMENTVERTICAL('g',$,$,$,$,$,$); #5=IFCRELNESTS('g',$,$,$,#3,(#4));
    #6=IFCRELNESTS('g',$,$,$,#4,(${segments.map((_, index) => `#${200 + index}`)}));
    ${lines.join('\n')} ${more} ENDSEC; END-ISO-10303-21;`;
}

const referent = (id, distance, station) => `
  #${id}=IFCREFERENT('g',$,$,$,$,#${id + 1},$,.STATION.); #${id + 1}=IFCLINEARPLACEMENT($,#${id + 2},$);
  #${id + 2}=IFCAXIS2PLACEMENTLINEAR(#${id + 3},$,$);
  #${id + 3}=IFCPOINTBYDISTANCEEXPRESSION(IFCNONNEGATIVELENGTHMEASURE(${distance}),$,$,$,$);
  #${id + 4}=IFCPROPERTYSINGLEVALUE('Station',$,IFCLENGTHMEASURE(${station}),$);
  #${id + 5}=IFCPROPERTYSET('g',$,'Pset_Stationing',$,(#${id + 4}));
  #${id + 6}=IFCRELDEFINESBYPROPERTIES('g',$,$,$,(#${id}),#${id + 5}); #${id + 7}=IFCRELNESTS('g',$,$,$,#3,(#${id}));`;

const read = (text) => readIfcDesigns(fileOf(text, 'line.ifc'))[0];
const RISE = '0.,100.,10.,0.01,0.01,$,.CONSTANTGRADIENT.';
const CREST = '100.,100.,11.,0.01,-1.E-2,$,.PARABOLICARC.';
const FALL = '200.,100.,11.,-0.01,-0.01,$,.CONSTANTGRADIENT.';

describe('IFC vertical alignments', () => {
  it('makes PVIs of segments in any order, without the closing one', () => {
    const { vertices } = read(ifc([FALL, '300.,0.,10.,0.,0.,$,.CONSTANTGRADIENT.', RISE, CREST]));
    const parabola = { lengthIn: 50, lengthOut: 50 };
    expect(vertices).toEqual([vertex(0, 10), { ...vertex(150, 11.5, 5000), parabola }, vertex(300, 10)]);
  });

  it.each(['$', '250.', '-250.', '9999.'])('reads a circle whose radius is given as %s', (radius) => {
    // A 3-4-5 triangle: 150 m along a circle of 250 m, the slope is 3/4.
    const { vertices } = read(ifc([`0.,150.,10.,0.,0.75,${radius},.CIRCULARARC.`]));
    expect(levelOf(vertices, 70)).toBeCloseTo(10 + 250 - 240, 9);
    expect(vertices.at(-1)).toEqual(vertex(150, expect.closeTo(60, 9)));
  });

  it('keeps a kink at the start of a curve', () => {
    const { vertices } = read(ifc([RISE, '100.,100.,11.,0.02,0.,$,.PARABOLICARC.']));
    expect(vertices.map(({ chainage }) => chainage)).toEqual([0, 100, 150, 200]);
  });

  it.each([
    ['IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)', 0.001],
    [
      `IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'foot',#20); #20=IFCMEASUREWITHUNIT(IFCREAL(0.3048),#21); #21=${METRE}`,
      0.3048,
    ],
  ])('converts lengths but not gradients (%#)', (unit, metres) => {
    const end = read(ifc([RISE], { unit })).vertices[1];
    expect(end).toEqual(vertex(100 * metres, expect.closeTo(11 * metres, 12)));
  });

  it('takes the start station from referents, but no equation that is not stated', () => {
    const more = referent(300, 250, 7000) + referent(310, 0, 5000) + referent(320, 100, 5100.002);
    const { vertices, stationing } = read(ifc([RISE, CREST, FALL], { more }));
    expect(vertices[0].chainage).toBe(5000);
    expect(stationing.equations).toEqual([]);
    const restarting = read(ifc([RISE, CREST, FALL], { more: more.replace('.STATION.', '.STATION.,7000.') }));
    expect(restarting.stationing.equations).toEqual([{ chainage: 5250, ahead: 7000 }]);
  });

  it("adds the height of the alignment's placement, and says so", () => {
    const more = '#30=IFCLOCALPLACEMENT($,#31); #31=IFCAXIS2PLACEMENT3D(#32,$,$); #32=IFCCARTESIANPOINT((5.,5.,400.));';
    const design = read(ifc([RISE], { placement: '#30', more }));
    expect(design.vertices[0].elevation).toBe(410);
    expect(englishNotes(design)).toMatch(/placement, 400 m/);
  });

  it('decodes escapes in names', () => {
    const name = String.raw`it''s; \X2\90535C94\X0\ Z\X\FCrich \S\d \\ \X4\00020BB7\X0\ /*`;
    expect(read(ifc([RISE], { name })).name).toBe("it's; 道岔 Zürich ä \\ 𠮷 /*");
  });

  it('reports a small step between segments', () => {
    expect(englishNotes(read(ifc([RISE, CREST, FALL.replace('11.', '11.005')])))).toMatch(/do not join exactly/);
  });

  it.each([
    [ifc([RISE, FALL]), /segment at 200 does not join the one before: it starts 100 m along/],
    [ifc([RISE, CREST.replace('11.', '12.')]), /segment at 100 does not join.*1 m up/],
    [ifc([RISE.replace('CONSTANTGRADIENT', 'CLOTHOID')]), /line.ifc: .*#100: a segment of type "CLOTHOID"/],
    [ifc([RISE.replace('10.,', '$,')]), /#100: StartHeight is not a number/],
    [ifc([RISE.replace('10.,', '10. ')]), /#100: its attributes are damaged/],
    [ifc([RISE]).replace('#200=', '#299='), /#200 is referred to but missing/],
    [ifc([RISE]).slice(0, -40), /cut short/],
    [ifc([]).replace('IFCALIGNMENTVERTICAL', 'IFCWALL'), /no IfcAlignmentVertical/],
  ])('refuses a bad file, naming the cause (%#)', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});
