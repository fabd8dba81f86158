import { LENGTH_TOLERANCE_M } from '../../profile/units';
import { type Curve, type CurveFamily, nearestIn, offsetM, takenM } from './curve-family';
import { clamp, scale } from './range';
import type { Relaxation } from './relaxation';
import type { Domain, Shape } from './section';
import { familyFor, type Solution, type Solver } from './solver';

/** The curves that a solution puts at one PVI, and the one real curve that is most like them. */
interface Blend {
  parts: Solution['curves'];
  change: number;
  family: CurveFamily;
  /** The weight of the curves that are not of that family. */
  strayWeight: number;
  real: Curve;
}

const NEGLIGIBLE_WEIGHT = 1e-7;
/** A split stays this share of the range from either end, so that both parts shrink. */
const LEAST_PART = 0.3;

function blendOf(parts: Solution['curves'], families: readonly CurveFamily[]): Blend {
  const weights = families.map(() => 0);
  let change = 0;
  let size = 0;
  let momentM = 0;
  for (const { curve, weight } of parts) {
    weights[families.indexOf(familyFor(families, curve))] += weight;
    change += weight * curve.change;
    size += weight * Math.abs(curve.change);
    momentM += weight * Math.abs(curve.change) * curve.halfLengthM;
  }
  const most = Math.max(...weights);
  const family = families[Math.max(weights.indexOf(most), 0)];
  const { sense, curvature } = family;
  const turningM = { low: Math.abs(change) / (2 * curvature.high), high: Math.abs(change) / (2 * curvature.low) };
  const halfLengthM = sense === 0 || size === 0 ? 0 : clamp(momentM / size, turningM);
  return { parts, change, family, strayWeight: 1 - most, real: nearestIn(family, { sense, change, halfLengthM }) };
}

/** The half-length of a PVI's real curve, less what it overlaps its neighbours' by. */
function fittingLengthM({ grades, pvis }: Relaxation, pvi: number, blends: readonly Blend[]): number {
  const { behind } = pvis[pvi];
  const overlapsM = [pvi - 1, pvi + 1].map((next, side) => {
    const { lengthM, minStraightM, straightRow } = grades[behind + side];
    if (straightRow === undefined) return 0;
    const takenByM = ({ family, real }: Blend) => takenM(family, real.halfLengthM, minStraightM);
    return takenByM(blends[pvi]) + takenByM(blends[next]) - lengthM - LENGTH_TOLERANCE_M;
  });
  return Math.max(blends[pvi].real.halfLengthM - Math.max(...overlapsM, 0), 0);
}

/** An estimate of what the real curve would cost more than the blend. */
function falsenessOf(solver: Solver, pvi: number, blends: readonly Blend[], typicalCost: number): number {
  const { duals, relaxation } = solver;
  const { offsets, behind } = relaxation.pvis[pvi];
  const { parts, change, family, real: wanted } = blends[pvi];
  const { sense } = wanted;
  const halfLengthM = fittingLengthM(relaxation, pvi, blends);
  const made = sense === 0 ? wanted.change : clamp(wanted.change, scale(family.curvature, 2 * sense * halfLengthM));
  const real = { sense, halfLengthM, change };
  // A change that the curve cannot make would tilt a whole grade.
  let falseness = Math.abs(change - made) * relaxation.grades[behind].lengthM * typicalCost;
  let gain = 0;
  let endM = halfLengthM;
  for (const { curve } of parts) endM = Math.max(endM, curve.halfLengthM);
  for (const { distanceM, row, factor, price } of offsets) {
    if (distanceM >= endM) break;
    let missM = offsetM(real, distanceM);
    for (const { curve, weight } of parts) missM -= weight * offsetM(curve, distanceM);
    gain += (factor * duals[row] + price) * missM;
    if (factor === 0) continue;
    // A miss costs more than its dual says once it takes the row past a breakpoint.
    falseness += (Math.abs(duals[row]) + typicalCost) * Math.max(Math.abs(missM) - solver.freedomOf(row), 0);
  }
  return falseness + Math.abs(gain);
}

function splitShapes(shapes: readonly Shape[], { family, strayWeight, real }: Blend): Shape[][] {
  const main = shapes.find(({ sense }) => sense === family.sense);
  const others = shapes.filter((shape) => shape !== main);
  if (!main || main.sense === 0 || (others.length > 0 && strayWeight > NEGLIGIBLE_WEIGHT)) {
    return shapes.map((shape) => [shape]);
  }
  const { low, high } = main.halfLengthM;
  const marginM = LEAST_PART * (high - low);
  const splitM = clamp(real.halfLengthM, { low: low + marginM, high: high - marginM });
  return [
    [...others, { ...main, halfLengthM: { low, high: splitM } }],
    [{ ...main, halfLengthM: { low: splitM, high } }],
  ];
}

/** Two or more domains that together hold every design of another. */
export interface Branching {
  parts: Domain[];
  /** An estimate of how far the bound can still rise. */
  roomToRise: number;
}

/** Splits the PVI at which the solver's solution is furthest from a real design. */
export function branch(solver: Solver, { curves }: Solution, domain: Domain, typicalCost: number): Branching {
  const { families } = solver.restriction;
  if (families.length === 0) return { parts: [domain], roomToRise: 0 };
  const partsByPvi = families.map((): Solution['curves'] => []);
  for (const part of curves) if (part.weight > NEGLIGIBLE_WEIGHT) partsByPvi[part.pvi].push(part);
  const blends = partsByPvi.map((parts, pvi) => blendOf(parts, families[pvi]));
  const falseness = blends.map((_, pvi) => falsenessOf(solver, pvi, blends, typicalCost) || 0);
  const worst = falseness.indexOf(Math.max(...falseness));
  return {
    parts: splitShapes(domain.shapes[worst], blends[worst]).map((part) => ({
      slopes: domain.slopes,
      shapes: domain.shapes.map((shapes, pvi) => (pvi === worst ? part : shapes)),
    })),
    roomToRise: falseness.reduce((sum, each) => sum + each),
  };
}
