const PALETTE_SIZE = 8;

/** The CSS colour of a design's `colour` index, in the current theme. */
export function designColour(index: number): string {
  return `var(--design-${index % PALETTE_SIZE})`;
}
