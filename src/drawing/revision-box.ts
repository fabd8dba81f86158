import { PENS } from './pens';
import { rectangle, type Shape } from './shapes';
import type { Sheet } from './sheet';
import { boxedText } from './text';
import { REVISION_FIELD_NAMES, REVISION_FIELDS } from './title-fields';

const LINES = 3;
const WIDTHS_MM = { mark: 14, date: 22, description: 114, by: 30 };

/** The latest revisions, rising from the headings so that the next can be written in by hand. */
export function drawRevisionBox({ layout: { revisions: box }, issue }: Sheet): Shape[] {
  const latest = (issue.options.revisions ?? []).slice(-LINES);
  const heightMm = (box.bottom - box.top) / (LINES + 1);
  let right = box.left;
  return REVISION_FIELDS.flatMap((field) => {
    const left = right;
    right += WIDTHS_MM[field];
    const texts = [REVISION_FIELD_NAMES[field][issue.language], ...latest.map((revision) => revision[field])];
    return Array.from({ length: LINES + 1 }, (_, line) => {
      const cell = { left, right, top: box.bottom - (line + 1) * heightMm, bottom: box.bottom - line * heightMm };
      const inner = { ...cell, left: left + 1, right: right - 1 };
      return [rectangle(PENS.title, cell), ...boxedText(PENS.title, inner, texts[line] ?? '', 'start', line ? 2.5 : 2)];
    }).flat();
  });
}
