import { levelAtM } from '../profile/geometry';
import { phrase } from '../profile/phrase';
import { formatFixed } from '../profile/units';
import { type DatumPanel, gridStepM, NARROWEST_PANEL_MM } from './datums';
import { drawLimitMarks } from './level-limit-marks';
import { designTrace, existingTrace, type Trace } from './levels';
import { HEADINGS_RIGHT, toGroundM, toPaperMm } from './paper';
import { PENS, type Pen } from './pens';
import { multiplesBetween, roundChainages } from './round-numbers';
import {
  across,
  type Box,
  circle,
  cross,
  type Line,
  type Point,
  pointer,
  polyline,
  type Shape,
  upright,
  withoutHiddenPoints,
} from './shapes';
import { indicesOn, isOn, type Sheet, xOf } from './sheet';
import { baselineFor, label, shrunkTo, TEXT_MM, textWidthMm } from './text';

const GRID_MM = 10;

const yOf = ({ verticalScale, layout }: Sheet, { datumM }: DatumPanel, levelM: number) =>
  layout.rows.profile.bottom - toPaperMm(levelM - datumM, verticalScale);

/** Where a level is drawn, above the datum that holds at its chainage. */
export function placeOf(sheet: Sheet, chainageM: number, levelM: number): Point {
  const panel = sheet.datums.findLast(({ from }) => from <= chainageM) ?? sheet.datums[0];
  return [xOf(sheet, chainageM), yOf(sheet, panel, levelM)];
}

function drawLines(sheet: Sheet, panel: DatumPanel): Line[] {
  const draw = (pen: Pen, trace: Trace) => {
    const points = trace.map(([chainageM, levelM]): Point => [xOf(sheet, chainageM), yOf(sheet, panel, levelM)]);
    return points.length > 1 ? [polyline(pen, withoutHiddenPoints(points))] : [];
  };
  return [
    ...draw(PENS.design, designTrace(sheet.assessment.geometry, panel)),
    ...draw(PENS.existing, existingTrace(sheet.track.survey, panel)),
  ];
}

/** Tangent points, ignored points and the places where the design's geometry breaks a rule. */
function drawMarks(sheet: Sheet): Shape[] {
  const { geometry } = sheet.assessment;
  const { chainagesM, elevationsM, ignored } = sheet.track.survey;
  const onDesign = (chainageM: number) => placeOf(sheet, chainageM, levelAtM(geometry, chainageM));
  const { top, bottom } = sheet.layout.rows.profile;
  const inFrame = ([, y]: Point) => y > top + 2 && y < bottom - 1;
  const placesOn = (placesM: number[]) =>
    placesM
      .filter((placeM) => isOn(sheet, placeM))
      .map(onDesign)
      .filter(inFrame);
  const tangentsM = geometry.curves.flatMap((curve) => (curve ? [curve.startM, curve.endM] : []));
  const breachesM = sheet.violations
    .filter(({ rule }) => rule !== 'raise' && rule !== 'lower')
    .map((at) => at.chainage);
  return [
    ...placesOn(tangentsM).map((place) => circle(PENS.pvis, place, 0.6)),
    ...placesOn(breachesM).map((place) => pointer(PENS.violations, place)),
    ...indicesOn(sheet, chainagesM)
      .filter((index) => ignored[index])
      .map((index) => placeOf(sheet, chainagesM[index], elevationsM[index]))
      .filter(inFrame)
      .flatMap((place) => cross(PENS.ignored, place)),
  ];
}

function crosses({ points }: Line, { left, top, right, bottom }: Box): boolean {
  return points.slice(1).some(([x1, y1], index) => {
    const [x0, y0] = points[index];
    if (Math.max(x0, x1) < left || Math.min(x0, x1) > right) return false;
    const yAt = (x: number) => y0 + ((y1 - y0) * (Math.min(Math.max(x, left), right) - x0)) / (x1 - x0);
    const [a, b] = x0 === x1 ? [y0, y1] : [yAt(x0), yAt(x1)];
    return Math.max(a, b) >= top && Math.min(a, b) <= bottom;
  });
}

/** The grid, the level scale and the datum. After a step the scale stands among the lines, so it avoids them. */
function drawDatum(sheet: Sheet, panel: DatumPanel, obstacles: readonly Line[]): Shape[] {
  const [left, right] = [xOf(sheet, panel.from), xOf(sheet, panel.to)];
  const { rows } = sheet.layout;
  const { top, bottom } = rows.profile;
  const topM = panel.datumM + toGroundM(bottom - top - TEXT_MM - 1, sheet.verticalScale);
  const stepM = gridStepM(sheet.verticalScale);
  const levelsM = multiplesBetween(panel.datumM, topM, stepM);
  const formatLevel = (levelM: number) => formatFixed(levelM, stepM < 1 ? 1 : 0);
  const scale = levelsM.flatMap((levelM) => {
    const [y, text] = [yOf(sheet, panel, levelM), formatLevel(levelM)];
    if (panel === sheet.datums[0]) return label(PENS.datum, [left - 2, baselineFor(y)], text, 'end');
    const box = { left: left + 0.5, top: y - TEXT_MM - 1, right: left + 2 + textWidthMm(text), bottom: y };
    const hidden = box.right > right || obstacles.some((obstacle) => crosses(obstacle, box));
    return hidden ? [] : label(PENS.datum, [left + 1.2, y - 0.7], text);
  });
  const datum = formatLevel(panel.datumM);
  const words = phrase(`Datum ${datum} m`, `基准高程 ${datum} m`)[sheet.issue.language];
  const datumY = baselineFor((rows.datum.top + rows.datum.bottom) / 2);
  return [
    ...levelsM.slice(1).map((levelM) => across(PENS.grid, yOf(sheet, panel, levelM), left, right)),
    ...levelsM.map((levelM) => across(PENS.datum, yOf(sheet, panel, levelM), left - 1, left)),
    ...roundChainages(panel, sheet.track.stationing, toGroundM(GRID_MM, sheet.horizontalScale)).map((chainageM) =>
      upright(PENS.grid, xOf(sheet, chainageM), top, bottom),
    ),
    upright(PENS.datum, left, top, rows.datum.bottom),
    across(PENS.datum, bottom, left, right),
    ...scale,
    shrunkTo(NARROWEST_PANEL_MM - 2, label(PENS.datum, [left + 1.2, datumY], words)),
  ];
}

/** The existing and design lines over their datums. `leaders` are the lines that others draw across them. */
export function drawProfile(sheet: Sheet, leaders: readonly Line[]): Shape[] {
  const heading = phrase('Rail level, m', '轨面高程（m）')[sheet.issue.language];
  const { frame, rows } = sheet.layout;
  const lines = [
    ...sheet.datums.flatMap((panel) => drawLines(sheet, panel)),
    ...drawLimitMarks(sheet.limitMarks, sheet, rows.profile, ({ chainageM, levelM }) =>
      placeOf(sheet, chainageM, levelM),
    ),
  ];
  const headingAt: Point = [(frame.left + HEADINGS_RIGHT) / 2, (rows.profile.top + rows.profile.bottom) / 2];
  return [
    ...sheet.datums.flatMap((panel) => drawDatum(sheet, panel, [...lines, ...leaders])),
    { ...label(PENS.datum, headingAt, heading, 'middle', 3), upwards: true },
    ...lines,
    ...drawMarks(sheet),
  ];
}
