import { seededRandom } from '../../profile/random';
import { stepString } from './step-values';

const GUID_DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$';
const GUID_LENGTH = 22;
/** One 32-bit hash for each, to fill a GlobalId's 128 bits. */
const HASH_MULTIPLIERS = [0x01000193, 0x85ebca6b, 0xc2b2ae35, 0x9e3779b1];

export const UNSET = '$';

export const stepList = (values: readonly string[]) => `(${values.join(',')})`;

/** The entities of a file. Attributes are given as STEP text, and each call returns a reference. */
export interface StepWriter {
  add(type: string, ...attributes: string[]): string;
  /** An `IfcRoot`: adds a GlobalId and no owner history, before its name, description and other attributes. */
  addRooted(type: string, words: { name?: string; description?: string }, ...attributes: string[]): string;
  /** A writer to the same file for one part of it, whose GlobalIds no change to another part disturbs. */
  part(name: string): StepWriter;
  lines: string[];
}

function globalIdOf(identity: string): string {
  const randoms = HASH_MULTIPLIERS.map((multiplier) => {
    let seed = multiplier;
    for (let index = 0; index < identity.length; index++) {
      seed = Math.imul(seed ^ (seed >>> 15) ^ identity.charCodeAt(index), multiplier);
    }
    return seededRandom(seed);
  });
  // The first digit holds only 2 of the 128 bits.
  const digit = (_: unknown, index: number) =>
    GUID_DIGITS[Math.floor(randoms[index % randoms.length]() * (index === 0 ? 4 : 64))];
  return Array.from({ length: GUID_LENGTH }, digit).join('');
}

/** A GlobalId follows from `path`, the entity's type and its number among those, so a revised design keeps it. */
export function createStepWriter(path: readonly string[], lines: string[] = []): StepWriter {
  const counts = new Map<string, number>();
  const add = (type: string, ...attributes: string[]) => {
    lines.push(`#${lines.length + 1}=${type}${stepList(attributes)};`);
    return `#${lines.length}`;
  };
  return {
    lines,
    add,
    part: (name) => createStepWriter([...path, name], lines),
    addRooted(type, { name, description }, ...attributes) {
      counts.set(type, (counts.get(type) ?? 0) + 1);
      const guid = globalIdOf(JSON.stringify([...path, type, counts.get(type)]));
      const words = [name, description].map((text) => (text === undefined ? UNSET : stepString(text)));
      return add(type, `'${guid}'`, UNSET, ...words, ...attributes);
    },
  };
}
