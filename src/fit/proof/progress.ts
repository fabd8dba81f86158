import type { Threads } from './tasks';

export interface ProofProgress {
  /** Valid by itself, and never below the one before. */
  lowerBoundM: number;
  fraction: number;
}

export interface ProofOptions {
  onProgress?: (progress: ProofProgress) => void;
  /** The result is the same with any number of them, or none. */
  threads?: Threads;
}

/** A report waits until the bound or the work has moved on by this share: each may redraw a page. */
const LEAST_STEP = 0.01;

/** Keeps the best bound so far, and reports it now and then. */
export function trackProgress({ onProgress }: ProofOptions) {
  let best = { lowerBoundM: 0, fraction: 0 };
  let reported = best;
  const update = (next: ProofProgress) => {
    best = next;
    const hasRisen = best.lowerBoundM > (1 + 5 * LEAST_STEP) * reported.lowerBoundM;
    if (!Number.isFinite(best.lowerBoundM) || !(hasRisen || best.fraction >= reported.fraction + LEAST_STEP)) return;
    reported = best;
    onProgress?.(best);
  };
  return {
    onWork: (share: number) => update({ ...best, fraction: Math.min(best.fraction + share, 1 - LEAST_STEP) }),
    onBound: (boundM: number) => update({ ...best, lowerBoundM: Math.max(boundM || 0, best.lowerBoundM) }),
    /** The proof's result: null where no legal design exists. */
    finish(boundM: number): number | null {
      const lowerBoundM = Math.max(boundM || 0, best.lowerBoundM);
      if (lowerBoundM === Infinity) return null;
      onProgress?.({ lowerBoundM, fraction: 1 });
      return lowerBoundM;
    },
  };
}
