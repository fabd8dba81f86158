import type { Design } from '../../profile/design';
import { softenExceededLimits } from './concentrate';
import type { Draft } from './draft';
import { escapeLocalOptima, faultyVertices, sweep } from './improve';
import type { Lattice } from './lattice-stage';
import type { PricedTrack } from './priced-track';
import { rejoinedDraft, roundedDraft, unroundedGrades } from './rounding';
import { type Span, spansAround, verticesOf, wholeOf, widened } from './span';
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

function roundedAgain(track: PricedTrack, draft: Draft, lattice: Lattice, reworked: Span[]): Draft {
  if (reworked.length === 0) {
    return track.last <= MOST_REJOINED ? roundedDraft(track, draft, lattice, 0, true) : draft;
  }
  const span = widened(track, { first: reworked[0].first, last: reworked[reworked.length - 1].last }, 2);
  const mayRejoin = span.last < track.last && span.last - span.first <= MOST_REJOINED;
  return (
    (mayRejoin && rejoinedDraft(track, draft, lattice, span)) || roundedDraft(track, draft, lattice, span.first, true)
  );
}

/** Re-optimises around what differs from an earlier design, or what that design now breaks. */
export function liveUpdate(track: PricedTrack, lattice: Lattice | null, start: Design): Draft {
  const { draft, changed } = warmDraft(track, start);
  const faulty = faultyVertices(track, draft);
  // Keeps the excess where the full fit put it, unless one limit is to yield.
  if (faulty.length > 0 && !track.hasYieldingLimits) softenExceededLimits(track, draft);
  const unrounded = lattice ? unroundedGrades(track, draft, lattice) : [];
  const reworked = spansAround(track, ascending([...changed, ...faulty, ...unrounded]), REACH);
  for (const span of reworked) sweep(track, draft, span, REWORK_STEP_M);
  const nearChanges = spansAround(track, changed, 1).flatMap(verticesOf);
  escapeLocalOptima(track, draft, ascending([...new Set([...nearChanges, ...faulty])].slice(0, MOST_KICKED)), false);
  if (lattice) return roundedAgain(track, draft, lattice, reworked);

  // A limit that has eased leaves no trace in `start`, so when no PVI has moved everything gets one short look.
  if (changed.length === 0 && track.points.chainagesM.length <= MOST_POINTS_LOOKED_OVER) {
    sweep(track, draft, wholeOf(track), LOOK_STEP_M);
  }
  return draft;
}
