import fc from 'fast-check';
import { expect, it } from 'vitest';
import { proveConflicts } from '../../../src/fit/proof/prove-conflicts';
import { phrase } from '../../../src/profile/phrase';
import { surveyExtent } from '../../../src/profile/survey';
import { loadCase, makeJob } from '../../support/cases';
import { groupTie } from '../../support/stations';
import { randomLimitedJob } from './random-limits';

const suspect = (stretch) => ({ ...stretch, rules: ['lower'], proven: false, cause: phrase('', ''), cures: [] });

function provenOn(job, stretches = [surveyExtent(job.survey)]) {
  return proveConflicts({ jobs: [job], ties: [] }, [stretches.map(suspect)])[0].map(({ proven }) => proven);
}

/** Level track that turns up at 300 m. */
function knee(slope, { neighbours, ...setup }) {
  const points = Array.from({ length: 31 }, (_, index) => [20 * index, Math.max(20 * index - 300, 0) * slope]);
  return { ...makeJob(points, { pvis: [300], ...setup }), neighbours };
}

it('proves the stretch around a point 30 cm too high, and not one far from it', () => {
  const { job } = loadCase('line-10km');
  const elevationsM = job.survey.elevationsM.map((levelM, point) => levelM + (point === 250 ? 0.3 : 0));
  const stretches = [71_000, 66_100].map((chainageM) => ({ from: chainageM, to: chainageM }));
  expect(provenOn({ ...job, survey: { ...job.survey, elevationsM } }, stretches)).toEqual([true, false]);
});

it("draws the line at the checker's tolerance", () => {
  const bump = (heightM) =>
    makeJob(
      [0, 0, heightM, 0, 0].map((levelM, index) => [20 * index, levelM]),
      { start: 'free' },
    );
  expect(provenOn(bump(0.18009))).toEqual([false]);
  expect(provenOn(bump(0.18011))).toEqual([true]);
});

const turnout = (from) => ({ zones: [{ kind: 'turnout', from, to: 340 }] });

const steepBy = (limit) => ({ rules: { maxGradient: 5 }, waivers: [{ rule: 'gradient', from: 300, to: 600, limit }] });
const heldAt = (elevation) => {
  const vertices = [0, 600].map((chainage) => ({ chainage, elevation, radius: null }));
  return { neighbours: [{ ...groupTie([], 280, 282), vertices, trackName: 'Held', isHeld: true }] };
};

it.each([
  ['a PVI in a turnout', turnout(290), turnout(330)],
  ['a curve that cannot clear a turnout', turnout(305), turnout(330)],
  ['a gradient that is too steep', { rules: { maxGradient: 7 } }, { rules: { maxGradient: 8 } }],
  ['a change that is too large', { rules: { maxGradientChange: 6 } }, { rules: { maxGradientChange: 8 } }],
  ['a curve that must be too long', { rules: { minCurveLength: 400 } }, { rules: { minCurveLength: 100 } }],
  ['a grade that is too short', { pvis: [300, 450] }, { pvis: [300, 500] }],
  [
    'a PVI locked to no curve',
    { pvis: [{ chainage: 300, radius: null }] },
    { pvis: [{ chainage: 300, radius: 6000 }] },
  ],
  ['a locked radius below the minimum', { pvis: [{ chainage: 300, radius: 4000 }] }, {}],
  [
    'a wire that is too low',
    { levelLimits: [{ chainage: 250, max: -0.04 }] },
    { levelLimits: [{ chainage: 250, max: -0.02 }] },
  ],
  ['a change that is too small', { rules: { minGradientChange: 10 } }, { rules: { minGradientChange: 8 } }],
  [
    'a sag that cannot clear a turnout',
    { ...turnout(330), rules: { minSagRadius: 9000 } },
    { ...turnout(330), rules: { minCrestRadius: 9000 } },
  ],
  [
    'a clearance that leaves no room',
    { ...turnout(330), rules: { zoneClearance: 15 } },
    { ...turnout(330), rules: { zoneClearance: 5 } },
  ],
  ['a waiver that is too small', steepBy(7), steepBy(8)],
  ['a tie to a held track that is too high', heldAt(0.16), heldAt(0.08)],
  ['a minimum lift at a pinned start', { rules: { maxLower: -0.01 } }, { rules: { maxLower: -0.01 }, start: 'free' }],
])('proves %s', (_, impossible, possible) => {
  expect(provenOn(knee(0.008, impossible))).toEqual([true]);
  expect(provenOn(knee(0.008, possible))).toEqual([false]);
});

it('proves two curves that cannot keep their distance', () => {
  const levelAt = (chainageM) => 0.008 * Math.min(Math.max(chainageM - 300, 0), 200);
  const points = Array.from({ length: 41 }, (_, index) => [20 * index, levelAt(20 * index)]);
  const ramp = (minStraight) => makeJob(points, { pvis: [300, 500], rules: { minStraight } });
  expect(provenOn(ramp(175))).toEqual([true]);
  expect(provenOn(ramp(150))).toEqual([false]);
});

it('never calls a job with a legal design impossible', () => {
  const sizes = fc.record({ pviCount: fc.constantFrom(0, 1, 2, 4), liftM: fc.constantFrom(0, 0, 0.002, 0.1) });
  const property = fc.property(fc.noBias(fc.nat()), sizes, (seed, size) => {
    const { job, design } = randomLimitedJob(seed, size);
    const { chainage } = design[seed % design.length];
    expect(provenOn(job, [{ from: chainage, to: chainage }])).toEqual([false]);
  });
  fc.assert(property, { seed: 1, numRuns: 16, endOnFailure: true });
});
