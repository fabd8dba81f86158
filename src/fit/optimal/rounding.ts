import { LEVEL_TOLERANCE_M } from '../../profile/units';
import { type Chain, type Draft, isTied, type Span, slopeOf, spanAround, wholeOf } from './chain';
import { costWithin, penaltyWithin } from './cost';
import { spansAround, verticesOf } from './improve';
import { type Beam, draftAlong, searchPaths } from './lattice';
import { type Lattice, missPrice, SAME_LEVEL_M } from './lattice-stage';

const QUICK: Beam = { steps: 1, bins: 6 };
const REJOINING: Beam = { steps: 1.2, bins: 24 };
/** Its widest bin is just under a millimetre, the grid that levels fall on with steps of 0.1‰ and 10 m. */
const USUAL: Beam = { steps: 2.5, bins: 52 };
const WIDE: Beam = { steps: 5, bins: 160 };
/** The search widens from this many vertices each way of a place in trouble. */
const TROUBLE_REACH = 4;
const SHORT_LINE = 10;
const DEAR = 1.025;
const REJOINS_TRIED = 6;

/** The grades whose gradients are neither locked nor whole steps. */
export function unroundedGrades(chain: Chain, draft: Draft, { stepSlope }: Lattice): number[] {
  return [...Array(chain.last).keys()].filter((grade) => {
    const steps = slopeOf(chain, draft, grade) / stepSlope;
    return !isTied(chain, grade) && Math.abs(steps - Math.round(steps)) * stepSlope > 1e-9;
  });
}

/** The vertices whose held level the steps did not reach. */
function missedVertices(chain: Chain, draft: Draft, lattice: Lattice): number[] {
  const missM = Math.abs(draft.levelsM[chain.last] - chain.links[chain.last].heldLevelM);
  return [...unroundedGrades(chain, draft, lattice), ...(missM > LEVEL_TOLERANCE_M ? [chain.last] : [])];
}

/** Rounds the gradients from the vertex `first` on, and looks more widely wherever that alone breaks a rule. */
export function roundedDraft(chain: Chain, guide: Draft, lattice: Lattice, first: number, isQuick: boolean): Draft {
  const whole = wholeOf(chain);
  const [beam, widerBeam] = isQuick ? [QUICK, USUAL] : [USUAL, WIDE];
  const search = (beamAt: (vertex: number) => Beam) => {
    const span = { first, last: chain.last };
    const cheapest = searchPaths(chain, guide, lattice, span, beamAt).reduce((a, b) => (b.cost < a.cost ? b : a));
    const draft = draftAlong(chain, guide, span, cheapest);
    return { draft, missed: missedVertices(chain, draft, lattice) };
  };
  const usual = search(() => beam);
  const isFaulty = (draft: Draft, vertex: number, by: number) =>
    penaltyWithin(chain, draft, spanAround(chain, vertex, by)) > 0;
  // A short line can afford the wide search, which may find a cheaper shape than the guide's.
  const isDear =
    !isQuick &&
    chain.last <= SHORT_LINE &&
    costWithin(chain, usual.draft, whole) > DEAR * costWithin(chain, guide, whole);
  const troubled = verticesOf(whole).filter(
    (vertex) =>
      isDear || usual.missed.includes(vertex) || (isFaulty(usual.draft, vertex, 1) && !isFaulty(guide, vertex, 2)),
  );
  if (troubled.length === 0) return usual.draft;

  const nearTrouble = new Set(spansAround(chain, troubled, TROUBLE_REACH).flatMap(verticesOf));
  const wider = search((vertex) => (nearTrouble.has(vertex) ? widerBeam : beam));
  const costOf = ({ draft, missed }: typeof usual) =>
    costWithin(chain, draft, whole) + missed.length * missPrice(chain);
  return (costOf(wider) < costOf(usual) ? wider : usual).draft;
}

/** Rounds a span and joins the rest of the line, already rounded, at nearly its old level. Null where that is illegal. */
export function rejoinedDraft(chain: Chain, guide: Draft, lattice: Lattice, span: Span): Draft | null {
  const whole = wholeOf(chain);
  const shiftM = ({ levelM }: { levelM: number }) => Math.abs(levelM - guide.levelsM[span.last]);
  const mayShift = chain.links.slice(span.last).every(({ heldLevelM }) => Number.isNaN(heldLevelM));
  const [cheapest] = searchPaths(chain, guide, lattice, span, () => REJOINING)
    .filter((arrival) => mayShift || shiftM(arrival) < SAME_LEVEL_M)
    .sort((a, b) => shiftM(a) - shiftM(b))
    .slice(0, REJOINS_TRIED)
    .map((arrival) => draftAlong(chain, guide, span, arrival))
    .map((draft) => ({ draft, cost: costWithin(chain, draft, whole) }))
    .sort((a, b) => a.cost - b.cost);
  if (!cheapest || missedVertices(chain, cheapest.draft, lattice).length > 0) return null;
  return penaltyWithin(chain, cheapest.draft, whole) === 0 ? cheapest.draft : null;
}
