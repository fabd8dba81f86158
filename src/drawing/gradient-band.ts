import { gradeIndexAt } from '../profile/geometry';
import { formatTrimmed, PERMILLE } from '../profile/units';
import { COLUMN_PITCH_MM, ROWS } from './paper';
import { PENS } from './pens';
import { type Label, line, type Shape, upright } from './shapes';
import { indicesOn, type Sheet, type Thinned, xOf } from './sheet';
import { baselineFor, label, shrunkTo, textWidthMm } from './text';

const { top: TOP, bottom: BOTTOM } = ROWS.gradient;
const MIDDLE = (TOP + BOTTOM) / 2;
/** The sloping line keeps to the band's middle, clear of the figures above and below it. */
const RISE_MM = 1.8;
const PADDING_MM = 0.5;

/** Figures above and below the line; in a narrow grade side by side, reading upwards; else none. */
function gradeLabels(figures: [string, string], left: number, right: number): Label[] {
  const x = (left + right) / 2;
  if (figures.every((text) => textWidthMm(text) + 2 * PADDING_MM <= right - left)) {
    const baselines = [MIDDLE - RISE_MM - 0.9, BOTTOM - 1.2];
    return figures.map((text, index) => label(PENS.gradients, [x, baselines[index]], text, 'middle'));
  }
  if (right - left < 2 * COLUMN_PITCH_MM + PADDING_MM) return [];
  return figures.map((text, index) => {
    const shape = label(PENS.gradients, [baselineFor(x + (index - 0.5) * COLUMN_PITCH_MM), MIDDLE], text, 'middle');
    return shrunkTo(BOTTOM - TOP - 2 * PADDING_MM, { ...shape, upwards: true });
  });
}

/** The traditional band: a sloping line for each grade, with its gradient above and its whole length below. */
export function drawGradientBand(sheet: Sheet): Thinned {
  const { geometry } = sheet.assessment;
  const shapes: Shape[] = indicesOn(sheet, geometry.chainagesM).map((vertex) =>
    upright(PENS.gradients, xOf(sheet, geometry.chainagesM[vertex]), TOP, BOTTOM),
  );
  let unlabelled = 0;
  for (let grade = gradeIndexAt(geometry, sheet.from); grade <= gradeIndexAt(geometry, sheet.to); grade++) {
    const [fromM, toM] = geometry.chainagesM.subarray(grade, grade + 2);
    const [left, right] = [xOf(sheet, Math.max(fromM, sheet.from)), xOf(sheet, Math.min(toM, sheet.to))];
    if (right <= left) continue;
    const gradient = formatTrimmed(geometry.slopes[grade] * PERMILLE, 3);
    const labels = gradeLabels([gradient, formatTrimmed(toM - fromM, 3)], left, right);
    const riseMm = Math.sign(Number(gradient)) * RISE_MM;
    if (labels.length === 0) unlabelled++;
    if (!labels[0]?.upwards) shapes.push(line(PENS.gradients, [left, MIDDLE + riseMm], [right, MIDDLE - riseMm]));
    shapes.push(...labels);
  }
  return { shapes, unlabelled };
}
