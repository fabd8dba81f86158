import type { Geometry } from '../profile/geometry';
import { InputError } from '../profile/input-error';
import { phrase } from '../profile/phrase';
import { type Stretch, surveyExtent } from '../profile/survey';
import type { Track } from '../project/project';
import { type DatumPanel, planDatums, type Slice } from './datums';
import { COLUMN_PITCH_MM, type Layout, mostCalloutsOn, toGroundM, toPaperMm } from './paper';
import { roundChainages, roundStep } from './round-numbers';

const USUAL_HORIZONTAL_SCALES = [100, 200, 500, 1000, 2000, 2500, 5000, 10000];
/** A dense survey is thinned rather than spread over sheets at a larger scale than this. */
const LARGEST_SCALE_FOR_LINES = 2000;
const MOST_SHEETS_BY_DEFAULT = 100;
/** In one file. A full sheet takes a third of a megabyte as DXF. */
const MOST_SHEETS = 1000;
const LARGEST_VERTICAL_SCALE = 20;
const MOST_EXAGGERATION = 100;
const PAPER_PER_DATUM_STEP_MM = 350;

/** The spacing that nine in ten pairs of neighbours reach. */
function closeSpacingM(chainagesM: Float64Array): number {
  const spacingsM = chainagesM.subarray(1).map((chainageM, index) => chainageM - chainagesM[index]);
  return spacingsM.sort()[Math.floor(spacingsM.length / 10)];
}

/** The fewest sheets on which the survey points and the PVIs have room for their labels. */
export function defaultHorizontalScale(
  { survey }: Track,
  { chainagesM: verticesM }: Geometry,
  { paper, trackWidthMm }: Layout,
): number {
  const sheetLengthM = (scale: number) => toGroundM(trackWidthMm, scale);
  const { from, to } = surveyExtent(survey);
  const spacingM = closeSpacingM(survey.chainagesM);
  const hasRoom = (scale: number) =>
    toPaperMm(spacingM, scale) >= COLUMN_PITCH_MM &&
    verticesM
      .subarray(mostCalloutsOn(trackWidthMm))
      .every((chainageM, index) => chainageM - verticesM[index] > sheetLengthM(scale));
  const roomy = Math.max(LARGEST_SCALE_FOR_LINES, ...USUAL_HORIZONTAL_SCALES.filter(hasRoom));
  // A roll is cut to the track, so there is no sheet to fill.
  const fillMm = Math.min(trackWidthMm, paper.height * Math.SQRT2);
  const oneSheet = USUAL_HORIZONTAL_SCALES.find((scale) => to - from <= toGroundM(fillMm, scale)) ?? Infinity;
  const scale = Math.min(roomy, oneSheet);
  const leastScale = (to - from) / sheetLengthM(1) / MOST_SHEETS_BY_DEFAULT;
  return scale >= leastScale ? scale : roundStep(leastScale);
}

export function requireFewSheets(count: number): void {
  if (count <= MOST_SHEETS) return;
  throw new InputError(
    phrase(
      `The drawing would need more than ${MOST_SHEETS} sheets. Choose a smaller horizontal scale, or fewer tracks.`,
      `图纸将超过 ${MOST_SHEETS} 张，请选用更小的水平比例，或减少股道。`,
    ),
  );
}

/** The survey's length in sheets, which join at round chainages. */
export function splitIntoSheets({ survey, stationing }: Track, scale: number, { trackWidthMm }: Layout): Stretch[] {
  const extent = surveyExtent(survey);
  const lengthM = toGroundM(trackWidthMm, scale);
  requireFewSheets((extent.to - extent.from) / lengthM);
  const sheets: Stretch[] = [];
  let { from } = extent;
  while (extent.to - from > lengthM) {
    const farHalf = { from: from + lengthM / 2, to: from + lengthM };
    const to = roundChainages(farHalf, stationing, lengthM / 20).at(-1) ?? farHalf.to;
    sheets.push({ from, to });
    from = to;
  }
  return [...sheets, { from, to: extent.to }];
}

/** Each sheet's datums at the wanted scale, or else at the largest on which the datum seldom steps. */
export function chooseDatums(
  sheets: Slice[][],
  horizontalScale: number,
  layout: Layout,
  wantedScale?: number,
): { verticalScale: number; datums: DatumPanel[][] } {
  const drawnMm = sheets.flat().reduce((sum, { from, to }) => sum + toPaperMm(to - from, horizontalScale), 0);
  const largestScale = roundStep(Math.max(LARGEST_VERTICAL_SCALE, horizontalScale / MOST_EXAGGERATION));
  for (let scale = wantedScale ?? largestScale; ; scale = roundStep(scale * 1.01)) {
    const datums = sheets.map((slices) => planDatums(slices, horizontalScale, scale, layout));
    if (!datums.every((panels) => panels !== null)) continue;
    if (wantedScale !== undefined && scale !== wantedScale) {
      throw new InputError(
        phrase(
          `At a vertical scale of 1:${wantedScale} the line is too steep for the sheet. Choose 1:${scale} or smaller.`,
          `竖向比例为 1:${wantedScale} 时纵断面过陡，图幅容纳不下，请选用 1:${scale} 或更小的比例。`,
        ),
      );
    }
    const steps = datums.flat().length - sheets.length;
    if (wantedScale !== undefined || steps <= drawnMm / PAPER_PER_DATUM_STEP_MM)
      return { verticalScale: scale, datums };
  }
}
