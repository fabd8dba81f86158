import { create } from 'zustand';
import type { Phrase } from '../../profile/phrase';

export interface NameRequest {
  title: Phrase;
  name: string;
  onName: (name: string) => void;
}

/** The frame's own dialogs. */
export const useDialogs = create<{ naming: NameRequest | null; showsShortcuts: boolean }>(() => ({
  naming: null,
  showsShortcuts: false,
}));

export function askName(naming: NameRequest): void {
  useDialogs.setState({ naming });
}
