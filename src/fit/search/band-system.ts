/** The furthest that a non-zero entry lies from the diagonal. */
const BAND = 7;
const ROW = BAND + 1;

/** The normal equations of a weighted least-squares step, with a banded matrix. The storage is reused. */
export class BandSystem {
  private size = 0;
  /** Row by row, from the diagonal rightwards. */
  private matrix = new Float64Array(0);
  /** The derivative of the cost by each unknown; after `solve`, the amount to subtract from each. */
  vector = new Float64Array(0);

  reset(size: number): void {
    this.size = size;
    // The padding lets every row be a full band wide.
    const padded = size + ROW;
    if (this.vector.length < padded) {
      this.matrix = new Float64Array(2 * padded * ROW);
      this.vector = new Float64Array(2 * padded);
    }
    this.matrix.fill(0, 0, padded * ROW);
    this.vector.fill(0, 0, padded);
  }

  /** Adds to the entry in `row`, `offset` places to the right of the diagonal. An infinite diagonal holds its unknown. */
  add(row: number, offset: number, value: number): void {
    this.matrix[row * ROW + offset] += value;
  }

  /** Adds a residual with these derivatives by the unknowns from `first` on, and the cost's slope and curvature in it. */
  addResidual(first: number, derivatives: Float64Array, force: number, stiffness: number): void {
    const { matrix, vector } = this;
    for (let a = 0; a < ROW; a++) {
      if (derivatives[a] === 0) continue;
      vector[first + a] += force * derivatives[a];
      const scaled = stiffness * derivatives[a];
      const start = (first + a) * ROW - a;
      for (let b = a; b < ROW; b++) matrix[start + b] += scaled * derivatives[b];
    }
  }

  /** Gaussian elimination, which needs no pivoting since the matrix is positive definite. */
  solve(): void {
    const { matrix, vector, size } = this;
    for (let row = 0; row < size; row++) {
      const start = row * ROW;
      const inverse = 1 / matrix[start];
      if (inverse === 0) continue;
      for (let a = 1; a < ROW; a++) {
        const factor = matrix[start + a] * inverse;
        if (factor === 0) continue;
        vector[row + a] -= factor * vector[row];
        const target = start + a * ROW - a;
        for (let b = a; b < ROW; b++) matrix[target + b] -= factor * matrix[start + b];
      }
    }
    for (let row = size - 1; row >= 0; row--) {
      let rest = vector[row];
      for (let a = 1; a < ROW; a++) rest -= matrix[row * ROW + a] * vector[row + a];
      vector[row] = rest / matrix[row * ROW];
    }
  }
}
