import { formatChainage } from '../profile/chainage-text';
import { firstAtLeast } from '../profile/sorted';
import { formatFixed } from '../profile/units';
import { COLUMN_PITCH_MM } from './paper';
import { PENS, type Pen } from './pens';
import { withEqualDecimals } from './round-numbers';
import { type Box, type Label, type Shape, upright } from './shapes';
import { indicesOn, type Sheet, type Thinned, xOf } from './sheet';
import { baselineFor, label, shrunkTo } from './text';

const TICK_MM = 1;
const PADDING_MM = 0.7;

/** Takes, in the given order, each point that leaves room beside those already taken. */
function pointsWithRoom(sheet: Sheet, candidates: readonly number[]): number[] {
  const takenXs: number[] = [];
  const taken: number[] = [];
  for (const index of candidates) {
    const x = xOf(sheet, sheet.track.survey.chainagesM[index]);
    const place = firstAtLeast(takenXs, x);
    if (x - takenXs[place - 1] < COLUMN_PITCH_MM || takenXs[place] - x < COLUMN_PITCH_MM) continue;
    takenXs.splice(place, 0, x);
    taken.splice(place, 0, index);
  }
  return taken;
}

function figure(pen: Pen, row: Box, x: number, text: string): Label {
  const shape = label(pen, [baselineFor(x), row.top + TICK_MM + PADDING_MM], text, 'end');
  return shrunkTo(row.bottom - row.top - TICK_MM - 2 * PADDING_MM, { ...shape, upwards: true });
}

function drawColumn(sheet: Sheet, index: number, chainage: string, breaksLimit: boolean): Shape[] {
  const { rows } = sheet.layout;
  const { chainagesM, elevationsM, ignored } = sheet.track.survey;
  const x = xOf(sheet, chainagesM[index]);
  const liftM = sheet.assessment.liftsM[index];
  const entries: [Pen, Box, string][] = [
    [PENS.chainage, rows.chainage, chainage],
    [PENS.existingLevels, rows.existingLevel, formatFixed(elevationsM[index], 3)],
  ];
  if (!Number.isNaN(liftM)) {
    const liftCm = formatFixed(liftM * 100, 1);
    const lift = Number(liftCm) > 0 ? `+${liftCm}` : liftCm;
    entries.push([PENS.designLevels, rows.designLevel, formatFixed(elevationsM[index] + liftM, 3)]);
    if (ignored[index]) entries.push([PENS.ignored, rows.lift, `(${lift})`]);
    else entries.push(breaksLimit ? [PENS.violations, rows.lift, `*${lift}`] : [PENS.lifts, rows.lift, lift]);
  }
  return entries.flatMap(([pen, row, text]) => [
    upright(PENS.bands, x, row.top, row.top + TICK_MM),
    figure(pen, row, x, text),
  ]);
}

/** Chainage, existing level, design level and lift at each survey point. Points that break a limit come first. */
export function drawPointBands(sheet: Sheet, breaking: ReadonlySet<number>): Thinned {
  const { survey, stationing } = sheet.track;
  const indices = indicesOn(sheet, survey.chainagesM);
  const { liftsM } = sheet.assessment;
  const worstFirst = [...breaking].sort((a, b) => Math.abs(liftsM[b]) - Math.abs(liftsM[a]));
  const listed = pointsWithRoom(sheet, [...worstFirst, ...indices.slice(0, 1), ...indices.slice(-1), ...indices]);
  const chainages = withEqualDecimals(listed.map((index) => formatChainage(survey.chainagesM[index], stationing)));
  return {
    shapes: listed.flatMap((index, at) => drawColumn(sheet, index, chainages[at], breaking.has(index))),
    unlabelled: indices.length - listed.length,
  };
}
