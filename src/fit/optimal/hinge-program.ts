/** The most neighbouring columns that one row may span: four levels and two curves. */
export const BAND = 6;
/** Most rows span just two levels. Shorter ones are padded to this, so that the solver needs no loop for them. */
export const NARROW = 2;

/**
 * Minimise a linear cost plus hinges, weight × max(0, value + row·x), over x in [-1, 1].
 * Rows are built term by term. A hinge that cannot bend inside the box is dropped or joins the linear cost,
 * so a small step around a good design leaves few.
 */
export class HingeProgram {
  columnCount = 0;
  hingeCount = 0;
  linear = new Float64Array(64);
  /** The cost at x = 0 of the hinges that joined the linear cost. */
  constant = 0.5;
  firstColumns = new Int32Array(256);
  widths = new Int32Array(256);
  coefficients = new Float64Array(256 * BAND);
  values = new Float64Array(256);
  weights = new Float64Array(256);

  private row = new Float64Array(64);
  private rowFirst = 0;
  private rowEnd = 0;
  private rowReach = 0.5;

  reset(columnCount: number): void {
    this.newRow();
    if (columnCount >= this.linear.length) {
      this.linear = new Float64Array(2 * columnCount);
      this.row = new Float64Array(2 * columnCount);
    }
    this.linear.fill(0, 0, columnCount);
    this.columnCount = columnCount;
    this.hingeCount = 0;
    this.constant = 0;
  }

  newRow(): void {
    for (let column = this.rowFirst; column < this.rowEnd; column++) this.row[column] = 0;
    this.rowFirst = 0x3fffffff;
    this.rowEnd = 0;
    this.rowReach = 0;
  }

  /** Column -1 stands for a value that is fixed. */
  term(column: number, coefficient: number): void {
    if (column < 0) return;
    const before = this.row[column];
    this.row[column] = before + coefficient;
    this.rowReach += Math.abs(before + coefficient) - Math.abs(before);
    if (column < this.rowFirst) this.rowFirst = column;
    if (column >= this.rowEnd) this.rowEnd = column + 1;
  }

  /** Charges `weight` for each unit by which `value` plus the row is above 0. */
  chargeAbove(value: number, weight: number): void {
    if (value > -this.rowReach) this.charge(1, value, weight);
  }

  chargeBelow(value: number, weight: number): void {
    if (value < this.rowReach) this.charge(-1, -value, weight);
  }

  /** Charges both ways with one hinge. */
  chargeEitherWay(value: number, weightAbove: number, weightBelow: number): void {
    if (value >= this.rowReach) {
      this.addLinear(weightAbove, value);
    } else {
      this.addLinear(-weightBelow, value);
      this.chargeAbove(value, weightAbove + weightBelow);
    }
  }

  /** Keeps a column in [-1, 1] with hinges too stiff for `pull`. */
  confine(column: number, pull: number): void {
    this.newRow();
    this.term(column, 1);
    this.addHinge(1, -1, pull);
    this.addHinge(-1, -1, pull);
  }

  private charge(sign: number, value: number, weight: number): void {
    if (value >= this.rowReach) this.addLinear(sign * weight, sign * value);
    else this.addHinge(sign, value, weight);
  }

  private addLinear(weight: number, value: number): void {
    this.constant += weight * value;
    for (let column = this.rowFirst; column < this.rowEnd; column++) this.linear[column] += weight * this.row[column];
  }

  private addHinge(sign: number, value: number, weight: number): void {
    if (this.hingeCount === this.values.length) this.grow();
    const hinge = this.hingeCount++;
    const width = Math.max(this.rowEnd - this.rowFirst, NARROW);
    for (let at = 0; at < width; at++) this.coefficients[hinge * BAND + at] = sign * this.row[this.rowFirst + at];
    this.firstColumns[hinge] = this.rowFirst;
    this.widths[hinge] = width;
    this.values[hinge] = value;
    this.weights[hinge] = weight;
  }

  private grow(): void {
    const doubled = <List extends Float64Array | Int32Array>(list: List, Type: new (length: number) => List) => {
      const larger = new Type(2 * list.length);
      larger.set(list);
      return larger;
    };
    this.firstColumns = doubled(this.firstColumns, Int32Array);
    this.widths = doubled(this.widths, Int32Array);
    this.coefficients = doubled(this.coefficients, Float64Array);
    this.values = doubled(this.values, Float64Array);
    this.weights = doubled(this.weights, Float64Array);
  }
}
