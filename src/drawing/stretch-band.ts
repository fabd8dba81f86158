import type { Stretch } from '../profile/survey';
import { type Callout, drawCallouts } from './callouts';
import { type Box, line, rectangle, type Shape } from './shapes';
import { isOn, type Sheet, type Thinned, xOf } from './sheet';

const LANE_MM = 1.6;
const SLANT_MM = 2;

export interface BandItem extends Stretch, Omit<Callout, 'x' | 'tipY'> {
  /** Its bar has a diagonal. */
  isCrossed?: boolean;
}

/** A stretch that only touches a sheet belongs to the next; a single place on a join is on both. */
export const reachesOnto =
  (sheet: Stretch) =>
  ({ from, to }: Stretch): boolean =>
    from === to ? isOn(sheet, from) : from < sheet.to && to > sheet.from;

/** A bar for each item, in a second lane where two overlap, under its callout. */
export function drawStretchBand(sheet: Sheet, row: Box, items: readonly BandItem[]): Thinned {
  const lanesTop = row.bottom - 2 * LANE_MM - 0.8;
  const bars: Shape[] = [];
  let upperLaneToM = -Infinity;
  // The longest first, so that a tie along the whole track does not share its lane.
  const callouts = [...items]
    .sort((a, b) => a.from - b.from || b.to - a.to)
    .map(({ from, to, isCrossed, ...callout }) => {
      const [left, right] = [xOf(sheet, Math.max(from, sheet.from)), xOf(sheet, Math.min(to, sheet.to))];
      const top = from < upperLaneToM ? lanesTop + LANE_MM : lanesTop;
      if (top === lanesTop) upperLaneToM = to;
      const bottom = top + LANE_MM;
      bars.push(rectangle(callout.pen, { left, top, right, bottom }));
      if (isCrossed) bars.push(line(callout.pen, [left, bottom], [right, top]));
      return { ...callout, x: (left + right) / 2, tipY: top };
    });
  const { shapes, unlabelled } = drawCallouts(callouts, { ...row, bottom: lanesTop }, lanesTop - SLANT_MM);
  return { shapes: [...bars, ...shapes], unlabelled };
}
