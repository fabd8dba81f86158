import { InputError } from '../../profile/input-error';
import { composePhrase, type Phrase } from '../../profile/phrase';
import type { SurveyOptions } from './options';

export interface Choice {
  value: string | number | boolean;
  label: Phrase;
}

/** A file that cannot be read without the user's word. Setting `option` settles it. */
export class SurveyQuestion extends InputError {
  readonly option: keyof SurveyOptions;
  /** Empty where the answer must be typed, as an interval must. */
  readonly choices: Choice[];

  constructor(words: Phrase, option: keyof SurveyOptions, choices: Choice[] = []) {
    super(words);
    this.option = option;
    this.choices = choices;
  }
}

export function choicesOf<Value extends string>(labels: Record<Value, Phrase>, values: readonly Value[]): Choice[] {
  return values.map((value) => ({ value, label: labels[value] }));
}

/** As `atPlace`, but a question stays one. An empty place adds nothing. */
export function askingAt<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (place === '' || !(error instanceof InputError)) throw error;
    const words = composePhrase((language) => `${place}: ${error.phrase[language]}`);
    throw error instanceof SurveyQuestion
      ? new SurveyQuestion(words, error.option, error.choices)
      : new InputError(words);
  }
}
