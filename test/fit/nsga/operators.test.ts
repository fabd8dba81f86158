import { describe, expect, it } from 'vitest';
import { crossOver, mutate, nudge, spinWheel } from '../../../src/fit/nsga/operators';
import { seededRandom } from '../../../src/profile/random';

const coding = { bits: 4, leversM: [200, 400, 300] };
const written = (chromosome) => Array.from(chromosome, (gene) => gene.toString(2).padStart(4, '0')).join('');

describe('genetic operators', () => {
  it('crosses over at any bit', () => {
    for (let cut = 1; cut < 12; cut++) {
      const child = new Int32Array(3);
      crossOver(child, Int32Array.of(15, 15, 15), coding, cut);
      expect(written(child)).toBe('0'.repeat(cut).padEnd(12, '1'));
    }
  });

  it.each([
    [0, '000101101111'],
    [1, '111010010000'],
  ])('inverts bits at the rate %i', (rate, expected) => {
    const child = Int32Array.of(1, 6, 15);
    mutate(child, coding, rate, seededRandom(1));
    expect(written(child)).toBe(expected);
  });

  it('counters a nudge so that the line beyond stays', () => {
    const child = Int32Array.of(8, 8, 8);
    nudge(child, coding, 0, 4);
    expect([...child]).toEqual([12, 6, 8]);
  });

  it('counters only as much of a nudge as the range allows', () => {
    const child = Int32Array.of(13, 8, 8);
    nudge(child, coding, 0, 10);
    expect([...child]).toEqual([15, 7, 8]);
  });

  it('shares the wheel by rank', () => {
    const ranks = Array.from({ length: 10 }, (_, ticket) => spinWheel(4, () => (ticket + 0.5) / 10));
    expect(ranks.sort()).toEqual([0, 0, 0, 0, 1, 1, 1, 2, 2, 3]);
  });
});
