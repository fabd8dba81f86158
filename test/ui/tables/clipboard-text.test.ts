import fc from 'fast-check';
import { expect, it } from 'vitest';
import { writeCells } from '../../../src/ui/tables/grid/clipboard-text';
import { readCells } from '../../../src/ui/tables/grid/pasted-text';

it('keeps formulas as text and negative numbers as numbers', () => {
  expect(writeCells([['=1+1 <b>道岔 & co', '-3.5', '-0+153.1', '@x']])).toBe(
    "'=1+1 <b>道岔 & co\t-3.5\t'-0+153.1\t'@x",
  );
});

it('reads what spreadsheets put on the clipboard', () => {
  expect(readCells('a\t"two\r\nlines"\r\n\t2,5\r\n')).toEqual([
    ['a', 'two\nlines'],
    ['', '2,5'],
  ]);
  expect(readCells('"A" line\t1\nB\t2')).toEqual([
    ['"A" line', '1'],
    ['B', '2'],
  ]);
  expect(readCells('\r\n')).toEqual([['']]);
});

it('pastes back what it copied', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1 =-\'"\t\n道'), maxLength: 5 });
  const block = fc.array(fc.array(cell, { minLength: 2, maxLength: 2 }), { minLength: 1 });
  fc.assert(
    fc.property(block, (rows) => {
      expect(readCells(writeCells(rows))).toEqual(rows);
    }),
    { seed: 1, numRuns: 500 },
  );
});
