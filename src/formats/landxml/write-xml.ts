import { escapeMarkup } from '../../drawing/markup';

/** Metres as a number in the file's unit. */
export type WriteLength = (lengthM: number) => string;

/** The lines of an element that holds text, or the lines of other elements. */
export function element(name: string, attributes: Record<string, string>, content: string | string[] = []): string[] {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeMarkup(value)}"`);
  const opening = `<${name}${pairs.join('')}`;
  if (typeof content === 'string') return [`${opening}>${escapeMarkup(content)}</${name}>`];
  return content.length === 0 ? [`${opening}/>`] : [`${opening}>`, ...content.map((line) => `  ${line}`), `</${name}>`];
}
