import type { Vertex } from '../../profile/design';

export interface NsgaProgress {
  /** With windows, both numbers count through all of them. */
  generation: number;
  generations: number;
  /** The new best design, where there is one. */
  improved?: Vertex[];
}

/** How often a run reports besides the paper's method's improvements, however long the line is. */
const REPORTS = 50;
/** So that the counter of a very long run still moves. */
const LONGEST_SILENCE = 1000;

/** True about `REPORTS` times as `done` counts up to `total`, and at the end. */
export function isDue(done: number, total: number): boolean {
  return done === total || done % Math.min(Math.ceil(total / REPORTS), LONGEST_SILENCE) === 0;
}
