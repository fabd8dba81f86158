import type { Design, Vertex } from '../../profile/design';
import type { Job } from '../../profile/setup';
import { chainOf } from './chain';
import { firstDraft } from './first-draft';
import { improve } from './improve';

export interface OptimalOptions {
  start?: Design;
  effort?: 'full' | 'live';
  optionalCurves?: boolean;
  onImprove?: (design: Vertex[]) => void;
}

export function fitOptimal(job: Job, options: OptimalOptions = {}): Vertex[] {
  const chain = chainOf(job, options.optionalCurves ?? false);
  const draft = firstDraft(chain);
  improve(chain, draft, { first: 0, last: chain.last });
  return chain.links.map(({ chainageM }, vertex) => ({
    chainage: chainageM,
    elevation: draft.levelsM[vertex],
    radius: draft.radiiM[vertex] || null,
  }));
}
