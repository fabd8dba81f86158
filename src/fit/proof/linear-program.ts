import type { Range } from './range';

/** Minimise costs · x within the columns' and rows' limits. The matrix is stored by columns. */
export interface LinearProgram {
  costs: Float64Array;
  colLower: Float64Array;
  colUpper: Float64Array;
  rowLower: Float64Array;
  rowUpper: Float64Array;
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
}

export interface ProvenBound {
  /** No solution costs less. Infinite where there is no solution. */
  bound: number;
  /** Each unit by which a column rises above its lower limit adds at least this to the bound. */
  reducedCosts: Float64Array;
}

/** Relative to the terms summed; thousands of times the rounding error of one operation. */
const ROUNDING_MARGIN = 1e-12;

/**
 * Weak duality: any multipliers of the rows give a bound, and good ones give a good bound. So
 * nothing rests on the solver's tolerances, or on its being right.
 */
export function boundFromDuals(program: LinearProgram, rowDuals: Float64Array): ProvenBound {
  const { costs, colLower, colUpper, rowLower, rowUpper, starts, indices, values } = program;
  const limitOf = (row: number) => (rowDuals[row] > 0 ? rowLower[row] : rowUpper[row]);
  const duals = rowDuals.map((dual, row) => (Number.isFinite(dual * limitOf(row)) ? dual : 0));
  let bound = 0;
  let size = 0;
  duals.forEach((dual, row) => {
    if (dual === 0) return;
    bound += dual * limitOf(row);
    size += Math.abs(dual * limitOf(row));
  });
  const reducedCosts = new Float64Array(costs.length);
  for (let column = 0; column < costs.length; column++) {
    let reduced = costs[column];
    let columnSize = Math.abs(reduced);
    for (let entry = starts[column]; entry < starts[column + 1]; entry++) {
      const term = duals[indices[entry]] * values[entry];
      reduced -= term;
      columnSize += Math.abs(term);
    }
    reducedCosts[column] = reduced;
    if (reduced === 0) continue;
    const value = reduced > 0 ? colLower[column] : colUpper[column];
    bound += reduced * value;
    size += columnSize * Math.abs(value);
  }
  bound -= ROUNDING_MARGIN * size;
  return { bound: Number.isNaN(bound) ? -Infinity : bound, reducedCosts };
}

/** Collects rows, then columns one at a time. */
export class ProgramBuilder {
  private readonly costs: number[] = [];
  private readonly colLower: number[] = [];
  private readonly colUpper: number[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts: number[] = [];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];
  private readonly lastEntries: number[] = [];

  get columnCount(): number {
    return this.costs.length;
  }

  addRow({ low, high }: Range): number {
    this.lastEntries.push(-1);
    this.rowLower.push(low);
    return this.rowUpper.push(high) - 1;
  }

  addToLimits(row: number, { low, high }: Range): void {
    this.rowLower[row] += low;
    this.rowUpper[row] += high;
  }

  addColumn(cost: number, { low, high }: Range): void {
    this.costs.push(cost);
    this.colLower.push(low);
    this.colUpper.push(high);
    this.starts.push(this.indices.length);
  }

  /** To the column added last. Entries in the same row add up. */
  addEntry(row: number, value: number): void {
    if (value === 0) return;
    if (this.lastEntries[row] >= this.starts[this.starts.length - 1]) {
      this.values[this.lastEntries[row]] += value;
    } else {
      this.lastEntries[row] = this.indices.push(row) - 1;
      this.values.push(value);
    }
  }

  build(): LinearProgram {
    return {
      costs: new Float64Array(this.costs),
      colLower: new Float64Array(this.colLower),
      colUpper: new Float64Array(this.colUpper),
      rowLower: new Float64Array(this.rowLower),
      rowUpper: new Float64Array(this.rowUpper),
      starts: new Int32Array([...this.starts, this.indices.length]),
      indices: new Int32Array(this.indices),
      values: new Float64Array(this.values),
    };
  }
}
