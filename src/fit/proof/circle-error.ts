import { type CurveFamily, reachM } from './curve-family';
import { largestSize, multiply, type Range, smallestSize, ZERO } from './range';

/** The terms left out are at most this many times the steepest slope squared, as a share of the whole error. */
const REMAINDER = 16;

/**
 * The range of a circle's level above its parabola's, over a family, at each distance beyond the
 * PVI (negative behind it). With u = 1 − x²/H², it is −k̄Δ²xu/8 + Δ³Hu²/64 and a small remainder;
 * docs/proof.md derives it.
 */
export function circleErrorOf(family: CurveFamily): (alongM: number) => Range {
  const { sense, change, meanSlope, steepest } = family;
  const { low: shortestM, high: longestM } = family.halfLengthM;
  const [least, most] = [smallestSize(change), Math.min(largestSize(change), 2 * longestM * family.curvature.high)];
  const skew = Math.min((steepest * most) / 2, 1);
  const limitM = most * longestM * (skew / 10 + skew ** 2 / 2 + most ** 2 / 32);
  const remainderM = REMAINDER * steepest ** 2 * limitM;
  const lean = multiply(meanSlope, { low: least ** 2 / 8, high: most ** 2 / 8 });
  const endM = sense === 0 ? 0 : reachM(family);
  return (alongM) => {
    const distanceM = Math.abs(alongM);
    if (distanceM >= endM) return ZERO;
    const leastU = distanceM < shortestM ? 1 - (alongM / shortestM) ** 2 : 0;
    const mostU = distanceM < longestM ? 1 - (alongM / longestM) ** 2 : 0;
    const lowLeanM = -alongM * lean.low * (lean.low < 0 ? mostU : leastU);
    const highLeanM = -alongM * lean.high * (lean.high > 0 ? mostU : leastU);
    const leastBulgeM = (sense * least * least * least * shortestM * leastU * leastU) / 64;
    const mostBulgeM = (sense * most * most * most * longestM * mostU * mostU) / 64;
    return {
      low: Math.max(Math.min(lowLeanM, highLeanM) + Math.min(leastBulgeM, mostBulgeM) - remainderM, -limitM),
      high: Math.min(Math.max(lowLeanM, highLeanM) + Math.max(leastBulgeM, mostBulgeM) + remainderM, limitM),
    };
  };
}
