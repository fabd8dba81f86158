import type { Geometry } from '../profile/geometry';
import type { Stretch } from '../profile/survey';
import { roundToStep } from '../profile/units';
import type { Track } from '../project/project';
import { designTrace, existingTrace, type Range, rangeOf } from './levels';
import { type Layout, toGroundM } from './paper';
import { roundChainages, roundStep } from './round-numbers';

/** A part of a sheet whose levels are measured up from one datum. */
export interface DatumPanel extends Stretch {
  datumM: number;
}

/** The levels between two places where the datum may step. */
export type Slice = Stretch & Range;

/** Room for the datum's label. */
export const NARROWEST_PANEL_MM = 20;
const SLICE_MM = 5;
const CLEARANCE_MM = 4;

/** The step between level lines, of which every datum is a multiple. */
export const gridStepM = (verticalScale: number): number => roundStep(toGroundM(8, verticalScale));

export function sliceLevels(track: Track, geometry: Geometry, sheet: Stretch, horizontalScale: number): Slice[] {
  const insideM = roundChainages(sheet, track.stationing, toGroundM(SLICE_MM, horizontalScale)).filter(
    (chainageM) => chainageM > sheet.from && chainageM < sheet.to,
  );
  return [sheet.from, ...insideM].map((from, index) => {
    const slice = { from, to: insideM[index] ?? sheet.to };
    const trace = [...existingTrace(track.survey, slice), ...designTrace(geometry, slice)];
    return { ...slice, ...rangeOf(trace.map(([, levelM]) => levelM)) };
  });
}

/** The round datum that comes nearest to centring the levels, or null if none keeps them in the frame. */
function datumFor(slices: readonly Slice[], verticalScale: number, { rows }: Layout): number | null {
  const low = slices.reduce((least, slice) => Math.min(least, slice.low), Infinity);
  const high = slices.reduce((most, slice) => Math.max(most, slice.high), -Infinity);
  if (low > high) return 0;
  const heightM = toGroundM(rows.profile.bottom - rows.profile.top, verticalScale);
  const clearanceM = toGroundM(CLEARANCE_MM, verticalScale);
  const datumM = roundToStep((low + high - heightM) / 2, gridStepM(verticalScale));
  return low - datumM >= clearanceM && datumM + heightM - high >= clearanceM ? datumM : null;
}

/** The end of the slices from `first` whose levels span no more than the frame, so that a long roll is searched quickly. */
function furthestEnd(slices: readonly Slice[], first: number, heightM: number): number {
  let { low, high } = slices[first];
  let end = first + 1;
  for (; end < slices.length; end++) {
    [low, high] = [Math.min(low, slices[end].low), Math.max(high, slices[end].high)];
    if (high - low > heightM) break;
  }
  return end;
}

/** Steps the datum where the lines would leave the frame. Null where they climb too fast for the scales. */
export function planDatums(
  slices: Slice[],
  horizontalScale: number,
  verticalScale: number,
  layout: Layout,
): DatumPanel[] | null {
  const narrowestM = toGroundM(NARROWEST_PANEL_MM, horizontalScale);
  const heightM = toGroundM(layout.rows.profile.bottom - layout.rows.profile.top, verticalScale);
  const endM = slices[slices.length - 1].to;
  const panels: DatumPanel[] = [];
  for (let first = 0, end = furthestEnd(slices, 0, heightM); first < slices.length; ) {
    const [{ from }, { to }] = [slices[first], slices[end - 1]];
    if (to - from < narrowestM && end - first < slices.length) return null;
    const leavesSliver = to < endM && endM - to < narrowestM;
    const datumM = leavesSliver ? null : datumFor(slices.slice(first, end), verticalScale, layout);
    if (datumM !== null) {
      panels.push({ from, to, datumM });
      first = end;
      if (first < slices.length) end = furthestEnd(slices, first, heightM);
    } else if (--end === first) return null;
  }
  return panels;
}
