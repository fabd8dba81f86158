import { create } from 'zustand';

interface Cursor {
  /** From the chart's left; null while the pointer is elsewhere. */
  x: number | null;
  /** Where the pointer last was. It stays when the pointer leaves, for the cross-section. */
  place: { trackId: string; chainageM: number } | null;
}

/** A store of its own, so that moving the pointer redraws only what follows it. */
export const useCursor = create<Cursor>(() => ({ x: null, place: null }));
