import { describe, expect, it } from 'vitest';
import { applyPreset, PRESETS } from '../../src/profile/presets';
import { DEFAULT_SETUP } from '../../src/profile/setup';
import { validateSetup } from '../../src/profile/validate-setup';

const before = { rules: { ...DEFAULT_SETUP.rules, maxRaise: 0.07, minCrestRadius: 6000 }, rounding: { gradient: 0.1 } };
const applied = (id, speedKmH?) =>
  applyPreset(
    PRESETS.find((preset) => preset.id === id),
    before,
    speedKmH,
  );

describe('presets from a code', () => {
  it.each([
    ['bane-nor-new', 100, 4000],
    ['bane-nor-new', 130, 6500],
    ['bane-nor-new', 160, 9847],
    ['bane-nor-new-minimum', 80, 2500],
    ['bane-nor-new-minimum', 195, 9750],
    ['bane-nor-existing', 130, 3100],
    ['bane-nor-existing', 140, 4000],
  ])('%s at %d km/h asks for R %d m, over crests too', (id, speedKmH, minRadius) => {
    expect(applied(id, speedKmH)).toEqual({ ...before, rules: { ...DEFAULT_SETUP.rules, maxRaise: 0.07, minRadius } });
  });

  it('changes only what the code gives', () => {
    expect(applied('eisbbbv', 230).rules).toEqual({ ...before.rules, curveThreshold: 2 });
    expect(applied('eisbbbv', 231).rules.curveThreshold).toBe(1);
    expect(applied('eu-1299-stabling').rules).toMatchObject({
      maxGradient: 2.5,
      minCrestRadius: 500,
      minSagRadius: 900,
    });
  });

  it('gives rules that agree with each other at any speed', () => {
    for (const { id } of PRESETS) {
      for (const speedKmH of [1, 300, 500]) {
        expect(() => validateSetup({ ...DEFAULT_SETUP, ...applied(id, speedKmH) })).not.toThrow();
      }
    }
  });

  it.each([undefined, 0, -80, 1600])('refuses a speed of %s', (speedKmH) => {
    expect(() => applied('bane-nor-new', speedKmH)).toThrow(/Bane NOR, new line" needs a speed/);
  });
});
