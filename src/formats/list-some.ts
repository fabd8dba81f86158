/** The first of many items, for a message. */
export function listSome(items: readonly string[], most: number): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ', …' : '');
}
