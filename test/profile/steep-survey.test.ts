import { expect, it } from 'vitest';
import { seededRandom } from '../../src/profile/random';
import { steepStretches } from '../../src/profile/steep-survey';
import { makeJob } from '../support/cases';

it('finds a stretch that is steeper than the limits on lift can make up for', () => {
  const climb = (riseM) => [0, 0, riseM, riseM].map((levelM, index) => [100 * index, levelM]);
  // 12‰ over 100 m, with 15 cm of raising at the foot and 3 cm of lowering at the top.
  expect(steepStretches(makeJob(climb(1.38)))).toEqual([]);
  expect(steepStretches(makeJob(climb(-1.4)))).toMatchObject([
    { from: 100, to: 200, gradientPermille: expect.closeTo(14), excessM: expect.closeTo(0.02) },
  ]);
});

it('agrees with trying every pair of points', () => {
  const random = seededRandom(1);
  for (let run = 0; run < 200; run++) {
    let levelM = 0;
    const points = Array.from({ length: 30 }, (_, index) => {
      levelM += 0.7 * (random() - 0.5);
      return [20 * index, levelM, random() < 0.1];
    });
    const counted = points.filter(([, , ignored]) => !ignored);
    const excessesM = counted.flatMap(([fromM, a], at) =>
      counted.slice(at + 1).map(([toM, b]) => Math.abs(b - a) - 0.18 - 0.012 * (toM - fromM)),
    );
    const foundM = steepStretches(makeJob(points)).map(({ excessM }) => excessM);
    expect(Math.max(0.0001, ...foundM)).toBeCloseTo(Math.max(0.0001, ...excessesM), 9);
  }
});
