import type { Vertex } from '../../profile/design';

export interface Watchers {
  /** Gets the best design so far, which is complete in case the search is stopped. */
  onImprove?: (design: Vertex[]) => void;
  /** From 0 to 1. */
  onProgress?: (fraction: number) => void;
}
