import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fitOptimal, fitOptimalGroup } from '../../../src/fit/optimal/fit-optimal';
import { proveConflicts } from '../../../src/fit/proof/prove-conflicts';
import { proveGroupBound } from '../../../src/fit/proof/prove-group';
import { checkGroup } from '../../../src/profile/group';
import { makeJob } from '../../support/cases';
import { groupOf, groupTie, ladderStation } from '../../support/stations';
import { lifted } from './random-jobs';
import { randomGroup } from './random-limits';

const level = (levelM) =>
  makeJob(
    Array.from({ length: 11 }, (_, index) => [20 * index, levelM]),
    { start: 'free' },
  );
const apart = (jobs) => jobs.map((job) => fitOptimal(job));

function isImpossibleAt(group, chainageM) {
  const conflicts = group.jobs.map((_, member) => (member === 0 ? [{ from: chainageM, to: chainageM }] : []));
  return proveConflicts(group, conflicts)[0][0].proven;
}

it.each([
  ['the same way', {}, 11 * 0.039],
  ['the other way', { otherFrom: 200, otherTo: 0 }, 11 * 0.039],
  ['with an offset', { offset: 0.03 }, 11 * 0.009],
  ['loosely', { tolerance: 0.05 }, 0],
])('bounds two level tracks 4 cm apart that are tied %s', async (_, tie, objectiveM) => {
  const group = groupOf([level(0), level(0.04)], [groupTie([0, 1], 0, 200, tie)]);
  for (const guides of [fitOptimalGroup(group), apart(group.jobs)]) {
    const boundM = await proveGroupBound(group, guides);
    expect(boundM).toBeLessThanOrEqual(objectiveM);
    expect(boundM).toBeGreaterThan(objectiveM - 0.001);
  }
});

it('proves a station within 3%, and above what its tracks total apart', async () => {
  const { group } = ladderStation(3, 4);
  const designs = fitOptimalGroup(group, { optionalCurves: true });
  const { feasible, objectiveM } = checkGroup(designs, group);
  const boundM = await proveGroupBound(group, designs);
  expect(feasible).toBe(true);
  expect(objectiveM / boundM).toBeGreaterThanOrEqual(1);
  expect(objectiveM / boundM).toBeLessThan(1.03);
  expect(boundM).toBeGreaterThan(checkGroup(apart(group.jobs), group).objectiveM);
});

it('is beaten by no legal designs in small random groups, nor calls them impossible', async () => {
  const sizes = fc.record({
    trackCount: fc.constantFrom(2, 3),
    pviCount: fc.constantFrom(0, 1, 2),
    liftM: fc.constantFrom(0, 0.002, 0.1),
  });
  const property = fc.asyncProperty(fc.noBias(fc.nat()), sizes, async (seed, size) => {
    const { group, designs } = randomGroup(seed, size);
    const verdicts = [designs, fitOptimalGroup(group)].map((each) => checkGroup(each, group));
    expect(verdicts[0].feasible).toBe(true);
    const bestM = Math.min(...verdicts.filter(({ feasible }) => feasible).map(({ objectiveM }) => objectiveM));
    for (const guides of [designs, designs.map(lifted)])
      expect(await proveGroupBound(group, guides)).toBeLessThanOrEqual(bestM);
    expect(isImpossibleAt(group, designs[0][1].chainage)).toBe(false);
  });
  await fc.assert(property, { seed: 1, numRuns: 10, endOnFailure: true });
});

it("draws the line at the checker's tolerances for ties that are impossible only in a row", () => {
  // The outer tracks can come 18 cm nearer, and there are two ties of 1 mm and four tolerances of 0.05 mm.
  const isImpossible = (heightM) => {
    const jobs = [level(0), level(0.1), level(heightM)];
    return isImpossibleAt(groupOf(jobs, [groupTie([0, 1], 0, 200), groupTie([1, 2], 0, 200)]), 100);
  };
  expect(isImpossible(0.18219)).toBe(false);
  expect(isImpossible(0.18222)).toBe(true);
});
