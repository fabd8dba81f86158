import { ActiveSet, NONE, type Variable } from './active-set';
import { MinHeap } from './min-heap';
import { SparseVector } from './sparse';

/** Over the dearest row's cost: the penalty for passing a limit, and the least saving that is worth a step. */
export const PENALTY = 1e5;
const LEAST_SAVING = 1e-7;
/** A row that moves less than this share of an edge's length does not move at all, but for rounding. */
const LEAST_SPEED = 1e-10;
const STEPS_PER_VARIABLE = 40;

/**
 * The primal simplex method for a sum of piecewise linear costs, as Barrodale and Roberts use it for
 * least absolute deviations: a step frees one active row, and passes every breakpoint that it pays to pass.
 */
export class Simplex<Member extends Variable> extends ActiveSet<Member> {
  /** Each row's speed along the edge being followed. */
  private readonly speeds: SparseVector;
  private readonly breakpoints: MinHeap;

  constructor(
    rowCount: number,
    capacity: number,
    private readonly dearestCost: number,
  ) {
    super(rowCount, capacity, PENALTY * dearestCost);
    this.speeds = new SparseVector(rowCount + capacity);
    this.breakpoints = new MinHeap(rowCount + capacity);
  }

  /** False where it gave up: the limit on steps ends any cycling. */
  optimise(): boolean {
    let stepsLeft = STEPS_PER_VARIABLE * this.basis.size;
    while (stepsLeft > 0 && this.step()) stepsLeft--;
    this.dropUnused();
    return stepsLeft > 0;
  }

  /** Follows the steepest edge downhill, if there is one. */
  private step(): boolean {
    const { rowOfEdge, pieces } = this;
    const { rates, weights, size } = this.basis;
    const { slopes } = this.costs;
    let steepest = (LEAST_SAVING * this.dearestCost) ** 2;
    let best = NONE;
    let sign = 0;
    for (let edge = 0; edge < size; edge++) {
      const row = rowOfEdge[edge];
      if (row === NONE) continue;
      const below = rates[edge] + slopes[pieces[row]];
      const rate = below > 0 ? below : Math.min(rates[edge] + slopes[this.pieceAbove(row)], 0);
      if (!(rate * rate > steepest * weights[edge])) continue;
      steepest = (rate * rate) / weights[edge];
      best = edge;
      sign = rate > 0 ? -1 : 1;
    }
    if (best !== NONE) this.follow(best, sign);
    return best !== NONE;
  }

  /** Also gives the edge its true length. */
  private measureSpeeds(edge: number, sign: number): void {
    const { speeds, basis } = this;
    speeds.clear();
    for (let index = 0; index < basis.size; index++) {
      const move = sign * basis.moveOf(index, edge);
      const variable = this.variables[index];
      if (move === 0 || !variable) continue;
      speeds.addTimes(variable.rows, variable.values, move);
      speeds.add(this.rowCount + index, move);
    }
    const { values, indices, count } = speeds;
    let squaredLength = 0;
    for (let at = 0; at < count; at++) squaredLength += values[indices[at]] * values[indices[at]];
    basis.weights[edge] = squaredLength;
  }

  /** Lists the next breakpoint of each row that moves, by the distance to it. */
  private listBreakpoints(edge: number): void {
    const { breakpoints, pieces, values, edgeOfRow } = this;
    const { keys, items } = breakpoints;
    const { ends } = this.costs;
    const { indices, values: speeds, count } = this.speeds;
    const leastSpeed = LEAST_SPEED * Math.sqrt(this.basis.weights[edge]);
    let size = 0;
    for (let at = 0; at < count; at++) {
      const row = indices[at];
      const speed = speeds[row];
      if (edgeOfRow[row] !== NONE || Math.abs(speed) <= leastSpeed) continue;
      keys[size] = (ends[speed > 0 ? pieces[row] + 1 : pieces[row]] - values[row]) / speed;
      items[size++] = row;
    }
    breakpoints.order(size);
  }

  /** The long step: on to the breakpoint at which the cost stops falling, whose row becomes active. */
  private follow(edge: number, sign: number): void {
    const { basis, breakpoints, pieces, values, edgeOfRow } = this;
    const { slopes, ends } = this.costs;
    const { indices, values: speeds } = this.speeds;
    let row = this.rowOfEdge[edge];
    if (sign > 0) pieces[row] = this.pieceAbove(row);
    edgeOfRow[row] = NONE;
    this.addRowCost(row, slopes[pieces[row]]);
    this.measureSpeeds(edge, sign);
    this.listBreakpoints(edge);

    let rate = sign * (basis.rates[edge] + slopes[pieces[row]]);
    let distance = 0;
    let end = values[row];
    while (rate < 0 && breakpoints.size > 0 && breakpoints.keys[0] < Infinity) {
      row = breakpoints.items[0];
      distance = Math.max(breakpoints.keys[0], 0);
      const ahead = speeds[row] > 0 ? 1 : 0;
      const piece = pieces[row];
      const next = piece + 2 * ahead - 1;
      end = ends[piece + ahead];
      rate += (slopes[next] - slopes[piece]) * speeds[row];
      pieces[row] = next;
      this.addRowCost(row, slopes[next] - slopes[piece]);
      breakpoints.keys[0] = (ends[next + ahead] - values[row]) / speeds[row];
      breakpoints.sink(0);
    }
    for (let at = 0, { count } = this.speeds; at < count; at++) {
      if (edgeOfRow[indices[at]] === NONE) values[indices[at]] += distance * speeds[indices[at]];
    }
    this.addRowCost(row, -slopes[pieces[row]]);
    values[row] = end;
    pieces[row] = this.costs.pieceAt(row, end);
    basis.takeCosts(this.costChanges);
    basis.measure(this.matrix, row);
    this.exchange(edge, row);
  }
}
