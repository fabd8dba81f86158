import { type Branching, branch } from './branch';
import { affordableShapes, hasShrunk, narrowByCost } from './narrow';
import type { Domain } from './section';
import type { Solution, Solver } from './solver';

export interface SearchLimits {
  /** Designs that cost this much or more need no finer bound. Any value is sound: the bound never passes it. */
  cutoff: number;
  /** The search ends once the bound can rise by no more than this. */
  precision: number;
  mostNodes: number;
  /** Leaves the slopes as they are, for a program on which narrowing them costs more than it saves. */
  branchesOnly?: boolean;
  /** The scale of the lifts and of their costs, which only steer the search. */
  meanLiftM: number;
  meanCost: number;
}

/** What a part of a domain takes over from the whole. */
interface Start {
  bound: number;
  solution?: Solution;
  /** How far the bound was below the cutoff when the slopes were last narrowed. */
  narrowedGap: number;
}

interface OpenNode extends Start, Branching {
  domain: Domain;
  solution: Solution;
  isRough: boolean;
}

const MOST_FIRST_ROUNDS = 8;
/** Slopes are narrowed again once the gap is this share of what it was: at the root, in a node, and in a last node. */
const NARROW_AGAIN = { root: 0.7, node: 0.1, last: 0.5 };
/** A rise by this share of the gap is not worth branching for. */
const NEGLIGIBLE_SHARE = 0.01;
/** Narrowing takes about as long as this many nodes. */
const NODES_PER_NARROWING = 8;
/** A rough bound is within this share of the gap before it, or at first within this many times the precision. */
const ROUGHNESS = { share: 0.05, first: 100 };

/** The steps of one search. Each gives null where a domain has no design below the cutoff. */
class Search {
  nodeCount = 0;

  constructor(
    private readonly solver: Solver,
    private readonly limits: SearchLimits,
  ) {}

  /** Far from the cutoff the last digits of a bound change nothing, so it is found roughly unless it `isLast`. */
  visit(part: Domain, start: Start, isLast = false): OpenNode | null {
    const { solver } = this;
    const { cutoff, precision, meanCost } = this.limits;
    this.nodeCount++;
    if (!solver.load(part, start.solution)) return null;
    const roughness = start.bound > -Infinity ? ROUGHNESS.share * this.gapOf(start) : ROUGHNESS.first * precision;
    const isRough = !isLast && cutoff < Infinity && roughness > precision / 2;
    const own = solver.bound(isRough ? roughness : precision / 2, cutoff);
    const bound = Math.max(own, start.bound);
    if (bound >= cutoff) return null;
    const solution = solver.solution();
    const domain = {
      slopes: part.slopes,
      shapes: own > -Infinity ? affordableShapes(solver, cutoff - own) : part.shapes,
    };
    const { parts, roomToRise } = branch(solver, solution, domain, meanCost);
    return { bound, solution, narrowedGap: start.narrowedGap, parts, roomToRise, domain, isRough };
  }

  /** The whole domain, narrowed while that pays. */
  root(wide: Domain): OpenNode | null {
    let node = this.visit(wide, { bound: -Infinity, narrowedGap: Infinity });
    for (let round = 0; round < MOST_FIRST_ROUNDS && node && this.mayNarrow(node, 1); round++) {
      const before: OpenNode = node;
      node = this.narrow(before);
      if (node && !this.mayNarrow(node, NARROW_AGAIN.root) && !hasShrunk(node.domain, before.domain)) break;
    }
    return node;
  }

  /** Undefined where nothing more can raise the node's bound. */
  childrenOf(parent: OpenNode): (OpenNode | null)[] | undefined {
    const gap = this.gapOf(parent);
    const isLast = parent.roomToRise <= Math.max(this.limits.precision, gap < Infinity ? NEGLIGIBLE_SHARE * gap : 0);
    if (this.mayNarrow(parent, isLast ? NARROW_AGAIN.last : NARROW_AGAIN.node)) return [this.narrow(parent)];
    if (!isLast) return parent.parts.map((part) => this.visit(part, parent));
    return parent.isRough ? [this.visit(parent.domain, parent, true)] : undefined;
  }

  private gapOf({ bound }: Start): number {
    return this.limits.cutoff - bound;
  }

  private mayNarrow(node: OpenNode, share: number): boolean {
    const gap = this.gapOf(node);
    if (this.limits.branchesOnly) return false;
    return gap > 3 * this.limits.precision && gap < Infinity && gap <= share * node.narrowedGap;
  }

  private narrow(node: OpenNode): OpenNode | null {
    const { domain, solution, bound } = node;
    const narrowedGap = this.gapOf(node);
    this.nodeCount += NODES_PER_NARROWING;
    if (!this.solver.load(domain, solution)) return null;
    const narrowed = narrowByCost(this.solver, domain, this.limits.cutoff, narrowedGap, this.limits.meanLiftM);
    return narrowed && this.visit(narrowed, { bound, solution, narrowedGap });
  }
}

/** The part of a domain that holds its designs below the cutoff, without branching; null where there are none. */
export function narrowedRoot(solver: Solver, wide: Domain, limits: SearchLimits): Domain | null {
  return new Search(solver, limits).root(wide)?.domain ?? null;
}

/** Keeps the lowest bound last, and of equals the newest. */
function insert(open: OpenNode[], node: OpenNode): void {
  let at = open.length;
  while (at > 0 && open[at - 1].bound < node.bound) at--;
  open.splice(at, 0, node);
}

/**
 * Spatial branch and bound, lowest bound first: a lower bound on the cost of a domain's designs, or the
 * cutoff. With it comes the solution that has that bound, if any has. The first narrowing, which is most
 * of the work, may be left to a `coarse` solver, of a looser relaxation of the same designs.
 */
export function branchAndBound(solver: Solver, wide: Domain, limits: SearchLimits, coarse = solver) {
  const search = new Search(solver, limits);
  let node: OpenNode | null | undefined = new Search(coarse, limits).root(wide);
  if (node && coarse !== solver)
    node = search.visit(node.domain, { ...node, solution: { ...node.solution, active: [] } });
  const open: OpenNode[] = [];
  while (node && search.nodeCount < limits.mostNodes) {
    const children = search.childrenOf(node);
    if (!children) break;
    for (const child of children) if (child) insert(open, child);
    node = open.pop();
  }
  return { bound: node?.bound ?? limits.cutoff, solution: node?.solution };
}
