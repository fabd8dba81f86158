import type { Phrase } from '../profile/phrase';
import { usePreferences } from '../store/preferences';

const IN_LANGUAGE = { en: (words: Phrase) => words.en, zh: (words: Phrase) => words.zh };

/** A function that gives a phrase in the user's language. */
export function useWords(): (words: Phrase) => string {
  return IN_LANGUAGE[usePreferences((preferences) => preferences.language)];
}

/** `useWords` for running text, in which a line never breaks between a number and its unit. */
export function useSentences(): (words: Phrase) => string {
  const words = useWords();
  return (sentence) => words(sentence).replace(/(\d) (?=(?:[ckm]?m|m?s)\b)/g, '$1\u00a0');
}
