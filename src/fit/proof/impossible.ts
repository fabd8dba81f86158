import { branchAndBound } from './branch-and-bound';
import { narrowByLimits } from './narrow';
import { type Coupling, relaxationOf } from './relaxation';
import { type Section, withoutCosts } from './section';
import { Solver } from './solver';

/** Without costs every design is worth 0, so a bound above 0 shows that there is none (Farkas' lemma). */
const LIMITS = { cutoff: Number.MIN_VALUE, precision: 1e-4, mostNodes: 200, meanLiftM: 0.01, meanCost: 1 };

/** True only where it is proven that no designs keep the sections' limits and the couplings between them. */
export function isImpossible(sections: readonly Section[], couplings: readonly Coupling[] = []): boolean {
  const solver = new Solver(relaxationOf(sections.map(withoutCosts), couplings));
  const domain = narrowByLimits(solver);
  return !domain || branchAndBound(solver, domain, LIMITS).bound > 0;
}
