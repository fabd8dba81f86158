import { expect, it } from 'vitest';
import { currentTrack } from '../../../src/store/document';
import { enterCells } from '../../../src/ui/tables/grid/cell-edits';
import { readCells } from '../../../src/ui/tables/grid/pasted-text';
import { zonesModel } from '../../../src/ui/tables/zones-model';

function pasteZones(text) {
  const model = zonesModel(currentTrack(), (words) => words.en);
  enterCells(model, { first: model.rowCount, last: model.rowCount, left: 0, right: 0 }, readCells(text));
}

it("takes the table's own headings in any order", () => {
  pasteZones('to\tName\tFrom\n539040\tW7\t539000');
  expect(currentTrack().setup.zones.at(-1)).toEqual({ kind: 'turnout', name: 'W7', from: 539000, to: 539040 });
});

it('refuses a cell without a heading, and a heading in another unit', () => {
  expect(() => pasteZones('From\tTo\n539000\t539040\t1')).toThrow('more cells than columns');
  expect(() => pasteZones('From\tTo\tMax. raising (mm)\n539000\t539040\t20')).toThrow('Nothing was changed');
});
