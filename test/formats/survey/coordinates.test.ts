import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { previewSurvey } from '../../../src/formats/survey/preview';
import { transitionZonesOf } from '../../../src/formats/track-of-imported';
import { fitStation, readSurvey, write } from '../../../src/index';
import { hasRealFiles, realPath, realTitle } from '../../support/cases';
import { planOf, S_BEND, walkTo } from '../../support/plans';
import { englishNotes, kilometres } from '../design/support';
import { fileOf, pointsOf, read, readPoints, refusalOf } from './support';

const plan = planOf(S_BEND, 5000);
const alignment = {
  name: 'Main',
  stationing: kilometres(),
  alignment: { name: 'Main', startM: 5000, lengthM: 1200, plan },
};
const levelAtM = (chainageM) => 50 + (chainageM - 5000) / 200;
const along = (count, fromM = 5010, stepM = 20) => Array.from({ length: count }, (_, at) => fromM + at * stepM);

function rowAt(chainageM, offsetM = 0, raisedM = 0) {
  const { eastingM, northingM } = walkTo(plan, chainageM, offsetM);
  return [eastingM, northingM, levelAtM(chainageM) + raisedM].map((value) => value.toFixed(4));
}
const tableOf = (lines, header = 'Easting,Northing,Level') => [header, ...lines].join('\n');
const near = (chainagesM, raisedM = 0, digits = 3) =>
  chainagesM.map((chainageM) => [expect.closeTo(chainageM, digits), expect.closeTo(levelAtM(chainageM) + raisedM, 3)]);

describe('coordinates along an alignment', () => {
  it('take its chainage within half a millimetre, in any order and at any offset', () =>
    fc.assert(
      fc.asyncProperty(
        fc.shuffledSubarray(along(59), { minLength: 20 }),
        fc.integer({ min: -30, max: 30 }),
        async (chainagesM, offsetM) => {
          const points = await readPoints(tableOf(chainagesM.map((chainageM) => rowAt(chainageM, offsetM))), {
            alignment,
          });
          expect(points).toEqual(near([...chainagesM].sort((a, b) => a - b)));
        },
      ),
      { seed: 15, numRuns: 8 },
    ));

  it.each(['landxml', 'ifc'])('read it from %s with its station equations, and keep it', async (format) => {
    const stationing = kilometres([{ chainage: 5500, ahead: 5450 }]);
    const points = [5000, 6200].map((chainage) => ({ chainage, elevation: 50 }));
    const design = { vertices: points.map((point) => ({ ...point, radius: null })) };
    const bytes = await write(format, [{ ...alignment, stationing, points, design }]);
    const { tracks } = await readSurvey(fileOf(tableOf(along(40).map((chainageM) => rowAt(chainageM, 2)))), {
      alignment: fileOf(bytes, 'plan'),
      transitionZones: true,
    });
    expect(tracks[0].points.map(({ chainage, elevation }) => [chainage, elevation])).toEqual(near(along(40)));
    expect(tracks[0].stationing.equations).toEqual([
      { chainage: expect.closeTo(5500, 4), ahead: expect.closeTo(5450, 4) },
    ]);
    expect(tracks[0].alignment.plan.elements).toHaveLength(S_BEND.length);
    expect(tracks[0].setup.zones.map(({ from, to, noCurve }) => [from, to, noCurve])).toEqual([
      [5200, 5280, true],
      [5430, 5510, true],
      [5600, 5660, true],
      [5760, 5800, true],
    ]);
  });

  it('are parted into tracks and rails by their offsets, and strays are listed', async () => {
    const lines = along(30).flatMap((chainageM) => [
      rowAt(chainageM, -0.75),
      rowAt(chainageM, 0.75, 0.05),
      rowAt(chainageM + 3, 3.75, 0.15),
      rowAt(chainageM + 11, 5.25, 0.1),
    ]);
    const text = tableOf([...lines, rowAt(5200, -9), rowAt(5100, -400)]);
    const { tracks, skipped } = await read(text, { alignment });
    expect(tracks.map(({ name }) => name)).toEqual(['survey', 'survey 4.5 m right']);
    expect(pointsOf(tracks[0])).toEqual(near(along(30)));
    // Staggered shots each meet the other rail's interpolated level, but for the first.
    expect(pointsOf(tracks[1]).slice(1)).toEqual(
      near(
        along(30)
          .flatMap((chainageM) => [chainageM + 3, chainageM + 11])
          .slice(1),
        0.1,
      ),
    );
    expect(skipped.map(({ line, reason }) => `${line} ${reason.en}`)).toEqual([
      '122 far off the track, 9.0 m left of the alignment',
      '123 far off the track, 400.0 m left of the alignment',
    ]);
    expect((await previewSurvey(fileOf(text), { alignment })).plan.strays).toHaveLength(2);
  });

  it('follow a track that leaves it through a turnout', async () => {
    const offsetM = (chainageM) => Math.min(Math.max((chainageM - 5100) / 9, 0), 9);
    expect(
      await readPoints(tableOf(along(20).map((chainageM) => rowAt(chainageM, offsetM(chainageM)))), { alignment }),
    ).toEqual(near(along(20)));
  });

  it('are swapped if X is the northing, and refused on another grid', async () => {
    const lines = along(10).map((chainageM) => rowAt(chainageM));
    const reading = await read(
      tableOf(
        lines.map(([east, north, level]) => [north, east, level]),
        'X,Y,H',
      ),
      { alignment },
    );
    expect(pointsOf(reading.tracks[0])).toEqual(near(along(10)));
    expect(englishNotes(reading)).toContain('swapped');
    const moved = tableOf(lines.map(([east, north, level]) => [east - 2_000_000, north, level]));
    expect((await refusalOf(moved, { alignment })).message).toMatch(/lie \d+ m or more from "Main".*one grid/);
  });

  it('give a survey of chainages the plan and its equations', async () => {
    const stationing = kilometres([{ chainage: 5220, ahead: 5300 }]);
    const { tracks } = await read('K5+200,50\nK5+320,51', { alignment: { ...alignment, stationing } });
    expect(pointsOf(tracks[0])).toEqual([
      [5200, 50],
      [5240, 51],
    ]);
    expect(transitionZonesOf(tracks[0])).toMatchObject([{ from: 5200, to: 5280 }]);
  });
});

describe('coordinates along a surveyed track', () => {
  const chainagesM = along(58, 5000);
  const [first, second] = [0, 4].map((offsetM) => chainagesM.map((chainageM) => rowAt(chainageM, offsetM)));
  /** The nearest place on a chord lies up to half the turn between chords away: 0.1 m at 4 m from R 400. */
  const expectOneChainage = ([own, other]) =>
    expect(Math.max(...own.map(([chainageM], at) => Math.abs(other[at][0] - chainageM)))).toBeLessThan(0.11);

  it('share its chainage, from another file or the same', async () => {
    const own = await readPoints(tableOf(first));
    expectOneChainage([own, await readPoints(tableOf(second), { alignment: fileOf(tableOf(first)) })]);
    const named = tableOf(
      [...first.map((row) => ['A', row]), ...second.map((row) => ['B', row])],
      'Track,Easting,Northing,Level',
    );
    expectOneChainage((await read(named, { alignmentName: 'A' })).tracks.map(pointsOf));
    expect(englishNotes(await read(named))).toContain('name one as the alignment');
  });

  it('are told apart where no column names them', async () => {
    const { tracks } = await read(tableOf([...first, ...second]));
    expect(tracks.map(({ name }) => name)).toEqual(['survey', 'survey 4.0 m right']);
    expectOneChainage(tracks.map(pointsOf));
  });

  it("take the track's own chainages where it has both", async () => {
    const both = tableOf(
      first.map((row, at) => [chainagesM[at], row]),
      'Chainage,Easting,Northing,Level',
    );
    expect(await readPoints(tableOf(second), { alignment: fileOf(both) })).toEqual(near(chainagesM, 0, 0));
  });

  it("pass on a question about the track's file", async () => {
    const unsure = fileOf(
      tableOf(
        first.map((row) => [row, row[2] - 1]),
        'Easting,Northing,Level A,Level B',
      ),
    );
    expect(await refusalOf(tableOf(second), { alignment: unsure })).toMatchObject({
      option: 'levelColumn',
      isAboutAlignment: true,
    });
    expect(await readPoints(tableOf(second), { alignment: { ...unsure, options: { levelColumn: 'C' } } })).toHaveLength(
      58,
    );
  });

  it.each([
    ['', (left, right, at) => [2 * at + 7, right, 3 * at, left]],
    ['Left X,Left Y,Left Z,Right X,Right Y,Right Z', (left, right) => [left, right]],
  ])('have both rails in a row under the header "%s"', async (header, rowOf) => {
    const text = tableOf(
      along(9, 5000).map((chainageM, at) => rowOf(rowAt(chainageM, -0.75, 0.02), rowAt(chainageM, 0.75), at)),
      header,
    );
    expect(await readPoints(text, { startChainage: 5000 })).toEqual(near(along(9, 5000)));
    expect(await readPoints(text, { startChainage: 5000, rail: 'left' })).toEqual(near(along(9, 5000), 0.02));
  });
});

describe.skipIf(!hasRealFiles)(realTitle('the Infrabel tracks'), () => {
  const real = (name) => fileOf(readFileSync(realPath(`infrabel-${name}.csv`)), name);

  it("have in their rails the published centre line's points", async () => {
    const centre = await readPoints(real('track-a').bytes);
    expect(await readPoints(real('rails-a').bytes)).toEqual(
      centre.map(([chainageM, levelM]) => [expect.closeTo(chainageM, 1), levelM]),
    );
  });

  it('get one chainage, and can be tied', async () => {
    const [a] = (await readSurvey(real('track-a'))).tracks;
    const [b] = (await readSurvey(real('track-b'), { alignment: a })).tracks;
    expect(Math.abs(a.points.at(-1).chainage - b.points.at(-1).chainage)).toBeLessThan(1);
    const setup = {
      rules: { maxGradient: 20, maxRaise: 9, maxLower: 9 },
      start: 'free',
      ties: [{ tracks: [a.name, b.name], from: 100, to: 1600, tolerance: 0.002 }],
    };
    const reports = await fitStation({ tracks: [a, b], setup }, { proof: false });
    expect(reports.map(({ feasible, group }) => [feasible, group.tracks.length])).toEqual([
      [true, 2],
      [true, 2],
    ]);
  });
});
