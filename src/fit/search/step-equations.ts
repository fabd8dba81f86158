import { factorBanded, solveBanded } from '../banded';

/** A residual touches a vertex, the one before it, and the chainage and level of the next: eight unknowns in a row. */
export const BAND = 8;

/** The normal equations of a Gauss–Newton step. The storage is reused, since a search sets up some million of them. */
export class StepEquations {
  private size = 0;
  private matrix = new Float64Array(0);
  /** The derivative of the cost by each unknown; after `solve`, the amount to subtract from each. */
  vector = new Float64Array(0);

  reset(size: number): void {
    this.size = size;
    if (this.vector.length < size) {
      this.matrix = new Float64Array(2 * size * BAND);
      this.vector = new Float64Array(2 * size);
    }
    this.matrix.fill(0, 0, size * BAND);
    this.vector.fill(0, 0, size);
  }

  /** Adds to the entry in `row`, `offset` places to the right of the diagonal. An infinite diagonal fixes its unknown. */
  add(row: number, offset: number, value: number): void {
    this.matrix[row * BAND + offset] += value;
  }

  /** Adds a residual with these derivatives by the unknowns from `first` on, and the cost's slope and curvature in it. */
  addResidual(first: number, derivatives: Float64Array, force: number, stiffness: number): void {
    const { matrix, vector } = this;
    for (let a = 0; a < BAND; a++) {
      if (derivatives[a] === 0) continue;
      vector[first + a] += force * derivatives[a];
      const scaled = stiffness * derivatives[a];
      const start = (first + a) * BAND - a;
      for (let b = a; b < BAND; b++) matrix[start + b] += scaled * derivatives[b];
    }
  }

  solve(): void {
    factorBanded(this.matrix, this.size, BAND);
    solveBanded(this.matrix, this.size, BAND, this.vector);
  }
}
