import { formatFixed } from '../../../profile/units';

const THIN = ' .,:ijlrtf';
const THIN_PX = 4;
const USUAL_PX = 7.2;
const WIDE_PX = 11.2;
const FIRST_WIDE_CODE = 0x2000;

/** Kept free at the right of the lifts, for the corridor's figures. */
export const CORRIDOR_LABEL_PX = 56;

/** A generous estimate of a chart label's width, which spares a frame from measuring text. */
export function textWidth(text: string): number {
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) >= FIRST_WIDE_CODE) width += WIDE_PX;
    else width += THIN.includes(text[at]) ? THIN_PX : USUAL_PX;
  }
  return width;
}

/** As much of `text` as fits, or nothing where that would say too little. */
export function fitText(text: string, widthPx: number): string {
  if (textWidth(text) <= widthPx) return text;
  const letters = [...text].slice(0, Math.max(widthPx / THIN_PX, 0));
  while (letters.length > 0 && textWidth(`${letters.join('')}…`) > widthPx) letters.pop();
  return letters.length >= 3 ? `${letters.join('')}…` : '';
}

/** The nearest centre to `x` that keeps a label between `left` and `right`. */
export function centredWithin({ left, right }: { left: number; right: number }, x: number, width: number): number {
  return Math.min(Math.max(x, left + width / 2), right - width / 2);
}

/** Whether a label centred on `x` clears the gutter and the chart's right edge. */
export function hasRoomAt(layout: { left: number; width: number }, x: number, width: number): boolean {
  return x - width / 2 >= layout.left - 2 && x + width / 2 <= layout.width;
}

/** The labels that do not collide, centred on `x`. Earlier ones win. */
export function placeApart<Label extends { x: number; width: number }>(labels: readonly Label[], gapPx = 6): Label[] {
  const placed: Label[] = [];
  for (const label of labels) {
    const isClear = placed.every((other) => Math.abs(other.x - label.x) >= (other.width + label.width) / 2 + gapPx);
    if (isClear) placed.push(label);
  }
  return placed;
}

/** With a plus sign for raising and a true minus for lowering. */
export function formatSigned(value: number, decimals: number): string {
  const text = formatFixed(value, decimals);
  return Number(text) > 0 ? `+${text}` : text.replace('-', '−');
}
