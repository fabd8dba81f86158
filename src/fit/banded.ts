/**
 * Factors a symmetric positive definite band matrix in place as LDLᵀ, which needs no pivoting.
 * Each row has `band` entries from the diagonal rightwards: entry (i, i + k) is at i × band + k.
 * An unknown whose diagonal is infinite, or whose pivot is lost to rounding, is held: it solves to 0.
 */
export function factorBanded(matrix: Float64Array, size: number, band: number): void {
  for (let row = 0; row < size; row++) {
    const at = row * band;
    const inverse = matrix[at] > 0 ? 1 / matrix[at] : 0;
    const width = Math.min(band, size - row);
    for (let below = 1; below < width; below++) {
      const factor = matrix[at + below] * inverse;
      if (factor !== 0) {
        const target = at + below * band - below;
        for (let column = below; column < width; column++) matrix[target + column] -= factor * matrix[at + column];
      }
      matrix[at + below] = factor;
    }
    matrix[at] = inverse;
  }
}

/** Replaces a right-hand side with the solution. */
export function solveBanded(factored: Float64Array, size: number, band: number, vector: Float64Array): void {
  for (let row = 0; row < size; row++) {
    const width = Math.min(band, size - row);
    for (let below = 1; below < width; below++) vector[row + below] -= factored[row * band + below] * vector[row];
  }
  for (let row = size - 1; row >= 0; row--) {
    const width = Math.min(band, size - row);
    let value = vector[row] * factored[row * band];
    for (let below = 1; below < width; below++) value -= factored[row * band + below] * vector[row + below];
    vector[row] = value;
  }
}
