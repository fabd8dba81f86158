import type { Box } from './shapes';

export interface PaperSize {
  width: number;
  height: number;
}

/** In millimetres. A4 stands upright, as the bands need its height; a roll's width is its longest sheet by default. */
export const PAPER_SIZES = {
  A4: { width: 210, height: 297 },
  A3: { width: 420, height: 297 },
  A2: { width: 594, height: 420 },
  A1: { width: 841, height: 594 },
  A0: { width: 1189, height: 841 },
  roll: { width: 5000, height: 297 },
} satisfies Record<string, PaperSize>;

export type Paper = keyof typeof PAPER_SIZES;
export const PAPERS = Object.keys(PAPER_SIZES) as Paper[];
export const DEFAULT_PAPER: Paper = 'A3';
export const ROLL_LENGTHS_MM = { least: PAPER_SIZES.A3.width, most: 100_000 };

/** The bands' headings and the level scale stand left of this. */
export const HEADINGS_RIGHT = 51;
export const TRACK_LEFT = 55.5;
/** The width of the paper that the track cannot use. */
export const BESIDE_TRACK_MM = 70;

/** Between the upright figures of two survey points. */
export const COLUMN_PITCH_MM = 2.6;

/** No callout is narrowed below this, so it sets how many fit across a sheet. */
export const NARROWEST_CALLOUT_MM = 21;
export const mostCalloutsOn = (trackWidthMm: number): number => Math.floor(trackWidthMm / (NARROWEST_CALLOUT_MM + 2));

/** The parts of a sheet, from its top down, on the smallest paper. The profile has the rest. */
const ROW_HEIGHTS_MM = {
  callouts: 25,
  profile: 0,
  datum: 6,
  zones: 17,
  constraints: 17,
  liftDiagram: 23,
  lift: 10,
  designLevel: 14,
  existingLevel: 14,
  gradient: 12,
  chainage: 20,
};
type Row = keyof typeof ROW_HEIGHTS_MM;

const TITLE_BLOCK_MM = { width: 180, height: 31 };
const REVISIONS_HEIGHT_MM = 14;
/** Where the title block takes the whole width, the notes stand above it. */
const STACKED_NOTES_HEIGHT_MM = 32;
/** Of the height that larger paper adds. */
const LIFT_DIAGRAM_SHARE = 0.2;

export interface Layout {
  paper: PaperSize;
  frame: Box;
  trackWidthMm: number;
  /** `constraints` has no height on a track without level limits, ties or waivers. */
  rows: Record<Row, Box>;
  notes: Box;
  revisions: Box;
  titleBlock: Box;
}

export function layoutOf(paper: PaperSize, hasConstraints: boolean): Layout {
  // The wide left margin is for binding.
  const frame = { left: 20, top: 10, right: paper.width - 10, bottom: paper.height - 10 };
  const titleBlock = { ...frame, left: frame.right - TITLE_BLOCK_MM.width, top: frame.bottom - TITLE_BLOCK_MM.height };
  const revisions = { ...titleBlock, top: titleBlock.top - REVISIONS_HEIGHT_MM, bottom: titleBlock.top };
  const notes =
    titleBlock.left > frame.left
      ? { ...frame, top: revisions.top, right: titleBlock.left }
      : { ...frame, top: revisions.top - STACKED_NOTES_HEIGHT_MM, bottom: revisions.top };
  const heightsMm = { ...ROW_HEIGHTS_MM };
  if (!hasConstraints) heightsMm.constraints = 0;
  heightsMm.liftDiagram += Math.round((paper.height - PAPER_SIZES.A3.height) * LIFT_DIAGRAM_SHARE);
  heightsMm.profile = Object.values(heightsMm).reduce((leftMm, heightMm) => leftMm - heightMm, notes.top - frame.top);
  let bottom = frame.top;
  const rows = Object.entries(heightsMm).map(([row, heightMm]) => {
    bottom += heightMm;
    return [row, { left: HEADINGS_RIGHT, top: bottom - heightMm, right: frame.right, bottom }];
  });
  const trackWidthMm = paper.width - BESIDE_TRACK_MM;
  return { paper, frame, trackWidthMm, rows: Object.fromEntries(rows), notes, revisions, titleBlock };
}

export const toPaperMm = (lengthM: number, scale: number): number => (lengthM * 1000) / scale;
export const toGroundM = (paperMm: number, scale: number): number => (paperMm * scale) / 1000;

export const toMicron = (lengthMm: number): number => Math.round(lengthMm * 1000) / 1000;
