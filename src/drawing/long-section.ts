import { atPlace } from '../profile/input-error';
import { type Phrase, phrase } from '../profile/phrase';
import { nearestIndex } from '../profile/sorted';
import { assess } from '../project/assess';
import { designStatus } from '../project/design-status';
import type { NamedDesign, Track } from '../project/project';
import { sliceLevels } from './datums';
import { drawGradientBand } from './gradient-band';
import { liftRangeM } from './levels';
import { drawLiftDiagram, LIFT_SCALE_WIDTH_MM } from './lift-diagram';
import { FRAME, HEADINGS_RIGHT, ROWS, TITLE_BLOCK } from './paper';
import { PENS } from './pens';
import { drawPointBands } from './point-bands';
import { drawProfile } from './profile-panel';
import { drawPviCallouts } from './pvi-callouts';
import { chooseDatums, defaultHorizontalScale, requireFewSheets, splitIntoSheets } from './scales';
import { across, type Box, rectangle, type Shape, upright } from './shapes';
import { type DrawingIssue, indicesOn, type Sheet } from './sheet';
import { drawNotes } from './sheet-notes';
import { boxedText } from './text';
import { drawTitleBlock } from './title-block';
import { drawZones } from './zone-band';

const BAND_HEADINGS: [Box, Phrase][] = [
  [ROWS.zones, phrase('Turnouts and zones', '道岔及区段')],
  [ROWS.liftDiagram, phrase('Lift and its limits, cm', '抬落道量及限值（cm）')],
  [ROWS.lift, phrase('Lift, cm', '抬落道量（cm）')],
  [ROWS.designLevel, phrase('Design level, m', '设计轨面高程（m）')],
  [ROWS.existingLevel, phrase('Existing level, m', '既有轨面高程（m）')],
  [{ ...ROWS.gradient, bottom: ROWS.gradient.top + 6.5 }, phrase('Gradient, ‰', '坡度（‰）')],
  [{ ...ROWS.gradient, top: ROWS.gradient.bottom - 6.5 }, phrase('Length, m', '坡长（m）')],
  [ROWS.chainage, phrase('Chainage', '里程')],
];

function planTrack(track: Track, design: NamedDesign, issue: DrawingIssue): Omit<Sheet, 'number' | 'sheetCount'>[] {
  const assessment = assess(design.vertices, track);
  const horizontalScale = issue.options.horizontalScale ?? defaultHorizontalScale(track, assessment.geometry);
  const stretches = splitIntoSheets(track, horizontalScale);
  const slices = stretches.map((stretch) => sliceLevels(track, assessment.geometry, stretch, horizontalScale));
  const { verticalScale, datums } = chooseDatums(slices, horizontalScale, issue.options.verticalScale);
  const common = { issue, track, design, assessment, horizontalScale, verticalScale };
  const derived = { status: designStatus(design, track), liftRangeM: liftRangeM(track.survey, [assessment]) };
  const breachesM = assessment.violations.map(({ chainage }) => chainage);
  return stretches.map((stretch, at) => {
    const violations = indicesOn(stretch, breachesM).map((index) => assessment.violations[index]);
    return { ...stretch, ...common, ...derived, datums: datums[at], violations };
  });
}

/** Chooses each track's scales and splits it into sheets. Cheap beside drawing them. */
export function planSheets(subjects: readonly { track: Track; design: NamedDesign }[], issue: DrawingIssue): Sheet[] {
  const sheets: ReturnType<typeof planTrack> = [];
  for (const { track, design } of subjects) {
    requireFewSheets(sheets.push(...atPlace(track.name, () => planTrack(track, design, issue))));
  }
  return sheets.map((sheet, index) => ({ ...sheet, number: index + 1, sheetCount: sheets.length }));
}

function drawFrame({ issue }: Sheet): Shape[] {
  const bands = Object.values(ROWS).filter(({ top }) => top >= ROWS.zones.top);
  return [
    rectangle(PENS.frame, FRAME),
    across(PENS.frame, TITLE_BLOCK.top, FRAME.left, FRAME.right),
    upright(PENS.frame, TITLE_BLOCK.left, TITLE_BLOCK.top, TITLE_BLOCK.bottom),
    upright(PENS.bands, HEADINGS_RIGHT, ROWS.zones.top, TITLE_BLOCK.top),
    ...bands.map(({ top }) => across(PENS.bands, top, FRAME.left, FRAME.right)),
    ...BAND_HEADINGS.flatMap(([row, heading]) => {
      const right = HEADINGS_RIGHT - (row === ROWS.liftDiagram ? LIFT_SCALE_WIDTH_MM : 1);
      return boxedText(PENS.bands, { ...row, left: FRAME.left + 2, right }, heading[issue.language], 'start', 2.75);
    }),
  ];
}

/** The indices of the sheet's survey points whose lift breaks a rule. */
function breakingPoints(sheet: Sheet): Set<number> {
  const atPoints = sheet.violations.filter(({ rule }) => ['raise', 'lower', 'start', 'end'].includes(rule));
  return new Set(atPoints.map(({ chainage }) => nearestIndex(sheet.track.survey.chainagesM, chainage)));
}

/** One sheet as plain shapes, from which every format is rendered. */
export function drawSheet(sheet: Sheet): Shape[] {
  const breaking = breakingPoints(sheet);
  const pvis = drawPviCallouts(sheet);
  const zones = drawZones(sheet);
  const grades = drawGradientBand(sheet);
  const points = drawPointBands(sheet, breaking);
  const overProfile = [...pvis.shapes, ...zones.shapes];
  return [
    ...drawProfile(
      sheet,
      overProfile.filter((shape) => shape.kind === 'line'),
    ),
    ...overProfile,
    ...drawLiftDiagram(sheet, breaking),
    ...grades.shapes,
    ...points.shapes,
    ...drawFrame(sheet),
    ...drawTitleBlock(sheet),
    ...drawNotes(sheet, {
      points: points.unlabelled,
      pvis: pvis.unlabelled,
      grades: grades.unlabelled,
      zones: zones.unlabelled,
    }),
  ].filter((shape) => shape.kind !== 'label' || shape.text !== '');
}
