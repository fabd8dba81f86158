import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import type { XmlElement } from './xml';

const DOUBLE = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

export function parseDouble(text: string): number {
  return DOUBLE.test(text) ? Number(text) : NaN;
}

export function optionalNumber({ name, attributes }: XmlElement, key: string): number | undefined {
  const text = attributes[key]?.trim();
  if (!text) return undefined;
  const value = parseDouble(text);
  if (Number.isFinite(value)) return value;
  const found = `${name} ${key}="${text.slice(0, 40)}"`;
  throw new InputError(phrase(`${found} is not a number.`, `${found} 不是数字。`));
}

export function requiredNumber(element: XmlElement, key: string): number {
  const value = optionalNumber(element, key);
  if (value !== undefined) return value;
  throw new InputError(phrase(`${element.name} has no ${key}.`, `${element.name} 缺少 ${key}。`));
}

/** The numbers in an element's text, which come in pairs of station and level. */
export function numberPairs({ name, text }: XmlElement): number[] {
  const numbers: number[] = [];
  for (const [word] of text.matchAll(/\S+/g)) {
    const value = parseDouble(word);
    if (!Number.isFinite(value)) {
      const [point, found] = [Math.floor(numbers.length / 2) + 1, word.slice(0, 40)];
      throw new InputError(
        phrase(
          `${name} is damaged: point ${point} has "${found}", which is not a number.`,
          `${name} 已损坏：第 ${point} 个点中的“${found}”不是数字。`,
        ),
      );
    }
    numbers.push(value);
  }
  if (numbers.length % 2 === 0) return numbers;
  throw new InputError(
    phrase(
      `${name} is damaged: its ${numbers.length} numbers do not make pairs of station and level.`,
      `${name} 已损坏：其中的 ${numbers.length} 个数无法组成里程、高程对。`,
    ),
  );
}
