import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createTrack } from '../../src/project/project';
import { midChordOffsetM, passLiftMm, planTamping } from '../../src/project/tamping/plan';
import { makeJob } from '../support/cases';
import { syntheticCase } from '../support/synthetic';

const vertex = (chainage, elevation, radius = null) => ({ chainage, elevation, radius });
const LEVEL = [vertex(0, 100), vertex(1000, 100)];

/** The plan for a level design over track that lies `liftAt` below it, shot every 10 m. */
function planFor(liftAt, options = {}, setup = {}, design = LEVEL) {
  const points = Array.from({ length: 101 }, (_, at) => [at * 10, 100 - liftAt(at * 10)]);
  return planTamping(design, createTrack({ name: 'Track', ...makeJob(points, setup) }), options);
}

const pegAt = (plan, chainageM) => plan.pegs.findIndex((peg) => Math.abs(peg.chainageM - chainageM) < 0.001);
const passesAt = (plan, peg) => Array.from({ length: plan.passCount }, (_, pass) => passLiftMm(plan, pass + 1, peg));
const near = (value) => expect.closeTo(value, 3);

describe('ramps', () => {
  it('are as long as the lift over the rate, and leave no step', () => {
    const plan = planFor(() => 0.06, { rampPermille: 0.8 });
    expect(plan.ramps).toMatchObject([
      { kind: 'run-in', from: 0, to: near(75), mostM: expect.closeTo(0.06, 9), mostAtM: 0 },
      { kind: 'run-out', from: near(925), to: 1000, mostM: expect.closeTo(0.06, 9), mostAtM: 1000 },
    ]);
    expect([0, 25, 75, 500, 990, 1000].map((at) => plan.liftsMm[pegAt(plan, at)])).toEqual([0, 20, 60, 60, 8, 0]);
  });

  it('meet a design that falls towards them sooner, and are not needed where the lift runs out', () => {
    // 0.001 x = 0.05 − 0.00005 x
    expect(planFor((at) => 0.05 - 0.00005 * at).ramps).toMatchObject([{ kind: 'run-in', to: near(0.05 / 0.00105) }]);
  });

  it('meet each other in work too short to reach the design', () => {
    const plan = planFor(() => 0.1, { work: { from: 400, to: 460 } });
    expect(plan.ramps).toMatchObject([
      { from: 400, to: 430 },
      { from: 430, to: 460 },
    ]);
    expect(plan.liftsMm).toEqual([0, 5, 10, 15, 20, 25, 30, 25, 20, 15, 10, 5, 0]);
  });

  it('name a level limit that the design keeps and they pass', () => {
    const levelLimits = [
      { chainage: 22, min: 99.99, name: 'Platform' },
      { chainage: 30, max: 100.1 },
      { chainage: 500, min: 99.99 },
    ];
    const { passedLimits } = planFor(() => 0.06, {}, { levelLimits });
    expect(passedLimits).toMatchObject([
      { chainageM: 22, name: { en: 'Platform' }, excessM: expect.closeTo(-0.028, 9) },
    ]);
  });
});

describe('passes', () => {
  it('fill a hollow from the bottom, each to a line parallel to the design', () => {
    const plan = planFor((at) => Math.max(0.12 - 0.0006 * Math.abs(at - 500), 0));
    expect([300, 350, 400, 500].map((at) => passesAt(plan, pegAt(plan, at)))).toEqual([
      [0, 0, 0],
      [0, 0, 30],
      [0, 10, 50],
      [20, 50, 50],
    ]);
  });

  it('are one where the lift is exactly the most for one', () => {
    expect(planFor(() => 0.029, { maxPassM: 0.029 }).passCount).toBe(1);
  });

  it('keep to their most, add up to the design and leave a straight copy of it, on any track', () => {
    const holds = (seed, mostMm, intervalM) => {
      const { job, truth } = syntheticCase(seed, 1000);
      const plan = planTamping(truth, createTrack({ name: 'Track', ...job }), { maxPassM: mostMm / 1000, intervalM });
      const faults = plan.pegs.filter(({ chainageM }, peg) => {
        const passesMm = passesAt(plan, peg);
        const designMm = (plan.designAtM(chainageM) - plan.existingAtM(chainageM)) * 1000;
        if (passesMm.some((liftMm) => !Number.isInteger(liftMm) || liftMm < 0 || liftMm > mostMm)) return true;
        if (plan.ramps.some(({ from, to }) => chainageM >= from && chainageM <= to)) return false;
        let reachedMm = 0;
        const isOffLine = passesMm.some((liftMm, pass) => {
          reachedMm += liftMm;
          return liftMm > 0 && Math.abs(designMm - reachedMm - (plan.passCount - 1 - pass) * mostMm) > 0.5001;
        });
        return isOffLine || Math.abs(reachedMm - Math.max(designMm, 0)) > 0.5001;
      });
      expect(faults).toEqual([]);
      expect([plan.liftsMm[0], plan.liftsMm.at(-1)]).toEqual([0, 0]);
    };
    const inputs = [fc.nat(), fc.integer({ min: 5, max: 80 }), fc.constantFrom(2.5, 7, 50)];
    fc.assert(fc.property(...inputs, holds), { seed: 3, numRuns: 60 });
  });
});

describe('lowering', () => {
  it('is listed from zero to zero and not tamped, even between two pegs', () => {
    const plan = planFor((at) => (at === 430 ? -0.03 : 0.01), { intervalM: 100 });
    expect(plan.lowerings).toEqual([
      { from: near(422.5), to: near(437.5), mostM: expect.closeTo(0.03, 9), mostAtM: 430 },
    ]);
    expect(plan.tampedAtM(430)).toBeCloseTo(100.03, 9);
  });
});

describe('pegs', () => {
  it('mark tangent points, turnouts and level limits', () => {
    const setup = {
      zones: [{ kind: 'turnout', name: '7', from: 101, to: 133 }],
      levelLimits: [{ chainage: 802, max: 200, name: 'Wire' }],
    };
    const plan = planFor(() => 0, {}, setup, [vertex(0, 100), vertex(500, 99.9, 50_000), vertex(1000, 100)]);
    expect(plan.pegs.flatMap(({ name, chainageM }) => (name ? `${name.en} ${Math.round(chainageM)}` : []))).toEqual([
      'Start 0',
      'Turnout: 7, start 101',
      'Turnout: 7, end 133',
      'Curve start 490',
      'PVI 1 500',
      'Curve end 510',
      'Wire 802',
      'End 1000',
    ]);
  });
});

it('gives the mid-chord offsets of a dip before, and of a circle after', () => {
  const plan = planFor((at) => (at === 200 ? 0.012 : 0), {}, {}, [
    vertex(0, 100),
    vertex(500, 102, 10_000),
    vertex(1000, 100),
  ]);
  expect(midChordOffsetM(plan.existingAtM, 200, 20)).toBeCloseTo(-0.012, 9);
  expect(midChordOffsetM(plan.tampedAtM, 200, 20)).toBeCloseTo(0, 9);
  expect(midChordOffsetM(plan.tampedAtM, 500, 20)).toBeCloseTo(20 ** 2 / 8 / 10_000, 7);
  expect(midChordOffsetM(plan.existingAtM, 5, 20)).toBeNaN();
});

it.each([
  [{ intervalM: 0 }, 'Interval must be at least 0.01 m, not 0 m.'],
  [{ maxPassM: -0.05 }, 'Most for one pass must be at least 0.001 m, not -0.05 m.'],
  [{ rampPermille: 0 }, 'Ramp must be at least 0.01‰, not 0‰.'],
  [{ chordM: NaN }, 'Chord must be at least'],
  [{ maxPassM: 0.001 }, 'A lift of 6.0 cm takes 60 passes'],
  [{ work: { from: 600, to: 500 } }, 'must start before it stops, and lie between 0 and 1000'],
])('refuses %o', (options, message) => {
  expect(() => planFor(() => 0.06, options)).toThrow(message);
});
