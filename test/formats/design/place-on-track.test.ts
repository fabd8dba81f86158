import { describe, expect, it } from 'vitest';
import { placeOnTrack } from '../../../src/formats/design/place-on-track';
import { checkDesign } from '../../../src/profile/check';
import { makeJob } from '../../support/cases';
import { englishNotes, kilometres, vertex } from './support';

function trackOver(fromM, toM, equations = []) {
  const points = Array.from({ length: (toM - fromM) / 100 + 1 }, (_, index) => [fromM + 100 * index, 10]);
  return { ...makeJob(points), stationing: kilometres(equations) };
}
const designOver = (fromM, toM, rest = {}) => ({
  name: 'Theirs',
  vertices: [vertex(fromM, 10), vertex(toM, 10 + (toM - fromM) / 1000)],
  notes: [],
  ...rest,
});
const chainagesOf = ({ vertices }) => vertices.map(({ chainage }) => chainage);

describe('placing a design on a track', () => {
  it('leaves a design that covers a part of the survey to be judged on that part', () => {
    const track = trackOver(0, 1000);
    const { partial } = checkDesign(placeOnTrack(designOver(400, 700), track).vertices, track);
    expect(partial).toEqual({ from: 400, to: 700, pointCount: 4 });
  });

  it('runs out only the ends that the file left open', () => {
    const placed = placeOnTrack(designOver(400, 700, { openEnds: { start: true, end: false } }), trackOver(0, 1000));
    expect(placed.vertices).toEqual([vertex(0, expect.closeTo(9.6, 9)), vertex(700, 10.3)]);
    expect(englishNotes(placed)).toMatch(/run out to the survey's end at K0\+000/);
  });

  it('does not run an open end on for many kilometres', () => {
    const design = designOver(400, 700, { openEnds: { start: true, end: true } });
    expect(chainagesOf(placeOnTrack(design, trackOver(0, 50_000)))).toEqual([0, 700]);
  });

  it('refuses a design that misses the survey, giving both ranges', () => {
    expect(() => placeOnTrack(designOver(0, 900), trackOver(5000, 6000))).toThrow(
      /"Theirs" runs from K0\+000 to K0\+900.*K5\+000 to K6\+000/,
    );
  });

  it('matches by written station where only the design knows of an earlier break', () => {
    const design = designOver(0, 1500, { stationing: kilometres([{ chainage: 800, ahead: 5350 }]) });
    expect(chainagesOf(placeOnTrack(design, trackOver(5400, 6000)))).toEqual([4550, 6050]);
  });

  it('matches by written station where only the track does', () => {
    const track = trackOver(0, 1500, [{ chainage: 800, ahead: 5350 }]);
    expect(chainagesOf(placeOnTrack(designOver(5400, 6000, { stationing: kilometres() }), track))).toEqual([850, 1450]);
  });

  it('keeps true distances across a break that the design lacks, and says so', () => {
    const track = trackOver(0, 1500, [{ chainage: 300, ahead: 350 }]);
    const placed = placeOnTrack(designOver(0, 1500, { stationing: kilometres() }), track);
    expect(chainagesOf(placed)).toEqual([0, 1500]);
    expect(englishNotes(placed)).toMatch(/station equations differ/);
  });

  it('leaves a design inside a long chain where it is, when both have the same break', () => {
    const equations = [{ chainage: 500, ahead: 300 }];
    const placed = placeOnTrack(
      designOver(550, 900, { stationing: kilometres(equations) }),
      trackOver(0, 1000, equations),
    );
    expect(chainagesOf(placed)).toEqual([550, 900]);
    expect(placed.notes).toEqual([]);
  });
});
