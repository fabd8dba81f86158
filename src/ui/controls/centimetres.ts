/** Without binary noise: 7 cm is 0.07 m, not 0.07000000000000001. */
export const metresFromCm = (lengthCm: number): number => Number((lengthCm / 100).toPrecision(14));
