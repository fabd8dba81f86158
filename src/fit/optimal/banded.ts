import { BAND } from './hinge-program';

/** Factors a symmetric positive definite matrix in place as LDLᵀ. Entry (i, i + k) is at i × BAND + k. */
export function factorBanded(matrix: Float64Array, size: number): void {
  for (let row = 0; row < size; row++) {
    const at = row * BAND;
    // A pivot lost to rounding belongs to a direction that is already pinned, so it takes no step.
    const inverse = matrix[at] > 0 ? 1 / matrix[at] : 0;
    const width = Math.min(BAND, size - row);
    for (let below = 1; below < width; below++) {
      const factor = matrix[at + below] * inverse;
      if (factor === 0) continue;
      const target = at + below * BAND - below;
      for (let column = below; column < width; column++) matrix[target + column] -= factor * matrix[at + column];
      matrix[at + below] = factor;
    }
    matrix[at] = inverse;
  }
}

/** Replaces a right-hand side with the solution. */
export function solveBanded(factored: Float64Array, size: number, vector: Float64Array): void {
  for (let row = 0; row < size; row++) {
    const width = Math.min(BAND, size - row);
    for (let below = 1; below < width; below++) vector[row + below] -= factored[row * BAND + below] * vector[row];
  }
  for (let row = size - 1; row >= 0; row--) {
    const width = Math.min(BAND, size - row);
    let value = vector[row] * factored[row * BAND];
    for (let below = 1; below < width; below++) value -= factored[row * BAND + below] * vector[row + below];
    vector[row] = value;
  }
}
