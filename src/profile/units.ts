/** A slope is a ratio (0.012); a gradient is the same in per mille (12). */
export const PERMILLE = 1000;
export const METRES_PER_FOOT = 0.3048;
export const METRES_PER_US_FOOT = 1200 / 3937;
export const METRES_PER_CHAIN = 66 * METRES_PER_FOOT;
export const METRES_PER_MILE = 80 * METRES_PER_CHAIN;

/** What the checker allows beyond a limit. */
export const LEVEL_TOLERANCE_M = 0.00005;
export const GRADIENT_TOLERANCE_PERMILLE = 1e-6;
export const LENGTH_TOLERANCE_M = 0.001;

/** Fixed decimals, never "-0.0". */
export function formatFixed(value: number, decimals: number): string {
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace('-', '') : text;
}

/** At most `decimals` decimals, without trailing zeros. */
export function formatTrimmed(value: number, decimals: number): string {
  const text = formatFixed(value, decimals);
  return decimals > 0 ? text.replace(/\.?0+$/, '') : text;
}

export function formatCm(lengthM: number, decimals = 1): string {
  return `${formatFixed(lengthM * 100, decimals)} cm`;
}

/** Totals that are read together, in one unit: centimetres at station size, metres on a long line. */
export function formatTotals(totalsM: readonly number[]): string[] {
  const isShort = totalsM.every((totalM) => totalM < 10);
  return totalsM.map((totalM) => (isShort ? formatCm(totalM) : `${formatFixed(totalM, 2)} m`));
}

export const formatTotal = (totalM: number): string => formatTotals([totalM])[0];

/** The nearest multiple of `step`, without binary noise such as 0.30000000000000004. */
export function roundToStep(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(14));
}
