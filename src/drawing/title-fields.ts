import { type Phrase, phrase } from '../profile/phrase';
import type { Revision } from '../project/project';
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

export const REVISION_FIELD_NAMES: Record<keyof Revision, Phrase> = {
  mark: phrase('Revision', '版次'),
  date: phrase('Date', '日期'),
  description: phrase('Description', '修改内容'),
  by: phrase('By', '修改人'),
};
export const REVISION_FIELDS = Object.keys(REVISION_FIELD_NAMES) as (keyof Revision)[];
