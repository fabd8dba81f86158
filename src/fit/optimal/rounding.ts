import { LEVEL_TOLERANCE_M } from '../../profile/units';
import { type Chain, type Draft, isTied, slopeOf, spanAround, wholeOf } from './chain';
import { costWithin, penaltyWithin } from './cost';
import { chooseRadii } from './first-draft';
import { spansAround, verticesOf } from './improve';
import { type Beam, roundGradients } from './lattice';
import { type Lattice, missPrice } from './lattice-stage';

const QUICK: Beam = { steps: 1, bins: 6 };
const USUAL: Beam = { steps: 2.5, bins: 48 };
const WIDE: Beam = { steps: 5, bins: 160 };
/** The search widens from this many vertices each way of a place in trouble. */
const TROUBLE_REACH = 4;
const SHORT_LINE = 10;
const DEAR = 1.025;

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
    const draft = roundGradients(chain, guide, lattice, beamAt, first);
    chooseRadii(chain, draft, { first, last: chain.last });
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
