import type { Language } from '../../profile/phrase';

/** A page of the docs, as `scripts/manual.ts` builds it. */
export interface ManualPage {
  /** From the project's root. A place in the manual is this, or a heading's id, which adds `#` and an anchor. */
  path: string;
  name: string;
  /** The heading that it stands under in the contents. */
  part: string;
  language: Language;
  html: string;
  sections: { id: string; name: string }[];
}
