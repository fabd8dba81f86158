import type { Design, Vertex } from '../../profile/design';
import type { Job } from '../../profile/setup';
import { finish, needsExactGradients } from './finish';
import { designOf, type Line } from './knot';

export interface Watchers {
  /** Gets the best design so far, which is complete in case the search is stopped. */
  onImprove?: (design: Vertex[]) => void;
  /** From 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** Reports a search of so many `steps`, which make up `share` of the whole. */
export function streamOf(
  job: Job,
  splice: (design: Design) => Vertex[],
  { onImprove, onProgress }: Watchers,
  steps: number,
  share: number,
): { step: (line: Line | null) => void } {
  let done = 0;
  return {
    step(line) {
      if (line) onImprove?.(splice(needsExactGradients(job) ? finish(job, designOf(line), 'live') : designOf(line)));
      onProgress?.((share * ++done) / steps);
    },
  };
}
