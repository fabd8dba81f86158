import { type Phrase, phrase } from '../profile/phrase';
import { LIFT_SCALE_WIDTH_MM } from './lift-diagram';
import { HEADINGS_RIGHT, type Layout } from './paper';
import { PENS } from './pens';
import { across, type Box, rectangle, type Shape, upright } from './shapes';
import type { Sheet } from './sheet';
import { boxedText } from './text';

function bandHeadings({ rows }: Layout): [Box, Phrase][] {
  return [
    [rows.zones, phrase('Turnouts and zones', '道岔及区段')],
    [rows.constraints, phrase('Level limits, ties and waivers', '高程限制、股道关联及豁免')],
    [rows.liftDiagram, phrase('Lift and its limits, cm', '抬落道量及限值（cm）')],
    [rows.lift, phrase('Lift, cm', '抬落道量（cm）')],
    [rows.designLevel, phrase('Design level, m', '设计轨面高程（m）')],
    [rows.existingLevel, phrase('Existing level, m', '既有轨面高程（m）')],
    [{ ...rows.gradient, bottom: rows.gradient.top + 6.5 }, phrase('Gradient, ‰', '坡度（‰）')],
    [{ ...rows.gradient, top: rows.gradient.bottom - 6.5 }, phrase('Length, m', '坡长（m）')],
    [rows.chainage, phrase('Chainage', '里程')],
  ];
}

/** The sheet's border, and the bands' lines and headings. */
export function drawFrame({ issue, layout }: Sheet): Shape[] {
  const { frame, rows, notes } = layout;
  const isThere = ({ top, bottom }: Box) => bottom > top;
  const bands = Object.values(rows).filter((row) => row.top >= rows.zones.top && isThere(row));
  return [
    rectangle(PENS.frame, frame),
    rectangle(PENS.frame, notes),
    across(PENS.frame, notes.top, notes.right, frame.right),
    upright(PENS.bands, HEADINGS_RIGHT, rows.zones.top, notes.top),
    ...bands.map(({ top }) => across(PENS.bands, top, frame.left, frame.right)),
    ...bandHeadings(layout).flatMap(([row, heading]) => {
      const right = HEADINGS_RIGHT - (row === rows.liftDiagram ? LIFT_SCALE_WIDTH_MM : 1);
      const box = { ...row, left: frame.left + 2, right };
      return isThere(row) ? boxedText(PENS.bands, box, heading[issue.language], 'start', 2.75) : [];
    }),
  ];
}
