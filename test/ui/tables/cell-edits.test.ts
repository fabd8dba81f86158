import { beforeEach, describe, expect, it } from 'vitest';
import { gradientsPermille } from '../../../src/profile/design';
import { forbidsCurves } from '../../../src/profile/zones';
import { activeDesignOf } from '../../../src/project/project';
import { currentTrack, openProject, useDocument } from '../../../src/store/document';
import { stationExample } from '../../../src/store/examples/station';
import { breaksModel } from '../../../src/ui/tables/breaks-model';
import { allCells, enterCells } from '../../../src/ui/tables/grid/cell-edits';
import { readCells } from '../../../src/ui/tables/grid/pasted-text';
import { pointsModel } from '../../../src/ui/tables/points-model';
import { pvisModel } from '../../../src/ui/tables/pvis-model';
import { zonesModel } from '../../../src/ui/tables/zones-model';

const english = (words) => words.en;
const design = () => activeDesignOf(currentTrack()).vertices;
const pvis = () => pvisModel(currentTrack(), design());
const points = () => pointsModel(currentTrack());
const zones = () => zonesModel(currentTrack(), english);
const stepCount = () => useDocument.getState().past.length;
const cell = (row, column) => ({ first: row, last: row, left: column, right: column });
const paste = (model, row, column, text) => enterCells(model, cell(row, column), readCells(text));
const gradients = () => gradientsPermille(design()).map((gradient) => Number(gradient.toFixed(6)));

beforeEach(() => openProject(stationExample('en')));

describe('pasting', () => {
  it('changes nothing when a table is pasted onto itself, headings and all', () => {
    for (const model of [pvis(), points(), zones()]) enterCells(model, cell(0, 0), allCells(model, english));
    expect(stepCount()).toBe(0);
  });

  it('is one undo step, and adds the rows beyond the last', () => {
    paste(points(), 106, 0, 'K540+100\t92,5\nK540+120\t92.6\n540140\t92.7\t1');
    const { elevationsM, ignored } = currentTrack().survey;
    expect([[...elevationsM.slice(106)], ignored[108], stepCount()]).toEqual([[92.5, 92.6, 92.7], 1, 1]);
  });

  it('is refused whole, by row and column', () => {
    expect(() => paste(points(), 2, 1, '86.5\nabc')).toThrow('Row 4, Level: "abc" is not a number.');
    expect(() => paste(points(), 106, 1, '1\n2')).toThrow('Row 108, Chainage: A new row needs this cell.');
    expect(() => paste(points(), 0, 4, '1')).toThrow('Row 1, Lift: This column is worked out');
    expect(() => paste(zones(), 0, zones().columns.length - 1, '1\t2')).toThrow('more cells than columns');
    expect(() => paste(zones(), 0, 0, 'Tunnel')).toThrow('Row 1, Kind: "Tunnel" is not one of');
    expect(stepCount()).toBe(0);
  });

  it('fills a range with a single cell', () => {
    enterCells(points(), { ...cell(1, 2), last: 3 }, [['是']]);
    expect([...currentTrack().survey.ignored.slice(0, 5)]).toEqual([0, 1, 1, 1, 0]);
  });
});

describe('the table of zones', () => {
  it('reads kinds in either language, centimetres, and empty limits as absent', () => {
    paste(zones(), 1, 0, '桥梁\t\tK539+000\tK539+050\t1\t0\t1,1\t\nplatform\tP\tK539+500\tK539+600');
    expect(currentTrack().setup.zones.slice(1)).toStrictEqual([
      { kind: 'bridge', from: 539000, to: 539050, noCurve: true, maxRaise: 0, maxLower: 0.011 },
      { kind: 'platform', name: 'P', from: 539500, to: 539600 },
    ]);
  });

  it("gives a zone its new kind's default for curves", () => {
    paste(zones(), 0, 0, 'Bridge');
    expect(forbidsCurves(currentTrack().setup.zones[0])).toBe(false);
  });
});

describe('the table of PVIs', () => {
  it('takes a longer design whose PVIs pass the old ones', () => {
    const rows = [
      [537980, 86.4, null],
      [539300, 88, 8000],
      [539500, 89, null],
      [539600, 89.1, null],
      [539650, 89.2, null],
      [539900, 91, 6000],
      [540100, 92, null],
    ];
    paste(pvis(), 0, 0, rows.map((row) => row.join('\t')).join('\n'));
    expect(design().map(({ chainage, elevation, radius }) => [chainage, elevation, radius])).toEqual(rows);
  });

  it('keeps a whole column of gradients, the unchanged ones too', () => {
    paste(pvis(), 0, 3, '2.22\n1.2\n2.5\n1.47\n7.6');
    expect(gradients()).toEqual([2.22, 1.2, 2.5, 1.47, 7.6]);
  });

  it('holds a lock until it is undone', () => {
    paste(pvis(), 1, 10, '1');
    expect(() => paste(pvis(), 1, 1, '87.3')).toThrow('The level at K538+320 is locked');
    paste(pvis(), 1, 10, '0');
    paste(pvis(), 1, 1, '87.3');
    expect(design()[1]).toStrictEqual({ chainage: 538320, elevation: 87.3, radius: null });
  });

  it('refuses a PVI outside the survey and a gradient after the end', () => {
    expect(() => paste(pvis(), 4, 0, 'K541+000')).toThrow('outside the survey');
    expect(() => paste(pvis(), 5, 3, '2')).toThrow('No grade starts');
  });
});

it('adds pasted breaks in order', () => {
  paste(breaksModel(currentTrack(), 'written', english), 0, 0, 'K538+505\tK538+515\nK539+010\tK539+006');
  expect(currentTrack().survey.chainagesM.at(-1)).toBe(540100 - 10 + 4);
});
