// Chrome 109 has none of the array methods that return a changed copy.

export function spliced<Item>(list: readonly Item[], index: number, removed: number, ...inserted: Item[]): Item[] {
  return [...list.slice(0, index), ...inserted, ...list.slice(index + removed)];
}

export function replacedAt<Item>(list: readonly Item[], index: number, item: Item): Item[] {
  return list.map((other, at) => (at === index ? item : other));
}
