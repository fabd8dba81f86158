import { expect, it } from 'vitest';
import { parseNumber } from '../../../src/ui/controls/parse-number';
import { metresFromCm } from '../../../src/ui/controls/small-lengths';

it.each([
  ['2,5', 2.5],
  ['86,420', 86.42],
  [' −0.03 ', -0.03],
  ['１２。５', 12.5],
  ['1,234.5', 1234.5],
  ['.5', 0.5],
  ['1E-3', 0.001],
  ['-0', 0],
  ['15 cm', 15],
])('reads %s', (text, value) => {
  expect(parseNumber(text, { unit: 'cm' })).toBe(value);
});

it.each(['abc', '1.2.3', '0x10', '1e999', '15 m', '1 2'])('refuses %s', (text) => {
  expect(() => parseNumber(text, { unit: 'cm' })).toThrow('is not a number');
});

it('asks about a comma that may separate thousands', () => {
  expect(() => parseNumber('5,000', { runsToThousands: true })).toThrow('write 5000 or 5');
});

it('turns centimetres into the metres that one would have typed', () => {
  expect([1.1, 4.1, 7].map(metresFromCm)).toEqual([0.011, 0.041, 0.07]);
});
