import { create } from 'zustand';
import type { Phrase } from '../../profile/phrase';

export interface NameRequest {
  title: Phrase;
  name: string;
  onName: (name: string) => void;
}

/** The frame's own dialogs. */
export const useDialogs = create<{ naming: NameRequest | null; showsHelp: boolean; showsShortcuts: boolean }>(() => ({
  naming: null,
  showsHelp: false,
  showsShortcuts: false,
}));

export function askName(naming: NameRequest): void {
  useDialogs.setState({ naming });
}
