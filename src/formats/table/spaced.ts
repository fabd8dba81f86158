import type { Splitter } from './delimited';
import { isValue } from './numbers';
import { readHeading } from './vocabulary';

interface Span {
  from: number;
  to: number;
}

interface Word extends Span {
  text: string;
}

const GLUED = [
  '"[^"]*"',
  // K537 + 980, km 537.98 and an equation with spaces around its sign
  String.raw`(?:(?:km|pk|d?k|sta\.?) (?=\d))?(?:\S*\d ?[+＋] {1,2}(?=\d)|\S*\d [+＋](?=\d{3}\b\S* +\S))?\S+(?: ?= ?\S+)?`,
];
const UNIT_AFTER = String.raw`(?: (?:[(（[][^\s)）\]]{1,12}[)）\]]|(?:(?:in |en )?(?:[kcm]?m|ft)|bk|ah|\d+(?:\.\d+)?(?:ch|yds?))(?!\S)))?`;
const WORD = new RegExp(`(?:${GLUED.join('|')})${UNIT_AFTER}`, 'gi');
const ONLY_NUMBERS = /^[\d\s.,-]*$/;
const LONGEST_ALIGNED_LINE = 2000;

function wordsOf(line: string): Word[] {
  // A header often stands behind a comment sign, and "km m level" is three headings.
  const uncommented = line.replace(/^\s*(?:#|\/\/) (?=\D*$)/, (sign) => ' '.repeat(sign.length));
  const isSimple = ONLY_NUMBERS.test(line) || /(?:^|\s)km m\s/i.test(line) || line.length > LONGEST_ALIGNED_LINE;
  return Array.from(uncommented.matchAll(isSimple ? /\S+/g : WORD), ({ 0: text, index }) => ({
    text: text.replace(/^"(.*)"$/, '$1').trim(),
    from: index,
    to: index + text.length,
  }));
}

/** The stretches that words cover, between the gutters that are blank in every line. */
function spansOf(rows: readonly Word[][]): Span[] {
  const spans: Span[] = [];
  for (const { from, to } of rows.flat().sort((a, b) => a.from - b.from)) {
    const last = spans.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else spans.push({ from, to });
  }
  return spans;
}

/** Each word goes to the column that it overlaps most. Undefined if two values, or words well apart, would share one. */
function byPosition(words: readonly Word[], spans: readonly Span[]): string[] | undefined {
  const cells = spans.map(() => '');
  for (const [at, { text, from, to }] of words.entries()) {
    const overlaps = spans.map((span) => Math.min(to, span.to) - Math.max(from, span.from));
    const column = overlaps.indexOf(Math.max(...overlaps));
    const isApart = cells[column] !== '' && from - words[at - 1].to > 1;
    if (isApart || (isValue(cells[column]) && isValue(text))) return undefined;
    cells[column] = `${cells[column]} ${text}`.trim();
  }
  return cells;
}

/** "Point No Rail level" is two headings: a word joins the one before unless it names another kind of column. */
function joinedHeadings(words: readonly string[]): string[] {
  const kindOf = (text: string) => readHeading(text).role?.replace(/left|right|design/, 'level');
  const headings: string[] = [];
  for (const word of words) {
    const last = headings.at(-1);
    const joins = last !== undefined && (!kindOf(word) || (kindOf(word) === kindOf(last) && !last.includes(' ')));
    headings.push(joins ? `${headings.pop()} ${word}` : word);
  }
  return headings;
}

/** Splits at spaces. Where the sample's columns line up, position tells which cell of a short row is empty. */
export function spacedSplitter(sample: readonly string[]): Splitter {
  const lines = sample.filter((line) => line.length <= LONGEST_ALIGNED_LINE);
  const rows = lines.map(wordsOf).filter((words) => words.filter(({ text }) => isValue(text)).length >= 2);
  // Titles hold numbers too, so the first rows have no say where there are plenty.
  const body = rows.slice(Math.min(Math.floor(rows.length / 4), 10), rows.length > 20 ? -3 : undefined);
  const spans = spansOf(body);
  const isPadded = lines.some((line) => /\d\s\s+\S|^\s+\S/.test(line));
  // Ragged lines leave chance gutters, and so more spans than any line has words.
  const isAligned =
    isPadded &&
    spans.length > 1 &&
    body.some((words) => words.length >= spans.length) &&
    body.every((words) => byPosition(words, spans));
  const width = isAligned ? spans.length : (body[0]?.length ?? 0);
  return (line) => {
    const numbers = ONLY_NUMBERS.test(line) ? line.match(/\S+/g) : null;
    if (numbers?.length === width) return numbers;
    const words = wordsOf(line);
    const texts = words.map(({ text }) => text);
    if (words.length === width || words.length === 0 || line.length > LONGEST_ALIGNED_LINE) return texts;
    const isText = !texts.some(isValue);
    const phrases = line.trim().split(/\s\s+|\t/);
    if (isText && (phrases.length === width || (!isAligned && phrases.length > 1))) return phrases;
    const headings = isText ? joinedHeadings(texts) : [];
    return headings.length === width ? headings : (isAligned && byPosition(words, spans)) || texts;
  };
}
