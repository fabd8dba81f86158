import { seededRandom } from '../../profile/random';
import { stepString } from './step-values';

const GUID_DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$';
const GUID_LENGTH = 22;

export const UNSET = '$';

export const stepList = (values: readonly string[]) => `(${values.join(',')})`;

/** The entities of a file. Attributes are given as STEP text, and each call returns a reference. */
export interface StepWriter {
  add(type: string, ...attributes: string[]): string;
  /** An `IfcRoot`: adds a GlobalId and no owner history, before its name, description and other attributes. */
  addRooted(type: string, words: { name?: string; description?: string }, ...attributes: string[]): string;
  lines: string[];
}

/** GlobalIds follow from `identity`, so that the same content always gives the same file. */
export function createStepWriter(identity: string): StepWriter {
  let seed = 0;
  for (let index = 0; index < identity.length; index++) seed = Math.imul(seed ^ identity.charCodeAt(index), 0x01000193);
  const random = seededRandom(seed);
  // The first digit holds only 2 of the 128 bits.
  const digit = (_: unknown, index: number) => GUID_DIGITS[Math.floor(random() * (index === 0 ? 4 : 64))];
  const lines: string[] = [];
  const add = (type: string, ...attributes: string[]) => {
    lines.push(`#${lines.length + 1}=${type}${stepList(attributes)};`);
    return `#${lines.length}`;
  };
  return {
    lines,
    add,
    addRooted(type, { name, description }, ...attributes) {
      const guid = Array.from({ length: GUID_LENGTH }, digit).join('');
      const words = [name, description].map((text) => (text === undefined ? UNSET : stepString(text)));
      return add(type, `'${guid}'`, UNSET, ...words, ...attributes);
    },
  };
}
