import { phrase } from '../profile/phrase';
import type { Stretch } from '../profile/survey';
import type { LimitMark } from './levels';
import { PENS } from './pens';
import { type Line, type Point, pointer } from './shapes';
import { isOn } from './sheet';

const HEIGHT_MM = 1.4;

export const LIMIT_SIDE_NAMES = { max: phrase('Highest level', '最高轨面'), min: phrase('Lowest level', '最低轨面') };

/** A triangle with its tip on the limit, standing on the side that the rail must keep out of. */
export const limitPointer = (side: LimitMark['side'], tip: Point): Line =>
  pointer(PENS.levelLimits, tip, side === 'max' ? HEIGHT_MM : -HEIGHT_MM);

/** Those of a stretch's marks that `place` puts within a panel. */
export function drawLimitMarks(
  marks: readonly LimitMark[],
  stretch: Stretch,
  panel: { top: number; bottom: number },
  place: (mark: LimitMark) => Point,
): Line[] {
  return marks
    .filter(({ chainageM }) => isOn(stretch, chainageM))
    .map((mark) => limitPointer(mark.side, place(mark)))
    .filter(({ points }) => points.every(([, y]) => y >= panel.top && y <= panel.bottom));
}
