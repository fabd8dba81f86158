import type { Highs, Model } from 'highs';
import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { boundFromDuals, type LinearProgram, type ProvenBound } from './linear-program';

/** What the solver found. Only `bound` and `reducedCosts` are proven; the rest guides the search. */
export interface Solution extends ProvenBound {
  /** Null where there is no optimum. */
  optimum: { values: Float64Array; rowDuals: Float64Array } | null;
}

/** Which columns and rows are basic, in the solver's codes. */
export interface Basis {
  colStatus: Int32Array;
  rowStatus: Int32Array;
}

const ITERATIONS_PER_ROW = 50;
const OPTIONS = {
  output_flag: false,
  // Presolve would discard the starting basis and the ray that proves infeasibility.
  presolve: 'off',
  solver: 'simplex',
  // Primal simplex after a change of costs, dual otherwise.
  simplex_strategy: 0,
  // Devex: steepest-edge weights cost more to set up than these short runs take.
  simplex_dual_edge_weight_strategy: 1,
};

let loading: Promise<Highs> | undefined;

/** HiGHS, fetched on first use. A failed fetch is tried again the next time. */
export function loadHighs(): Promise<Highs> {
  loading ??= import('highs')
    .then(({ default: load }) => load())
    .catch((error) => {
      loading = undefined;
      const cause = error instanceof Error ? error.message : String(error);
      throw new InputError(
        phrase(
          `The solver for the proof could not be loaded (${cause}). The design is unaffected.`,
          `无法加载用于证明的求解器（${cause}），方案不受影响。`,
        ),
      );
    });
  return loading;
}

/** Solves one linear program after another, and checks every answer. */
export class Solver {
  private readonly highs: Highs;
  private readonly model: Model;

  constructor(highs: Highs, model: Model) {
    this.highs = highs;
    this.model = model;
    model.options.set(OPTIONS);
  }

  solve(program: LinearProgram, start?: Basis): Solution {
    const { costs, starts, indices, values, colLower, colUpper, rowLower, rowUpper } = program;
    const size = { numCols: costs.length, numRows: rowLower.length };
    const matrix = { format: 'csc' as const, ...size, starts, indices, values };
    const { status } = this.model.raw.passLp({
      ...size,
      colCost: costs,
      colLower,
      colUpper,
      rowLower,
      rowUpper,
      matrix,
    });
    if (status === this.highs.constants.status.error) return unsolved(program);
    this.model.options.set('simplex_iteration_limit', ITERATIONS_PER_ROW * size.numRows);
    if (start) this.model.raw.setBasis(start);
    return this.run(program);
  }

  /** Solves a program that differs from the last one in its costs alone. */
  solveAgain(program: LinearProgram): Solution {
    this.model.raw.changeColsCost({ kind: 'range', from: 0, to: program.costs.length - 1 }, program.costs);
    return this.run(program);
  }

  basis(): Basis {
    return this.model.getBasis();
  }

  /** HiGHS sometimes fails from an inherited basis, and then succeeds without it. */
  private run(program: LinearProgram): Solution {
    const solution = this.attempt(program);
    if (solution) return solution;
    this.model.raw.clearSolver();
    return this.attempt(program) ?? unsolved(program);
  }

  private attempt(program: LinearProgram): Solution | null {
    const { optimal, infeasible } = this.highs.constants.modelStatus;
    this.model.raw.run();
    const status = this.model.getModelStatus();
    if (status === optimal) {
      const { colValue, rowDual } = this.model.getSolution();
      return { ...boundFromDuals(program, rowDual), optimum: { values: colValue, rowDuals: rowDual } };
    }
    const ray = status === infeasible ? this.model.raw.getDualRay().value?.values : undefined;
    if (!ray) return null;
    // Without costs every solution is worth 0, so a bound above 0 shows that there is none.
    const { bound, reducedCosts } = boundFromDuals({ ...program, costs: program.costs.map(() => 0) }, ray);
    return bound > 0 ? { bound: Infinity, reducedCosts, optimum: null } : null;
  }
}

function unsolved(program: LinearProgram): Solution {
  return { ...boundFromDuals(program, new Float64Array(program.rowLower.length)), optimum: null };
}

export async function withSolver<Result>(work: (solver: Solver) => Result): Promise<Result> {
  const highs = await loadHighs();
  return highs.withModel((model) => work(new Solver(highs, model)));
}
