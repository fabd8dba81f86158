/** A row has up to four pieces, so five ends. */
const STRIDE = 5;

/**
 * A convex, piecewise linear cost on each row's value. Beyond a row's limits it rises by `penalty`
 * (the big-M method), so every basis is feasible and any start will do.
 */
export class RowCosts {
  /** Piece k runs from `ends[k]` to `ends[k + 1]`, and each row's pieces are consecutive. */
  readonly ends: Float64Array;
  readonly slopes: Float64Array;

  constructor(
    rowCount: number,
    private readonly penalty: number,
  ) {
    this.ends = new Float64Array(STRIDE * rowCount);
    this.slopes = new Float64Array(STRIDE * rowCount);
  }

  /** Within its limits the row costs `slopeBelow` a unit up to `kink`, and `slopeAbove` from there. */
  set(row: number, low: number, high: number, kink = 0, slopeBelow = 0, slopeAbove = 0): void {
    const { ends, slopes, penalty } = this;
    let piece = STRIDE * row;
    const add = (from: number, slope: number) => {
      // A piece of no length gives way to the next.
      if (piece > STRIDE * row && ends[piece - 1] >= from) piece--;
      else ends[piece] = from;
      slopes[piece++] = slope;
    };
    add(-Infinity, slopeBelow - penalty);
    add(low, slopeBelow);
    if (slopeAbove !== slopeBelow && kink < high) add(kink, slopeAbove);
    if (high < Infinity) add(high, slopeAbove + penalty);
    ends[piece] = Infinity;
  }

  /** Adds a price on each unit of the row's value. */
  tilt(row: number, price: number): void {
    for (let piece = STRIDE * row; piece < STRIDE * (row + 1); piece++) this.slopes[piece] += price;
  }

  /** At a breakpoint, the piece below it. */
  pieceAt(row: number, value: number): number {
    let piece = STRIDE * row;
    while (value > this.ends[piece + 1]) piece++;
    return piece;
  }

  /** Infinite where the row has none. */
  nearestBreakpoint(row: number, value: number): number {
    const piece = this.pieceAt(row, value);
    const below = this.ends[piece];
    const above = this.ends[piece + 1];
    return value - below < above - value ? below : above;
  }
}
