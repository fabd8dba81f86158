import { type Chain, type Draft, type Span, spanAround, wholeOf, widened } from './chain';
import { costAround, penaltyWithin } from './cost';
import { descend, withTiedVertices } from './descend';
import { type Kick, kicksAt } from './kicks';

/** Vertices in one linear program. Blocks of a fixed size keep the time in step with the length. */
const BLOCK = 12;
const BLOCK_OVERLAP = 4;
/** How many vertices each way may follow a kick that paid. */
const WAKE = 5;
/** A smaller saving does not send the search back over the neighbours. */
const NOTABLE_SAVING = 2e-4;
const MOST_ROUNDS = 6;

/** Descends, after a kick if there is one, and keeps the result if it is better. Returns the saving. */
function attempt(chain: Chain, draft: Draft, around: Span, levelStepM: number, kick?: Kick): number {
  const span = withTiedVertices(chain, around);
  const { first, last } = widened(chain, span, 1);
  const levelsM = draft.levelsM.slice(first, last + 1);
  const radiiM = draft.radiiM.slice(first, last + 1);
  const costToBeat = costAround(chain, draft, span);
  kick?.apply();
  if (
    descend(chain, draft, span, { levelStepM, costToBeat, keepsRadius: kick?.keepsRadius, isUndone: kick?.isUndone })
  ) {
    const saving = costToBeat - costAround(chain, draft, span);
    if (saving > 0) return saving;
  }
  draft.levelsM.set(levelsM, first);
  draft.radiiM.set(radiiM, first);
  return 0;
}

/** Descends on a span, block by block. */
export function sweep(chain: Chain, draft: Draft, span: Span, levelStepM: number): void {
  for (let first = span.first; ; first += BLOCK - BLOCK_OVERLAP) {
    const last = Math.min(first + BLOCK - 1, span.last);
    attempt(chain, draft, { first, last }, levelStepM);
    if (last === span.last) return;
  }
}

/** The runs of vertices within `by` of some of the given ones, which ascend. */
export function spansAround(chain: Chain, vertices: readonly number[], by: number): Span[] {
  const spans: Span[] = [];
  for (const vertex of vertices) {
    const span = spanAround(chain, vertex, by);
    const previous = spans.at(-1);
    if (previous && span.first <= previous.last + 1) previous.last = span.last;
    else spans.push(span);
  }
  return spans;
}

export const verticesOf = ({ first, last }: Span) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** The vertices that break a rule, or whose grades do. */
export function faultyVertices(chain: Chain, draft: Draft): number[] {
  if (penaltyWithin(chain, draft, wholeOf(chain)) === 0) return [];
  return verticesOf(wholeOf(chain)).filter((vertex) => penaltyWithin(chain, draft, spanAround(chain, vertex, 1)) > 0);
}

function kickPays(chain: Chain, draft: Draft, vertex: number, isThorough: boolean): boolean {
  return kicksAt(chain, draft, vertex, isThorough).some(
    (kick) => attempt(chain, draft, spanAround(chain, vertex, kick.reach), kick.levelStepM, kick) > NOTABLE_SAVING,
  );
}

/** Tries kicks at the vertices, and again around each that paid, until none does. */
export function escapeLocalOptima(chain: Chain, draft: Draft, vertices: readonly number[], isThorough: boolean): void {
  let pending = vertices;
  for (let round = 0; round < MOST_ROUNDS && pending.length > 0; round++) {
    const paid = pending.filter((vertex) => kickPays(chain, draft, vertex, isThorough));
    for (const span of spansAround(chain, paid, WAKE)) sweep(chain, draft, span, 0.002);
    pending = spansAround(chain, paid, isThorough ? 2 : 1).flatMap(verticesOf);
  }
}
