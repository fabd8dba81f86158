import { gradeIndexAt } from '../profile/geometry';
import { formatTrimmed, PERMILLE } from '../profile/units';
import { COLUMN_PITCH_MM } from './paper';
import { PENS } from './pens';
import { withEqualDecimals } from './round-numbers';
import { type Box, type Label, line, type Shape, upright } from './shapes';
import { indicesOn, type Sheet, type Thinned, xOf } from './sheet';
import { baselineFor, label, shrunkTo, textWidthMm } from './text';

/** The sloping line keeps to the band's middle, clear of the figures above and below it. */
const RISE_MM = 1.8;
const PADDING_MM = 0.5;

/** Figures above and below the line; in a narrow grade side by side, reading upwards; else none. */
function gradeLabels(figures: [string, string], { left, top, right, bottom }: Box): Label[] {
  const [x, middle] = [(left + right) / 2, (top + bottom) / 2];
  if (figures.every((text) => textWidthMm(text) + 2 * PADDING_MM <= right - left)) {
    const baselines = [middle - RISE_MM - 0.9, bottom - 1.2];
    return figures.map((text, index) => label(PENS.gradients, [x, baselines[index]], text, 'middle'));
  }
  if (right - left < 2 * COLUMN_PITCH_MM + PADDING_MM) return [];
  return figures.map((text, index) => {
    const shape = label(PENS.gradients, [baselineFor(x + (index - 0.5) * COLUMN_PITCH_MM), middle], text, 'middle');
    return shrunkTo(bottom - top - 2 * PADDING_MM, { ...shape, upwards: true });
  });
}

/** The traditional band: a sloping line for each grade, with its gradient above and its whole length below. */
export function drawGradientBand(sheet: Sheet): Thinned {
  const { geometry } = sheet.assessment;
  const { top, bottom } = sheet.layout.rows.gradient;
  const middle = (top + bottom) / 2;
  const written = (value: (grade: number) => number) =>
    withEqualDecimals(geometry.slopes.map((_, grade) => formatTrimmed(value(grade), 3)));
  const gradients = written((grade) => geometry.slopes[grade] * PERMILLE);
  const lengths = written((grade) => geometry.chainagesM[grade + 1] - geometry.chainagesM[grade]);
  const shapes: Shape[] = indicesOn(sheet, geometry.chainagesM).map((vertex) =>
    upright(PENS.gradients, xOf(sheet, geometry.chainagesM[vertex]), top, bottom),
  );
  let unlabelled = 0;
  for (let grade = gradeIndexAt(geometry, sheet.from); grade <= gradeIndexAt(geometry, sheet.to); grade++) {
    const [fromM, toM] = geometry.chainagesM.subarray(grade, grade + 2);
    const [left, right] = [xOf(sheet, Math.max(fromM, sheet.from)), xOf(sheet, Math.min(toM, sheet.to))];
    if (right <= left) continue;
    const labels = gradeLabels([gradients[grade], lengths[grade]], { left, top, right, bottom });
    const riseMm = Math.sign(Number(gradients[grade])) * RISE_MM;
    if (labels.length === 0) unlabelled++;
    if (!labels[0]?.upwards) shapes.push(line(PENS.gradients, [left, middle + riseMm], [right, middle - riseMm]));
    shapes.push(...labels);
  }
  return { shapes, unlabelled };
}
