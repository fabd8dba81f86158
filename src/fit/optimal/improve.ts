import { type Chain, changeAt, type Draft, type Span, widened } from './chain';
import { costAround } from './cost';
import { type Descent, descend, withTiedVertices } from './descend';
import { bendOf, bestRadiusM } from './radii';

const BLOCK = 12;
const BLOCK_OVERLAP = 4;

function attempt(chain: Chain, draft: Draft, around: Span, descent: Descent, kick?: () => void): number {
  const span = withTiedVertices(chain, around);
  const { first, last } = widened(chain, span, 1);
  const levelsM = draft.levelsM.slice(first, last + 1);
  const radiiM = draft.radiiM.slice(first, last + 1);
  const before = costAround(chain, draft, span);
  kick?.();
  descend(chain, draft, span, descent);
  const saving = before - costAround(chain, draft, span);
  if (saving > 0) return saving;
  draft.levelsM.set(levelsM, first);
  draft.radiiM.set(radiiM, first);
  return 0;
}

function sweep(chain: Chain, draft: Draft, span: Span, levelStepM: number): void {
  for (let first = span.first; ; first += BLOCK - BLOCK_OVERLAP) {
    const last = Math.min(first + BLOCK - 1, span.last);
    attempt(chain, draft, { first, last }, { levelStepM });
    if (last === span.last) return;
  }
}

export function improve(chain: Chain, draft: Draft, span: Span): void {
  sweep(chain, draft, span, 0.05);
  for (let vertex = Math.max(span.first, 1); vertex <= Math.min(span.last, chain.last - 1); vertex++) {
    if (!Number.isNaN(chain.links[vertex].lockedRadiusM)) continue;
    const around = widened(chain, { first: vertex, last: vertex }, 2);
    const tryRadius = (radiusM: number) =>
      attempt(chain, draft, around, { levelStepM: 0.03 }, () => {
        draft.radiiM[vertex] = radiusM;
      });
    const bestM = bestRadiusM(chain, bendOf(chain, draft, vertex));
    if (bestM !== draft.radiiM[vertex]) tryRadius(bestM);
    if (Math.abs(Math.abs(changeAt(chain, draft, vertex)) - chain.thresholdSlope) < 0.0006) {
      tryRadius(draft.radiiM[vertex] > 0 ? 0 : chain.rules.minRadius);
    }
  }
  sweep(chain, draft, span, 0.005);
}
