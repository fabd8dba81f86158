import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatChainage, parseChainage } from '../../src/profile/chainage-text';
import { equationsFromPairs, NOTATION_STYLES } from '../../src/profile/stationing';

const written = (style, equations = []) => ({ notation: { style, prefix: 'K' }, equations });
/** A short chain of 50 m at K1+000, then a long chain of 30 m at K2+000. */
const BREAKS = equationsFromPairs([
  { back: 1000, ahead: 1050 },
  { back: 2000, ahead: 1970 },
]);

describe('chainage text', () => {
  it.each([
    ['K537+980', 'metres', 537980],
    ['DK14+325.200', 'km-plus', 14325.2],
    ['Ｋ５３７＋９８０', 'km-plus', 537980],
    [' k 1 + 020 ', 'km-plus', 1020],
    ['-K0+153.1', 'km-plus', -153.1],
    ['537.98', 'kilometres', 537980],
    ['4+56.78', 'feet-plus', 139.226544],
    ['12m 34ch', 'miles-chains', 19996.0992],
  ])('reads %s in %s', (text, style, expectedM) => {
    expect(parseChainage(text, written(style))).toBeCloseTo(expectedM, 8);
  });

  it.each(['', 'K', 'K12+', '12+34+56', '1,234', 'abc', '1e999'])('refuses "%s"', (text) => {
    expect(() => parseChainage(text)).toThrow('is not a chainage');
  });

  it('carries a rounded metre into the kilometre', () => {
    expect(formatChainage(537999.9996, written('km-plus'))).toBe('K538+000');
  });

  it('keeps true distances across station equations', () => {
    const stationing = written('km-plus', BREAKS);
    const texts = ['K0+990', 'K1+060', 'K1+980#2', 'K1+980#3', 'K2+100'];
    expect(texts.map((text) => parseChainage(text, stationing))).toEqual([990, 1010, 1930, 1960, 2080]);
    expect(() => parseChainage('K1+020', stationing)).toThrow('a station equation skips it');
    expect(() => parseChainage('K1+980', stationing)).toThrow('write K1+980#2 or K1+980#3');
  });

  it('reads back what it writes, in every notation', () => {
    const nearBreak = fc.tuple(fc.constantFrom(1000, 1920, 1950, 1980), fc.integer({ min: -20, max: 20 }));
    const chainage = fc.oneof(
      fc.integer({ min: -500_000, max: 3_000_000 }).map((mm) => mm / 1000),
      nearBreak.map(([atM, tenthsOfMm]) => atM + tenthsOfMm / 10000),
    );
    fc.assert(
      fc.property(fc.constantFrom(...NOTATION_STYLES), chainage, (style, chainageM) => {
        const stationing = written(style, BREAKS);
        expect(Math.abs(parseChainage(formatChainage(chainageM, stationing), stationing) - chainageM)).toBeLessThan(
          0.0006,
        );
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});
