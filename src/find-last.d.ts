// tsconfig.json stops at ES2022, which Chrome 109 has whole. Of ES2023 it has only these.

interface ReadonlyArray<T> {
  findLast(matches: (item: T, index: number, list: readonly T[]) => unknown): T | undefined;
  findLastIndex(matches: (item: T, index: number, list: readonly T[]) => unknown): number;
}

interface Array<T> extends Pick<ReadonlyArray<T>, 'findLast' | 'findLastIndex'> {}

interface Float64Array extends Pick<ReadonlyArray<number>, 'findLast' | 'findLastIndex'> {}
