import type { Phrase } from '../profile/phrase';
import { usePreferences } from '../store/preferences';

const IN_LANGUAGE = { en: (words: Phrase) => words.en, zh: (words: Phrase) => words.zh };

/** A function that gives a phrase in the user's language. */
export function useWords(): (words: Phrase) => string {
  return IN_LANGUAGE[usePreferences((preferences) => preferences.language)];
}
