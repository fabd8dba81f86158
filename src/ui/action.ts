import type { Phrase } from '../profile/phrase';

/** Something that the user can do, for menus, shortcuts and the shortcut sheet alike. */
export interface Action {
  label: Phrase;
  /** Such as `Mod+Z` or `Shift+N`; `Mod` is Ctrl, or ⌘ on a Mac. */
  keys?: string[];
  isAvailable?: () => boolean;
  run: () => void;
}
