import type { Pen } from './pens';
import type { Box, Label, Point } from './shapes';
import { widthEms } from './text-width';

/** Gives capitals of 1.8 mm, the smallest standard lettering. */
export const TEXT_MM = 2.5;
export const CAPITAL_HEIGHT = 0.72;
export const LINE_SPACING = 1.25;

export const textWidthMm = (text: string, sizeMm = TEXT_MM): number => widthEms(text) * sizeMm;

/** Control characters and line breaks would end a DXF value or break XML; each run becomes one space. */
function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

export function label(pen: Pen, at: Point, text: string, align: Label['align'] = 'start', sizeMm = TEXT_MM): Label {
  return { kind: 'label', pen, at, text: oneLine(text), sizeMm, align };
}

/** The baseline that puts the middle of a capital at `middle`. */
export const baselineFor = (middle: number, sizeMm = TEXT_MM): number => middle + (CAPITAL_HEIGHT * sizeMm) / 2;

/** For numbers, which must never be cut short. */
export function shrunkTo(widthMm: number, shape: Label): Label {
  return { ...shape, sizeMm: Math.min(shape.sizeMm, widthMm / textWidthMm(shape.text, 1)) };
}

/** Cuts text that is too wide, and marks the cut. */
export function cutTo(widthMm: number, text: string, sizeMm = TEXT_MM): string {
  const whole = oneLine(text);
  if (textWidthMm(whole, sizeMm) <= widthMm) return whole;
  let kept = '';
  for (const character of whole) {
    if (textWidthMm(`${kept}${character}…`, sizeMm) > widthMm) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

/** Words and chainages stay whole, Chinese breaks anywhere, and closing marks stay with what they close. */
const UNBREAKABLE = /(?:[!-~]{1,24}|\S)[，。：；、）”‰]* ?/gu;

/** At most `mostLines` lines; the last is cut if the text goes on. */
export function wrapTo(widthMm: number, text: string, mostLines: number, sizeMm = TEXT_MM): string[] {
  const lines = [''];
  for (const piece of oneLine(text).match(UNBREAKABLE) ?? []) {
    const last = lines[lines.length - 1];
    const full = last !== '' && lines.length < mostLines && textWidthMm((last + piece).trimEnd(), sizeMm) > widthMm;
    if (full) lines.push(piece);
    else lines[lines.length - 1] += piece;
  }
  return lines.map((words) => cutTo(widthMm, words, sizeMm));
}

const SMALLEST_TEXT_MM = 2;

/** Text in a box, centred from top to bottom: wrapped, then made smaller, and cut only as a last resort. */
export function boxedText(pen: Pen, box: Box, text: string, align: 'start' | 'middle', largestMm = TEXT_MM): Label[] {
  const wrap = (sizeMm: number, mostLines: number) => wrapTo(box.right - box.left, text, mostLines, sizeMm);
  const roomFor = (sizeMm: number) => Math.max(Math.floor((box.bottom - box.top) / (sizeMm * LINE_SPACING)), 1);
  const fits = (lines: string[], sizeMm: number) =>
    lines.length <= roomFor(sizeMm) && !lines.some((words) => words.endsWith('…'));
  let sizeMm = largestMm;
  while (sizeMm > SMALLEST_TEXT_MM && !fits(wrap(sizeMm, roomFor(sizeMm) + 1), sizeMm)) sizeMm -= 0.25;
  const lines = wrap(sizeMm, roomFor(sizeMm));
  const x = align === 'middle' ? (box.left + box.right) / 2 : box.left;
  return lines.map((words, index) => {
    const middle = (box.top + box.bottom) / 2 + (index - (lines.length - 1) / 2) * sizeMm * LINE_SPACING;
    return label(pen, [x, baselineFor(middle, sizeMm)], words, align, sizeMm);
  });
}
