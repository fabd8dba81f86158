/** Of the values that are numbers; NaN if none is. */
export function median(values: readonly number[]): number {
  const sorted = new Float64Array(values.filter((value) => !Number.isNaN(value))).sort();
  return sorted[(sorted.length - 1) >> 1] ?? NaN;
}

export const stepsOf = (values: readonly number[]): number[] => values.slice(1).map((value, at) => value - values[at]);

/** The usual distance between neighbours, in whatever order the values come. */
export function usualSpacing(values: readonly number[]): number {
  const sorted = Array.from(Float64Array.from(values).sort());
  return median(stepsOf(sorted).filter((step) => step > 0));
}

export function spreadOf(values: readonly number[]): number {
  return values.reduce((a, b) => Math.max(a, b), -Infinity) - values.reduce((a, b) => Math.min(a, b), Infinity);
}

export function shareOf<T>(values: readonly T[], test: (value: T) => boolean): number {
  return values.length === 0 ? 0 : values.filter(test).length / values.length;
}
