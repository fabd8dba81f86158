import { composePhrase, type Phrase, phrase } from './phrase';

/** Input that cannot be used. The message names the place and the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** The message in every language; `message` is the English one. */
  readonly phrase: Phrase;

  constructor(words: Phrase) {
    super(words.en);
    this.phrase = words;
  }

  /** The same kind of error in other words. */
  reworded(words: Phrase): InputError {
    return new InputError(words);
  }
}

export function refuse(en: string, zh: string): never {
  throw new InputError(phrase(en, zh));
}

/** Runs `work` and puts `place` (a file, a key, a track) before any input error from it. */
export function atPlace<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw placeError(place, error);
  }
}

export function placeError(place: string, error: unknown): unknown {
  if (place === '' || !(error instanceof InputError)) return error;
  return error.reworded(composePhrase((language) => `${place}: ${error.phrase[language]}`));
}

export function describeError(error: unknown): Phrase {
  if (error instanceof InputError) return error.phrase;
  const detail = error instanceof Error ? error.message : String(error);
  return phrase(`Unexpected error: ${detail}`, `意外错误：${detail}`);
}
