import { InputError } from '../profile/input-error';
import { phrase } from '../profile/phrase';
import type { InputFile } from './input-file';
import { markedEncoding } from './table/marked-encoding';

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(markedEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(phrase('this is not UTF-8 text; save it as UTF-8.', '不是 UTF-8 文本，请另存为 UTF-8。'));
  }
}

/** JSON in UTF-8 or UTF-16, as Windows editors and shells save it. */
export function readJson({ bytes }: InputFile): unknown {
  const text = decode(bytes);
  if (text.trim() === '') throw new InputError(phrase('the file is empty.', '文件为空。'));
  try {
    return JSON.parse(text);
  } catch (error) {
    const detail = (error as Error).message;
    const position = Number(/position (\d+)/.exec(detail)?.[1] ?? text.length);
    const line = /position|end of/i.test(detail) ? text.slice(0, position).split('\n').length : null;
    throw new InputError(
      phrase(
        `damaged JSON${line ? ` on line ${line}` : ''} (${detail}).`,
        `JSON 已损坏${line ? `，位于第 ${line} 行` : ''}（${detail}）。`,
      ),
    );
  }
}

const NUMBERS_PER_LINE = 10;

function isFlat(value: object): boolean {
  return Object.values(value).every((member) => member === null || typeof member !== 'object');
}

function writeValue(value: unknown, indent: string): string {
  if (value === null || typeof value !== 'object') return JSON.stringify(value) ?? 'null';
  const inner = `${indent}  `;
  const block = (open: string, lines: string[], close: string) =>
    lines.length === 0 ? open + close : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
  if (value instanceof Float64Array) {
    const lines: string[] = [];
    for (let at = 0; at < value.length; at += NUMBERS_PER_LINE)
      lines.push(value.subarray(at, at + NUMBERS_PER_LINE).join(', '));
    return block('[', lines, ']');
  }
  if (isFlat(value)) return JSON.stringify(value);
  if (Array.isArray(value))
    return block(
      '[',
      value.map((member) => writeValue(member, inner)),
      ']',
    );
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return block(
    '{',
    members.map(([key, member]) => `${JSON.stringify(key)}: ${writeValue(member, inner)}`),
    '}',
  );
}

/** JSON with one vertex, zone or short run of numbers to a line, so that it reads and diffs well. */
export function writeJson(value: unknown): string {
  return `${writeValue(value, '')}\n`;
}
