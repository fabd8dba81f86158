import { type Cut, shareBehind } from './cuts';
import { narrowSection } from './narrow';
import { around, intersect } from './range';
import { type Relaxation, relaxationOf } from './relaxation';
import { type Domain, type Prices, type Section, sectionOf } from './section';
import { Solver } from './solver';

/** A cut is priced on a section with this many grades on each side of its own. */
const PRICING_REACH = 3;
const NARROWING_ROUNDS = 2;
/** Prices come from designs this near the guide: in slope, and as a share of each curve's length. */
const NEAR_SLOPE = 0.0002;
const NEAR_LENGTH = 0.01;
/** Over the dearest point's cost. */
const PRICING_PRECISION_M = 1e-4;

/** The cut grade and some on each side, from a section that holds them. */
export function sectionAround(section: Section, { grade }: Cut, reach = PRICING_REACH): Section {
  const chainageOf = (vertex: number) => section.vertices[vertex - section.firstVertex]?.chainageM;
  return sectionOf(section, chainageOf(grade - reach) ?? -Infinity, chainageOf(grade + 1 + reach) ?? Infinity);
}

function nearGuide({ grades, pvis, domain }: Relaxation, nearLength: number): Domain {
  return {
    slopes: domain.slopes.map((slope, grade) => intersect(slope, around(grades[grade].guideSlope, NEAR_SLOPE))),
    shapes: domain.shapes.map((shapes, pvi) => {
      const { guideHalfLengthM } = pvis[pvi].vertex;
      if (guideHalfLengthM === 0 || nearLength === Infinity) return shapes;
      const nearM = around(guideHalfLengthM, nearLength * guideHalfLengthM);
      const curved = shapes.filter(({ sense }) => sense !== 0);
      return curved.map((shape) => ({ ...shape, halfLengthM: intersect(shape.halfLengthM, nearM) }));
    }),
  };
}

/** The duals of the best solution near the guide, or else anywhere. Null where none was found. */
export function dualsNearGuide(relaxation: Relaxation, nearLength = NEAR_LENGTH): Float64Array | null {
  const solver = new Solver(relaxation);
  for (const domain of [nearGuide(relaxation, nearLength), relaxation.domain]) {
    if (!solver.load(domain)) continue;
    solver.bound(PRICING_PRECISION_M * solver.dearestCost);
    if (solver.keepsLimits()) return solver.duals;
  }
  return null;
}

/** The side behind pays what its own curve is worth to the rows ahead, less what the rest is worth to its own rows. */
function pricesFrom({ rows, heights, pvis, grades }: Relaxation, duals: Float64Array, grade: number, cut: Cut) {
  const { firstRow, pointCount, straightRow, lengthM } = grades[grade];
  const shareOf = (row: number) =>
    row >= firstRow && row < firstRow + pointCount
      ? shareBehind(cut, rows.chainagesM[row])
      : Number(rows.chainagesM[row] < cut.chainageM);
  const pricesAt = (vertex: number, ownShare: number): Prices => {
    const { rows: entries, values } = heights[vertex];
    return {
      height: entries.reduce((sum, row, entry) => sum - shareOf(row) * duals[row] * values[entry], 0),
      halfLength: straightRow === undefined ? 0 : ((ownShare - 1) * duals[straightRow]) / lengthM,
      offsets: pvis[vertex - 1].offsets
        .map(({ distanceM, row }) => ({ distanceM, price: (ownShare - shareOf(row)) * duals[row] }))
        .filter(({ price }) => price !== 0),
    };
  };
  return [pricesAt(grade, 1), pricesAt(grade + 1, 0)] satisfies [Prices, Prices];
}

/**
 * The cut with the prices at which neither side gains by leaving the best design on the section around
 * it, and with narrowed slopes, so that each side knows the curve beyond. Null where no design exists.
 */
export function priceCut(section: Section, cut: Cut): Cut | null {
  const closest = sectionAround(section, cut, 1);
  const narrowed = narrowSection(closest, NARROWING_ROUNDS);
  if (!narrowed) return null;
  const relaxation = relaxationOf([section]);
  const duals = dualsNearGuide(relaxation);
  const first = cut.grade - 1 - closest.firstVertex;
  return {
    ...cut,
    slopes: narrowed.slopes.slice(first, first + 3),
    prices: duals ? pricesFrom(relaxation, duals, cut.grade - section.firstVertex, cut) : undefined,
  };
}
