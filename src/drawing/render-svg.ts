import { escapeMarkup } from './markup';
import { type PaperSize, toMicron } from './paper';
import type { Pen } from './pens';
import type { Circle, Label, Line, Point, Shape } from './shapes';
import { hasKnownWidth, widthEms } from './text-width';

export const FONT_FAMILY =
  "Arial, 'Liberation Sans', Helvetica, 'Microsoft YaHei', 'PingFang SC', 'Noto Sans CJK SC', sans-serif";

const SHEET_GAP_MM = 10;

const pair = ([x, y]: Point) => `${toMicron(x)} ${toMicron(y)}`;

const pathData = ({ points, closed }: Line) => `M${points.map(pair).join(' ')}${closed ? 'Z' : ''}`;

function circleElement({ centre: [x, y], radiusMm }: Circle): string {
  return `<circle cx="${toMicron(x)}" cy="${toMicron(y)}" r="${toMicron(radiusMm)}"/>`;
}

function textElement({ at, text, sizeMm, align, upwards }: Label): string {
  const place = upwards
    ? `transform="translate(${pair(at)}) rotate(-90)"`
    : `x="${toMicron(at[0])}" y="${toMicron(at[1])}"`;
  const anchor = align === 'start' ? '' : ` text-anchor="${align}"`;
  // Without Arial the fallback font may be wider, and would run into its neighbours.
  const width = hasKnownWidth(text)
    ? ` textLength="${toMicron(widthEms(text) * sizeMm)}" lengthAdjust="spacingAndGlyphs"`
    : '';
  return `<text ${place} font-size="${toMicron(sizeMm)}"${anchor}${width}>${escapeMarkup(text)}</text>`;
}

function layerElement({ layer, colour, widthMm, dashMm }: Pen, shapes: readonly Shape[]): string {
  const path = shapes.flatMap((shape) => (shape.kind === 'line' ? pathData(shape) : [])).join('');
  const circles = shapes.flatMap((shape) => (shape.kind === 'circle' ? circleElement(shape) : [])).join('');
  const texts = shapes.flatMap((shape) => (shape.kind === 'label' ? textElement(shape) : []));
  const dashes = dashMm ? ` stroke-dasharray="${dashMm.join(' ')}"` : '';
  const strokes = `${path && `<path d="${path}"/>`}${circles}`;
  const stroked = strokes && `<g fill="none" stroke="${colour}" stroke-width="${widthMm}"${dashes}>${strokes}</g>`;
  return [`<g data-layer="${layer}" fill="${colour}">${stroked}`, ...texts, '</g>'].join('\n');
}

/** A group for each pen. Only presentation attributes are used, which no content security policy forbids. */
export function svgElements(shapes: readonly Shape[]): string {
  const layers = new Map<Pen, Shape[]>();
  for (const shape of shapes) {
    const layer = layers.get(shape.pen) ?? [];
    layers.set(shape.pen, layer);
    layer.push(shape);
  }
  const groups = [...layers].map(([pen, drawn]) => layerElement(pen, drawn)).join('\n');
  return `<g font-family="${FONT_FAMILY}" text-rendering="geometricPrecision" stroke-linejoin="round">\n${groups}\n</g>`;
}

/** Sheets one below another, at true size. Only one sheet's shapes are held at a time. */
export function renderSvg(
  sheets: Iterable<readonly Shape[]>,
  { width, height }: PaperSize,
  title: string,
  language: string,
): string {
  const groups = Array.from(sheets, (shapes, index) => {
    const paper = `<rect width="${width}" height="${height}" fill="#ffffff"/>`;
    const place = `translate(0 ${index * (height + SHEET_GAP_MM)})`;
    return `<g data-sheet="${index + 1}" transform="${place}">${paper}\n${svgElements(shapes)}\n</g>`;
  });
  const totalMm = groups.length * (height + SHEET_GAP_MM) - SHEET_GAP_MM;
  const size = `width="${width}mm" height="${totalMm}mm" viewBox="0 0 ${width} ${totalMm}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" xml:lang="${language}">`,
    `<title>${escapeMarkup(title)}</title>`,
    ...groups,
    '</svg>\n',
  ].join('\n');
}
