import type { Box } from './shapes';

/** A3, landscape. */
export const PAPER_MM = { width: 420, height: 297 };

/** The wide left margin is for binding. */
export const FRAME: Box = { left: 20, top: 10, right: 410, bottom: 287 };

/** The bands' headings and the level scale stand left of this. */
export const HEADINGS_RIGHT = 51;

export const TRACK_LEFT = 55.5;
export const TRACK_WIDTH_MM = 350;

const rowBetween = (top: number, bottom: number): Box => ({ left: HEADINGS_RIGHT, top, right: FRAME.right, bottom });

/** The parts of a sheet, from its top to its foot. */
export const ROWS = {
  callouts: rowBetween(10, 35),
  profile: rowBetween(35, 140),
  datum: rowBetween(140, 146),
  zones: rowBetween(146, 163),
  liftDiagram: rowBetween(163, 186),
  lift: rowBetween(186, 196),
  designLevel: rowBetween(196, 210),
  existingLevel: rowBetween(210, 224),
  gradient: rowBetween(224, 236),
  chainage: rowBetween(236, 256),
};

export const TITLE_BLOCK: Box = { left: 230, top: ROWS.chainage.bottom, right: FRAME.right, bottom: FRAME.bottom };
export const NOTES: Box = { ...TITLE_BLOCK, left: FRAME.left, right: TITLE_BLOCK.left };

/** Between the upright figures of two survey points. */
export const COLUMN_PITCH_MM = 2.6;

/** No callout is narrowed below this, so it sets how many fit across a sheet. */
export const NARROWEST_CALLOUT_MM = 21;
export const MOST_CALLOUTS = 15;

export const toPaperMm = (lengthM: number, scale: number): number => (lengthM * 1000) / scale;
export const toGroundM = (paperMm: number, scale: number): number => (paperMm * scale) / 1000;

export const toMicron = (lengthMm: number): number => Math.round(lengthMm * 1000) / 1000;
