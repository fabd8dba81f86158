/** Closed; empty where `low` is above `high`. */
export interface Range {
  readonly low: number;
  readonly high: number;
}

export const EVERYTHING: Range = { low: -Infinity, high: Infinity };

export const ZERO: Range = { low: 0, high: 0 };

export const around = (centre: number, reach: number): Range => ({ low: centre - reach, high: centre + reach });

export const isEmpty = ({ low, high }: Range): boolean => low > high;

export const widthOf = ({ low, high }: Range): number => high - low;

export const largestSize = ({ low, high }: Range): number => Math.max(-low, high);

export const smallestSize = ({ low, high }: Range): number => Math.max(low, -high, 0);

export const clamp = (value: number, { low, high }: Range): number => Math.min(Math.max(value, low), high);

export function intersect(a: Range, b: Range): Range {
  return { low: Math.max(a.low, b.low), high: Math.min(a.high, b.high) };
}

export function span(a: Range, b: Range): Range {
  return { low: Math.min(a.low, b.low), high: Math.max(a.high, b.high) };
}

export function scale({ low, high }: Range, factor: number): Range {
  return factor < 0 ? { low: high * factor, high: low * factor } : { low: low * factor, high: high * factor };
}

export function add(a: Range, b: Range): Range {
  return { low: a.low + b.low, high: a.high + b.high };
}

export function subtract(a: Range, b: Range): Range {
  return { low: a.low - b.high, high: a.high - b.low };
}

export function multiply(a: Range, b: Range): Range {
  return span(scale(a, b.low), scale(a, b.high));
}
