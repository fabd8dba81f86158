import { Basis } from './basis';
import { RowCosts } from './row-costs';
import { SparseRows, SparseVector } from './sparse';

/** A column of the program, with each row at most once. */
export interface Variable {
  rows: readonly number[];
  values: readonly number[];
  cost: number;
  low: number;
  high: number;
}

/** A row that stood at a breakpoint, and its value there. */
export interface ActiveRow {
  row: number;
  value: number;
}

export const NONE = -1;
/** A row that moves less than this share of an edge's length is taken to depend on the rows already active. */
const LEAST_PIVOT = 1e-5;

/**
 * The state of the simplex method: as many rows as there are variables are active, each at a
 * breakpoint of its cost. So the basis has the size of the design, not of the survey. Each
 * variable's limits are a row of its own, after the program's.
 */
export class ActiveSet<Member extends Variable> {
  readonly costs: RowCosts;
  /** Of each row. */
  readonly values: Float64Array;
  /** Null where a place is free. */
  readonly variables: (Member | null)[] = [];
  protected readonly matrix: SparseRows;
  protected readonly basis: Basis;
  /** The piece of its cost that each row is on; for an active row, the one below it. */
  protected readonly pieces: Int32Array;
  protected readonly edgeOfRow: Int32Array;
  protected readonly rowOfEdge: Int32Array;
  /** Changes in the variables' costs that the basis has yet to follow. */
  protected readonly costChanges: SparseVector;
  private readonly freePlaces: { index: number; edge: number }[] = [];

  constructor(
    protected readonly rowCount: number,
    capacity: number,
    penalty: number,
  ) {
    const total = rowCount + capacity;
    this.costs = new RowCosts(total, penalty);
    this.values = new Float64Array(total);
    this.matrix = new SparseRows(total);
    this.basis = new Basis(capacity);
    this.pieces = new Int32Array(total);
    this.edgeOfRow = new Int32Array(total);
    this.rowOfEdge = new Int32Array(capacity);
    this.costChanges = new SparseVector(capacity);
  }

  valueAt(index: number): number {
    return this.values[this.rowCount + index];
  }

  activeRows(): ActiveRow[] {
    const active: ActiveRow[] = [];
    for (let edge = 0; edge < this.basis.size; edge++) {
      const row = this.rowOfEdge[edge];
      if (row !== NONE && row < this.rowCount) active.push({ row, value: this.values[row] });
    }
    return active;
  }

  /** The slope of each row's cost at the solution. */
  writeDuals(duals: Float64Array): void {
    const { edgeOfRow, pieces, basis, costs } = this;
    for (let row = 0; row < this.rowCount; row++) {
      duals[row] = edgeOfRow[row] === NONE ? costs.slopes[pieces[row]] : -basis.rates[edgeOfRow[row]];
    }
  }

  /** Starts afresh from these values, and moves to the breakpoints of as many of the rows as are independent. */
  start(variables: readonly Member[], startValues: readonly number[], active: readonly ActiveRow[]): void {
    const { basis, values, rowCount, costs, edgeOfRow, pieces } = this;
    basis.clear();
    this.matrix.counts.fill(0);
    edgeOfRow.fill(NONE);
    this.variables.length = 0;
    this.freePlaces.length = 0;
    for (let index = 0; index < variables.length; index++)
      this.place(variables[index], index, index, startValues[index]);
    this.sumRows();
    const moves = new Float64Array(variables.length);
    for (const { row, value } of active) {
      const breakpoint = costs.nearestBreakpoint(row, value);
      const edge = Number.isFinite(breakpoint) ? this.bestEdgeFor(row) : NONE;
      if (edge === NONE) continue;
      this.exchange(edge, row);
      moves[edge] = breakpoint - values[row];
      values[row] = breakpoint;
    }
    for (let index = 0; index < basis.size; index++) {
      if (edgeOfRow[rowCount + index] === NONE) values[rowCount + index] += basis.moveAlong(index, moves);
      this.costChanges.add(index, variables[index].cost);
    }
    this.sumRows();
    for (let row = 0; row < rowCount + basis.size; row++) {
      pieces[row] = costs.pieceAt(row, values[row]);
      if (edgeOfRow[row] === NONE) this.addRowCost(row, costs.slopes[pieces[row]]);
    }
    basis.rates.fill(0);
    basis.takeCosts(this.costChanges);
  }

  /** Adds a variable whose limits are 0 and infinity, if there is room. It is dropped once it rests at 0. */
  generate(variable: Member): void {
    const { basis, edgeOfRow } = this;
    const { index, edge } = this.freePlaces.pop() ?? { index: basis.size, edge: basis.size };
    if (index === basis.capacity) return;
    this.place(variable, index, edge, 0);
    const { rows, values } = variable;
    for (let entry = 0; entry < rows.length; entry++) {
      const row = rows[entry];
      if (edgeOfRow[row] === NONE) basis.rates[edge] += values[entry] * this.costs.slopes[this.pieces[row]];
      else basis.subtractEdge(edge, edgeOfRow[row], values[entry]);
    }
  }

  /** Adds a price on each unit of a row's value. */
  tilt(row: number, price: number): void {
    this.costs.tilt(row, price);
    if (this.edgeOfRow[row] === NONE) this.addRowCost(row, price);
    this.basis.takeCosts(this.costChanges);
  }

  protected dropUnused(): void {
    for (let index = 0; index < this.variables.length; index++) {
      const variable = this.variables[index];
      const ownRow = this.rowCount + index;
      const edge = this.edgeOfRow[ownRow];
      if (!variable || edge === NONE || variable.high < Infinity || this.values[ownRow] !== variable.low) continue;
      for (const row of variable.rows) this.matrix.remove(row, index);
      this.matrix.remove(ownRow, index);
      this.basis.close(index, edge);
      this.variables[index] = null;
      this.rowOfEdge[edge] = NONE;
      this.freePlaces.push({ index, edge });
    }
  }

  /** The row, which the basis has just measured, becomes active in place of the edge's. */
  protected exchange(edge: number, row: number): void {
    this.basis.pivot(edge);
    this.edgeOfRow[this.rowOfEdge[edge]] = NONE;
    this.edgeOfRow[row] = edge;
    this.rowOfEdge[edge] = row;
  }

  protected addRowCost(row: number, slope: number): void {
    if (slope === 0) return;
    const { variables, values, counts, width } = this.matrix;
    for (let entry = row * width, end = entry + counts[row]; entry < end; entry++) {
      this.costChanges.add(variables[entry], slope * values[entry]);
    }
  }

  /** A start may leave a variable's own row active between two breakpoints, with the same piece on both sides. */
  protected pieceAbove(row: number): number {
    const piece = this.pieces[row];
    return this.values[row] === this.costs.ends[piece + 1] ? piece + 1 : piece;
  }

  private place(variable: Member, index: number, edge: number, value: number): void {
    const { rows, values, cost, low, high } = variable;
    const ownRow = this.rowCount + index;
    let squaredLength = 0;
    for (let entry = 0; entry < rows.length; entry++) {
      this.matrix.add(rows[entry], index, values[entry]);
      squaredLength += values[entry] * values[entry];
    }
    this.matrix.add(ownRow, index, 1);
    this.variables[index] = variable;
    this.costs.set(ownRow, low, high);
    this.values[ownRow] = value;
    this.pieces[ownRow] = this.costs.pieceAt(ownRow, value);
    this.edgeOfRow[ownRow] = edge;
    this.rowOfEdge[edge] = ownRow;
    this.basis.open(index, edge, cost, squaredLength);
  }

  /** Works out the values of the rows that are not active. */
  private sumRows(): void {
    const { variables, values: entries, counts, width } = this.matrix;
    const { values, rowCount, edgeOfRow } = this;
    for (let row = 0; row < rowCount; row++) {
      if (edgeOfRow[row] !== NONE) continue;
      let sum = 0;
      for (let entry = row * width, end = entry + counts[row]; entry < end; entry++) {
        sum += entries[entry] * values[rowCount + variables[entry]];
      }
      values[row] = sum;
    }
  }

  /** Partial pivoting, among the edges of variables that are not at a limit. */
  private bestEdgeFor(row: number): number {
    const { basis, rowOfEdge } = this;
    basis.measure(this.matrix, row);
    let best = NONE;
    let most = LEAST_PIVOT ** 2;
    for (let edge = 0; edge < basis.size; edge++) {
      const size = (basis.pivots[edge] * basis.pivots[edge]) / basis.weights[edge];
      const active = rowOfEdge[edge];
      if (size <= most || active < this.rowCount) continue;
      if (this.values[active] !== 0 && this.pieceAbove(active) !== this.pieces[active]) continue;
      best = edge;
      most = size;
    }
    return best;
  }
}
