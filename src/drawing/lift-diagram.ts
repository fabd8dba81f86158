import { type Corridor, corridorOf } from '../profile/limits';
import { formatFixed } from '../profile/units';
import { drawLimitMarks } from './level-limit-marks';
import { limitTraces } from './lift-limits';
import { HEADINGS_RIGHT, TRACK_LEFT } from './paper';
import { PENS, type Pen } from './pens';
import { across, MARK_COLUMN_MM, type Point, polyline, type Shape, upright, withoutHiddenPoints } from './shapes';
import { indicesOn, type Sheet, xOf } from './sheet';
import { baselineFor, label, shrunkTo, TEXT_MM } from './text';

const PADDING_MM = 2;
export const LIFT_SCALE_WIDTH_MM = 9;

/** Zero, the track's limits and the diagram's extremes, as far as there is room. */
function drawScale({ liftRangeM: { low, high }, track }: Sheet, yOf: (liftM: number) => number): Shape[] {
  const markedM: number[] = [];
  for (const liftM of [0, track.setup.rules.maxRaise, -track.setup.rules.maxLower, low, high]) {
    const hasRoom = markedM.every((otherM) => Math.abs(yOf(liftM) - yOf(otherM)) >= TEXT_MM);
    if (hasRoom && liftM >= low && liftM <= high) markedM.push(liftM);
  }
  return markedM.flatMap((liftM) => {
    const text = label(PENS.lifts, [HEADINGS_RIGHT - 1, baselineFor(yOf(liftM))], formatFixed(liftM * 100, 1), 'end');
    return [shrunkTo(LIFT_SCALE_WIDTH_MM - 2, text), across(PENS.bands, yOf(liftM), HEADINGS_RIGHT, TRACK_LEFT - 3)];
  });
}

/** A bar for each lift between its limits, since centimetres vanish at the profile's scale. An eased limit is drawn beside the track's own. */
export function drawLiftDiagram(sheet: Sheet, breaking: ReadonlySet<number>): Shape[] {
  const { chainagesM, ignored } = sheet.track.survey;
  const { liftsM, corridor } = sheet.assessment;
  const { low, high } = sheet.liftRangeM;
  const row = sheet.layout.rows.liftDiagram;
  const [top, bottom] = [row.top + PADDING_MM, row.bottom - PADDING_MM];
  const yOf = (liftM: number) => top + ((high - liftM) / (high - low)) * (bottom - top);
  const pointOf = (chainageM: number, liftM: number): Point => [xOf(sheet, chainageM), yOf(liftM)];
  const indices = indicesOn(sheet, chainagesM);
  const counted = indices.filter((index) => !ignored[index] && !Number.isNaN(liftsM[index]));
  const bars = (breaksLimit: boolean) => {
    const chosen = counted.filter((index) => breaking.has(index) === breaksLimit);
    const tips = withoutHiddenPoints(
      chosen.map((index) => pointOf(chainagesM[index], liftsM[index])),
      MARK_COLUMN_MM,
    );
    const pen = breaksLimit ? PENS.violations : PENS.lifts;
    return tips.filter(([, y]) => Math.abs(y - yOf(0)) > 0.01).map(([x, y]) => upright(pen, x, yOf(0), y));
  };
  const limitLines = (pen: Pen, limits: Corridor, except?: Corridor) =>
    limitTraces(limits, chainagesM, indices, sheet.liftRangeM, except).map((trace) =>
      polyline(
        pen,
        trace.map(([chainageM, limitM]) => pointOf(chainageM, limitM)),
      ),
    );
  const own = corridorOf(sheet.track, 'own');
  return [
    across(PENS.bands, yOf(0), TRACK_LEFT, xOf(sheet, sheet.to)),
    ...limitLines(PENS.limits, own),
    ...limitLines(PENS.waivers, corridor, own),
    ...drawLimitMarks(sheet.limitMarks, sheet, row, ({ chainageM, liftM }) => pointOf(chainageM, liftM)),
    ...bars(false),
    ...bars(true),
    ...drawScale(sheet, yOf),
  ];
}
