import { costAround, penaltyWithin } from './cost';
import { descend } from './descend';
import type { Draft } from './draft';
import { type Kick, kicksAt } from './kicks';
import type { PricedTrack } from './priced-track';
import { type Span, spanAround, spansAround, verticesOf, wholeOf, widened, withLockedRuns } from './span';

/** Vertices in one linear program. Blocks of a fixed size keep the time in step with the length. */
const BLOCK = 12;
const BLOCK_OVERLAP = 4;
/** How many vertices each way may follow a kick that paid. */
const WAKE = 5;
/** A smaller saving does not send the search back over the neighbours. */
const NOTABLE_SAVING = 2e-4;
const MOST_ROUNDS = 6;

/** Descends, after a kick if there is one, and keeps the result if it is better. Returns the saving. */
function attempt(track: PricedTrack, draft: Draft, around: Span, levelStepM: number, kick?: Kick): number {
  const span = withLockedRuns(track, around);
  const { first, last } = widened(track, span, 1);
  const levelsM = draft.levelsM.slice(first, last + 1);
  const radiiM = draft.radiiM.slice(first, last + 1);
  const costToBeat = costAround(track, draft, span);
  kick?.apply();
  if (
    descend(track, draft, span, { levelStepM, costToBeat, keepsRadius: kick?.keepsRadius, isUndone: kick?.isUndone })
  ) {
    const saving = costToBeat - costAround(track, draft, span);
    if (saving > 0) return saving;
  }
  draft.levelsM.set(levelsM, first);
  draft.radiiM.set(radiiM, first);
  return 0;
}

/** Block coordinate descent along a span. */
export function sweep(track: PricedTrack, draft: Draft, span: Span, levelStepM: number): void {
  for (let first = span.first; ; first += BLOCK - BLOCK_OVERLAP) {
    const last = Math.min(first + BLOCK - 1, span.last);
    attempt(track, draft, { first, last }, levelStepM);
    if (last === span.last) return;
  }
}

/** The vertices that break a rule, or whose grades do. */
export function faultyVertices(track: PricedTrack, draft: Draft): number[] {
  if (penaltyWithin(track, draft, wholeOf(track)) === 0) return [];
  return verticesOf(wholeOf(track)).filter((vertex) => penaltyWithin(track, draft, spanAround(track, vertex, 1)) > 0);
}

function kickPays(track: PricedTrack, draft: Draft, vertex: number, isThorough: boolean): boolean {
  return kicksAt(track, draft, vertex, isThorough).some(
    (kick) => attempt(track, draft, spanAround(track, vertex, kick.reach), kick.levelStepM, kick) > NOTABLE_SAVING,
  );
}

/** Iterated local search: tries kicks at the vertices, and again around each that paid, until none does. */
export function escapeLocalOptima(
  track: PricedTrack,
  draft: Draft,
  vertices: readonly number[],
  isThorough: boolean,
): void {
  let pending = vertices;
  for (let round = 0; round < MOST_ROUNDS && pending.length > 0; round++) {
    const paid = pending.filter((vertex) => kickPays(track, draft, vertex, isThorough));
    for (const span of spansAround(track, paid, WAKE)) sweep(track, draft, span, 0.002);
    pending = spansAround(track, paid, isThorough ? 2 : 1).flatMap(verticesOf);
  }
}
