import type { Design } from '../../profile/design';
import { type Chain, type Draft, type Span, wholeOf, widened } from './chain';
import { softenExceededLimits } from './concentrate';
import { escapeLocalOptima, faultyVertices, spansAround, sweep, verticesOf } from './improve';
import type { Lattice } from './lattice-stage';
import { rejoinedDraft, roundedDraft, unroundedGrades } from './rounding';
import { warmDraft } from './warm-start';

/** How many vertices each way are reworked around a change. */
const REACH = 3;
const REWORK_STEP_M = 0.01;
const LOOK_STEP_M = 0.0005;
/** Bounds on the work: PVIs that get kicks, points on a line that is looked over whole, and vertices rejoined. */
const MOST_KICKED = 16;
const MOST_POINTS_LOOKED_OVER = 12_000;
const MOST_REJOINED = 20;

const ascending = (vertices: number[]) => [...new Set(vertices)].sort((a, b) => a - b);

function roundedAgain(chain: Chain, draft: Draft, lattice: Lattice, reworked: Span[]): Draft {
  if (reworked.length === 0) {
    return chain.last <= MOST_REJOINED ? roundedDraft(chain, draft, lattice, 0, true) : draft;
  }
  const span = widened(chain, { first: reworked[0].first, last: reworked[reworked.length - 1].last }, 2);
  const mayRejoin = span.last < chain.last && span.last - span.first <= MOST_REJOINED;
  return (
    (mayRejoin && rejoinedDraft(chain, draft, lattice, span)) || roundedDraft(chain, draft, lattice, span.first, true)
  );
}

/** Re-optimises around what differs from an earlier design, or what that design now breaks. */
export function liveUpdate(chain: Chain, lattice: Lattice | null, start: Design): Draft {
  const { draft, changed } = warmDraft(chain, start);
  const faulty = faultyVertices(chain, draft);
  // Keeps the excess where the full fit put it, unless one limit is to yield.
  if (faulty.length > 0 && chain.overPrice === chain.underPrice) softenExceededLimits(chain, draft);
  const unrounded = lattice ? unroundedGrades(chain, draft, lattice) : [];
  const reworked = spansAround(chain, ascending([...changed, ...faulty, ...unrounded]), REACH);
  for (const span of reworked) sweep(chain, draft, span, REWORK_STEP_M);
  const nearChanges = spansAround(chain, changed, 1).flatMap(verticesOf);
  escapeLocalOptima(chain, draft, ascending([...new Set([...nearChanges, ...faulty])].slice(0, MOST_KICKED)), false);
  if (lattice) return roundedAgain(chain, draft, lattice, reworked);

  // A limit that has eased leaves no trace in `start`, so when no PVI has moved everything gets one short look.
  if (changed.length === 0 && chain.points.chainagesM.length <= MOST_POINTS_LOOKED_OVER) {
    sweep(chain, draft, wholeOf(chain), LOOK_STEP_M);
  }
  return draft;
}
