import { expect, it } from 'vitest';
import { geometryOf, levelAtM, levelsAtM } from '../../src/profile/geometry';
import { syntheticCase } from '../support/synthetic';

it('gives the same levels in one pass as one by one, on any stretch and beyond the ends', () => {
  const { truth } = syntheticCase(3, 6000, { startM: 0 });
  const geometry = geometryOf(truth);
  for (const [fromM, count] of [
    [-100, 1300],
    [2345, 40],
    [5990, 10],
    [7000, 2],
    [0, 0],
  ]) {
    const chainagesM = Array.from({ length: count }, (_, index) => fromM + 5 * index);
    expect([...levelsAtM(geometry, chainagesM)]).toEqual(chainagesM.map((chainageM) => levelAtM(geometry, chainageM)));
  }
});
