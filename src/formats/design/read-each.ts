import { InputError, placeError } from '../../profile/input-error';
import { type Phrase, phrase } from '../../profile/phrase';
import { Question } from '../question';

const MOST_DESCRIBED = 10;

export interface Readable<T> {
  /** Goes before any error, such as `ProfAlign "Main"`. */
  place: string;
  read: () => T;
}

export const describeLeftOut = ({ phrase: { en, zh } }: InputError) => phrase(`Left out ${en}`, `已略去 ${zh}`);

export function tryEach<T>(parts: readonly Readable<T>[]) {
  const found: { value: T; position: number }[] = [];
  const faults: InputError[] = [];
  parts.forEach(({ place, read }, index) => {
    try {
      found.push({ value: read(), position: index + 1 });
    } catch (error) {
      const fault = placeError(place, error);
      if (!(fault instanceof InputError) || fault instanceof Question) throw fault;
      faults.push(fault);
    }
  });
  return { found, faults };
}

/**
 * Reads a file's profiles. A damaged one is left out and the rest say so, keeping their positions;
 * with none to read, the first fault is the error.
 */
export function readEach<T extends { notes: Phrase[] }>(parts: readonly Readable<T>[]): (T & { position?: number })[] {
  const { found, faults } = tryEach(parts);
  if (faults.length === 0) return found.map(({ value }) => value);
  if (found.length === 0) throw faults[0];
  const more = faults.length - MOST_DESCRIBED;
  const leftOut = faults.slice(0, MOST_DESCRIBED).map(describeLeftOut);
  if (more > 0) leftOut.push(phrase(`${more} more profiles are left out.`, `另有 ${more} 个纵断面已略去。`));
  return found.map(({ value, position }) => ({ ...value, position, notes: [...value.notes, ...leftOut] }));
}
