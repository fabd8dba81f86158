import { create } from 'zustand';
import type { Design } from '../profile/design';
import type { Phrase } from '../profile/phrase';

/** A design that the chart shows but the project does not hold: a run's best so far, or a replay. */
export interface Preview {
  trackId: string;
  label: Phrase;
  vertices: Design;
}

export const usePreview = create<{ preview: Preview | null }>(() => ({ preview: null }));
