/** The index of the first value that is at least `target`, or the length. */
export function firstAtLeast(ascending: ArrayLike<number>, target: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the first value above `target`, or the length. */
export function firstAbove(ascending: ArrayLike<number>, target: number): number {
  let index = firstAtLeast(ascending, target);
  while (index < ascending.length && ascending[index] === target) index++;
  return index;
}

export function nearestIndex(ascending: ArrayLike<number>, target: number): number {
  const after = Math.min(firstAtLeast(ascending, target), ascending.length - 1);
  const before = Math.max(after - 1, 0);
  return target - ascending[before] <= ascending[after] - target ? before : after;
}
