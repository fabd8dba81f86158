import type { Scale } from './columns';
import { heightOf, type Row } from './layout';

const TICK_SPACING_PX = 34;

/** Round values over the whole of a row, its padding too, and the decimals that tell them apart. */
export function valueTicks(scale: Scale, row: Row): { values: number[]; decimals: number } {
  const whole = scale.copy().domain([scale.invert(row.bottom), scale.invert(row.top)]);
  const values = heightOf(row) > 0 ? whole.ticks(Math.max(heightOf(row) / TICK_SPACING_PX, 3)) : [];
  const step = values.length > 1 ? values[1] - values[0] : 1;
  return { values, decimals: -Math.floor(Math.log10(step) + 1e-6) };
}
