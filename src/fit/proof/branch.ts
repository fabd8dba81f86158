import { cornerOffsetM } from './bands';
import { type CurveFamily, parabolaOffsetM } from './curve-family';
import { clamp, span } from './range';
import { gradeLengthM, type Relaxation, type RelaxedPvi } from './relaxation';
import type { Section, Shape } from './section';
import type { Solution } from './solver';

/** The blend of curves that a solution of the relaxation puts at one PVI. */
interface Blend {
  pvi: RelaxedPvi;
  change: number;
  offsetsM: number[];
  /** The family with the most weight, its share, and its mean half-length. */
  family: CurveFamily;
  share: number;
  halfLengthM: number;
}

/** Two or more sections that together hold every design of another. */
export interface Branching {
  parts: Section[];
  /** An estimate of how far the bound can still rise. */
  roomToRise: number;
}

const NEGLIGIBLE_WEIGHT = 1e-7;
/** A cut stays this share of the range from either end, so that both parts shrink. */
const LEAST_PART = 0.15;

function blendAt(pvi: RelaxedPvi, values: Float64Array): Blend {
  const offsetsM = pvi.distancesM.map(() => 0);
  const used = new Map<CurveFamily, { share: number; turn: number; momentM: number }>();
  let change = 0;
  for (const { band, firstColumn } of pvi.bands) {
    const sums = used.get(band.family) ?? { share: 0, turn: 0, momentM: 0 };
    used.set(band.family, sums);
    band.corners.forEach((corner, index) => {
      const weight = values[firstColumn + index];
      if (weight < NEGLIGIBLE_WEIGHT) return;
      change += weight * corner.change;
      sums.share += weight;
      sums.turn += weight * Math.abs(corner.change);
      sums.momentM += (weight * Math.abs(corner.change) * (corner.firstM + corner.secondM)) / 2;
      pvi.distancesM.forEach((distanceM, point) => {
        offsetsM[point] += weight * cornerOffsetM(band, corner, distanceM);
      });
    });
  }
  const [family, { share, turn, momentM }] = [...used].reduce((a, b) => (b[1].share > a[1].share ? b : a));
  return { pvi, change, offsetsM, family, share, halfLengthM: turn > 0 ? momentM / turn : 0 };
}

/** How far a blend is from any one real curve, in metres of objective. */
function falsenessOf(section: Section, blend: Blend, neighbours: Blend[], rowDuals: Float64Array): number {
  const { pvi, change, offsetsM, family } = blend;
  const { sense, curvature } = family;
  const leftM = neighbours.map(
    (next) =>
      gradeLengthM(section, Math.min(pvi.vertex, next.pvi.vertex)) -
      (next.halfLengthM > 0
        ? next.halfLengthM + section.vertices[Math.min(pvi.vertex, next.pvi.vertex)].minStraightM
        : 0),
  );
  const size = sense === 0 ? change : change * sense;
  const realSize = clamp(size, family.change);
  const turning = { low: realSize / (2 * curvature.high), high: realSize / (2 * curvature.low) };
  const wantedM = sense === 0 ? 0 : clamp(blend.halfLengthM, turning);
  const halfLengthM = Math.max(Math.min(clamp(wantedM, family.halfLengthM), ...leftM), 0);
  // A change that the curve cannot make would tilt a whole grade.
  const madeSize =
    sense === 0
      ? realSize
      : clamp(realSize, { low: 2 * halfLengthM * curvature.low, high: 2 * halfLengthM * curvature.high });
  const tiltM = Math.abs(size - madeSize) * gradeLengthM(section, pvi.vertex);
  const leastWeight = section.points.reduce(
    (most, point) => Math.max(most, Math.min(point.raiseCost, point.lowerCost)),
    0,
  );
  return pvi.distancesM.reduce((sum, distanceM, index) => {
    const errorM = Math.abs(offsetsM[index] - parabolaOffsetM(change, halfLengthM, distanceM)) + pvi.slacksM[index];
    return sum + errorM * Math.max(Math.abs(rowDuals[pvi.pointRows[index]]), leastWeight);
  }, tiltM * leastWeight);
}

/** A PVI's shapes without the bands whose reduced costs alone use up the `allowance`. */
function affordableShapes(
  shapes: readonly Shape[],
  { bands }: RelaxedPvi,
  reducedCosts: Float64Array,
  allowance: number,
): Shape[] {
  const affordable = bands.filter(({ band, firstColumn }) =>
    band.corners.some((_, index) => reducedCosts[firstColumn + index] < allowance),
  );
  return shapes.flatMap((shape) => {
    const lengthsM = affordable.filter(({ band }) => band.sense === shape.sense).map(({ band }) => band.halfLengthM);
    return lengthsM.length > 0 ? [{ ...shape, halfLengthM: lengthsM.reduce(span) }] : [];
  });
}

function splitShapes(shapes: Shape[], { family, share, halfLengthM }: Blend): Shape[][] {
  const main = shapes.find(({ sense }) => sense === family.sense);
  const others = shapes.filter((shape) => shape !== main);
  if (!main || main.sense === 0 || (others.length > 0 && share < 1 - NEGLIGIBLE_WEIGHT * 10)) {
    return shapes.map((shape) => [shape]);
  }
  const { low, high } = main.halfLengthM;
  const marginM = LEAST_PART * (high - low);
  const cutM = clamp(halfLengthM, { low: low + marginM, high: high - marginM });
  return [[...others, { ...main, halfLengthM: { low, high: cutM } }], [{ ...main, halfLengthM: { low: cutM, high } }]];
}

/** Splits the PVI at which the relaxation is furthest from a real design, keeping what may cost under `cutoff`. */
export function branch(
  { section, pvis }: Relaxation,
  { bound, reducedCosts, optimum }: Solution,
  cutoff: number,
): Branching {
  if (!optimum || pvis.length === 0) return { parts: [section], roomToRise: 0 };
  const blends = pvis.map((pvi) => blendAt(pvi, optimum.values));
  const falseness = blends.map((blend, index) =>
    falsenessOf(section, blend, [blends[index - 1], blends[index + 1]].filter(Boolean), optimum.rowDuals),
  );
  const worst = blends[falseness.indexOf(Math.max(...falseness))];
  const shapes = section.shapes.map((wide, vertex) =>
    pvis[vertex - 1] ? affordableShapes(wide, pvis[vertex - 1], reducedCosts, cutoff - bound) : [],
  );
  const { vertex } = worst.pvi;
  return {
    parts: splitShapes(shapes[vertex], worst).map((part) => ({ ...section, shapes: shapes.with(vertex, part) })),
    roomToRise: falseness.reduce((sum, each) => sum + each),
  };
}
