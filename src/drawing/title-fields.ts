import { type Phrase, phrase } from '../profile/phrase';
import type { DrawingOptions } from './sheet';

/** The title block's free text, which the report repeats. */
export const TITLE_FIELD_NAMES = {
  organisation: phrase('Organisation', '单位'),
  drawingNumber: phrase('Drawing number', '图号'),
  designedBy: phrase('Designed by', '设计'),
  checkedBy: phrase('Checked by', '复核'),
} satisfies Partial<Record<keyof DrawingOptions, Phrase>>;

export type TitleField = keyof typeof TITLE_FIELD_NAMES;
export const TITLE_FIELDS = Object.keys(TITLE_FIELD_NAMES) as TitleField[];
