import { type Notation, type Stationing, stationAt } from '../profile/stationing';
import type { Stretch } from '../profile/survey';
import { METRES_PER_CHAIN, METRES_PER_FOOT, METRES_PER_US_FOOT, roundToStep } from '../profile/units';

/** The smallest 1, 2 or 5 times a power of ten that is at least `least`. */
export function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((digit) => digit * decade >= least * (1 - 1e-9)) ?? 10);
}

/** The multiples of `step` from `low` to `high`, both included. */
export function multiplesBetween(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: Math.max(count, 0) }, (_, index) => roundToStep((first + index) * step, step));
}

/** The last number of a figure or a written chainage, and what follows it: a unit, or the region of an overlap. */
const LAST_NUMBER = /(?:\.(\d+))?((?: km|ch)?(?:#\d+)?)$/;

/** Figures for one band, each filled with zeros to as many decimals as the longest has. */
export function withEqualDecimals(figures: readonly string[]): string[] {
  const decimals = figures.reduce((most, text) => Math.max(most, LAST_NUMBER.exec(text)?.[1]?.length ?? 0), 0);
  const fill = (_: string, fraction = '', rest = '') => `.${fraction.padEnd(decimals, '0')}${rest}`;
  return figures.map((text) => (decimals > 0 ? text.replace(LAST_NUMBER, fill) : text));
}

const METRES_PER_UNIT: Partial<Record<Notation['style'], number>> = {
  'feet-plus': METRES_PER_FOOT,
  'us-feet-plus': METRES_PER_US_FOOT,
  'miles-chains': METRES_PER_CHAIN,
};

/** The chainages on a stretch that are round as written, at least `leastM` apart except across an equation. */
export function roundChainages({ from, to }: Stretch, { notation, equations }: Stationing, leastM: number): number[] {
  const unitM = METRES_PER_UNIT[notation.style] ?? 1;
  const stepM = roundStep(leastM / unitM) * unitM;
  const starts = [from, ...equations.map(({ chainage }) => chainage).filter((at) => at > from && at < to)];
  return starts.flatMap((startM, region) => {
    const offsetM = stationAt(startM, equations).stationM - startM;
    const nextM = starts[region + 1];
    return multiplesBetween(startM + offsetM, (nextM ?? to) + offsetM, stepM)
      .map((stationM) => stationM - offsetM)
      .filter((chainageM) => nextM === undefined || chainageM < nextM);
  });
}
