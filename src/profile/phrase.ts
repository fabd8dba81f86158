export const LANGUAGES = ['en', 'zh'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Words for the user in every language, so that a missing translation is a type error. */
export type Phrase = Readonly<Record<Language, string>>;

export function phrase(en: string, zh: string): Phrase {
  return { en, zh };
}

/** For words that are put together from parts of the same language. */
export function composePhrase(write: (language: Language) => string): Phrase {
  return { en: write('en'), zh: write('zh') };
}

export function joinSentences(sentences: readonly Phrase[]): Phrase {
  return composePhrase((language) => sentences.map((words) => words[language]).join(language === 'zh' ? '' : ' '));
}
