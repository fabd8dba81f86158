import { formatFixed } from '../../../profile/units';

const NARROW_PX = 6.5;
const WIDE_PX = 11.2;
const FIRST_WIDE_CODE = 0x2000;

/** A generous estimate of a chart label's width, which spares a frame from measuring text. */
export function textWidth(text: string): number {
  let width = 0;
  for (let at = 0; at < text.length; at++) width += text.charCodeAt(at) >= FIRST_WIDE_CODE ? WIDE_PX : NARROW_PX;
  return width;
}

/** As much of `text` as fits, or nothing where that would say too little. */
export function fitText(text: string, widthPx: number): string {
  if (textWidth(text) <= widthPx) return text;
  const letters = [...text].slice(0, Math.max(widthPx / NARROW_PX, 0));
  while (letters.length > 0 && textWidth(`${letters.join('')}…`) > widthPx) letters.pop();
  return letters.length >= 3 ? `${letters.join('')}…` : '';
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
