import { type Chain, type Draft, isTied, slopeOf, wholeOf } from './chain';
import { costWithin, penaltyWithin } from './cost';
import { chooseRadii } from './first-draft';
import { type Beam, type Lattice, roundGradients } from './lattice';

const QUICK: Beam = { steps: 1.5, bins: 8 };
const USUAL: Beam = { steps: 2.5, bins: 48 };
const WIDE: Beam = { steps: 4, bins: 250 };

/** The grades whose gradients are neither locked nor whole steps. */
export function unroundedGrades(chain: Chain, draft: Draft, { stepSlope }: Lattice): number[] {
  return [...Array(chain.last).keys()].filter((grade) => {
    const steps = slopeOf(chain, draft, grade) / stepSlope;
    return !isTied(chain, grade) && Math.abs(steps - Math.round(steps)) * stepSlope > 1e-9;
  });
}

/** Rounds the gradients from the vertex `first` on, looking more widely where that breaks more than the guide does. */
export function roundedDraft(chain: Chain, guide: Draft, lattice: Lattice, first: number, isQuick: boolean): Draft {
  const whole = wholeOf(chain);
  const search = (beam: Beam) => {
    const draft = roundGradients(chain, guide, lattice, beam, first);
    chooseRadii(chain, draft, { first, last: chain.last });
    return draft;
  };
  const draft = search(isQuick ? QUICK : USUAL);
  const missesEnd = Math.abs(draft.levelsM[chain.last] - chain.links[chain.last].heldLevelM) > 5e-5;
  if (!missesEnd && penaltyWithin(chain, draft, whole) <= 1.5 * penaltyWithin(chain, guide, whole)) return draft;
  const wider = search(isQuick ? USUAL : WIDE);
  return missesEnd || costWithin(chain, wider, whole) < costWithin(chain, draft, whole) ? wider : draft;
}
