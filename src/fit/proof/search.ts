import { type Branching, branch } from './branch';
import { type Relaxation, relaxationOf } from './relaxation';
import type { Section } from './section';
import type { Basis, Solver } from './solver';

interface SearchLimits {
  /** Designs that cost this much or more need no finer bound. */
  cutoff: number;
  /** The search ends once the bound can rise by no more than this. */
  precision: number;
  mostNodes: number;
}

interface OpenNode extends Branching {
  bound: number;
  basis?: Basis;
}

/** The parent's basis for the heights, lifts and rows; the corners differ, so the solver completes it. */
function inherit(basis: Basis, { program, pvis }: Relaxation): Basis {
  const colStatus = new Int32Array(program.costs.length);
  colStatus.set(basis.colStatus.subarray(0, pvis[0]?.bands[0].firstColumn));
  return { colStatus, rowStatus: basis.rowStatus };
}

/**
 * Branch and bound, lowest bound first. Yields rising lower bounds on the cost of the section's
 * designs, one for each step, with the share of the nodes used; Infinity where it has no design.
 */
export function* risingBounds(
  solver: Solver,
  section: Section,
  limits: SearchLimits,
): Generator<{ bound: number; fraction: number }> {
  const { cutoff, precision, mostNodes } = limits;
  const open: OpenNode[] = [];
  let parent: OpenNode | undefined = { parts: [section], roomToRise: Infinity, bound: -Infinity };
  let nodes = 0;
  while (parent && parent.roomToRise > precision && nodes < mostNodes) {
    for (const part of parent.parts) {
      nodes++;
      const relaxation = relaxationOf(part);
      if (!relaxation) continue;
      const solution = solver.solve(relaxation.program, parent.basis && inherit(parent.basis, relaxation));
      const bound = Math.max(solution.bound, parent.bound);
      if (bound >= cutoff) continue;
      open.push({
        ...branch(relaxation, solution, cutoff),
        bound,
        basis: solution.optimum ? solver.basis() : undefined,
      });
    }
    parent = open.sort((a, b) => b.bound - a.bound).pop();
    yield { bound: parent?.bound ?? cutoff, fraction: Math.min(nodes / mostNodes, 1) };
  }
}
