import type { Geometry } from '../../profile/geometry';
import { narrowSlopes } from './narrow';
import { around, intersect } from './range';
import { type Relaxation, relaxationOf } from './relaxation';
import { type Section, sectionOf } from './section';
import type { Solver } from './solver';

/**
 * Where a long line is cut in two. Both sides keep their own copy of the cut grade's two heights;
 * the side behind pays `prices` for them and the side ahead is paid the same. For any one design
 * the payments cancel, so the sides' bounds add up to a true bound whatever the prices are.
 */
interface Cut {
  grade: number;
  chainageM: number;
  prices: [number, number];
}

const GRADES_PER_SECTION = { low: 5, high: 8 };
/** A cut is prepared on a window with this many grades on each side of its own. */
const WINDOW_REACH = 3;
/** Prices come from designs whose slopes are this near the incumbent's. */
const NEAR_SLOPE = 0.0002;

/** Cuts in the middle of the incumbent's longest straights, which no curve is likely to cross. */
function chooseCuts({ chainagesM, curves, slopes }: Geometry): Cut[] {
  const straights = slopes.map((_, grade) => {
    const [fromM, toM] = [chainagesM[grade], chainagesM[grade + 1]];
    const chainageM = (fromM + toM) / 2;
    const clearM = Math.min(chainageM - (curves[grade]?.endM ?? fromM), (curves[grade + 1]?.startM ?? toM) - chainageM);
    return { grade, chainageM, clearM };
  });
  const cuts: Cut[] = [];
  for (let from = 0; slopes.length - from > GRADES_PER_SECTION.high + 1; ) {
    const { grade, chainageM } = straights
      .slice(from + GRADES_PER_SECTION.low, from + GRADES_PER_SECTION.high + 1)
      .reduce((best, each) => (each.clearM > best.clearM ? each : best));
    cuts.push({ grade, chainageM, prices: [0, 0] });
    from = grade;
  }
  return cuts;
}

/** What the rows behind the cut would pay for a vertex's height. */
function priceOf({ program, rowChainagesM }: Relaxation, rowDuals: Float64Array, vertex: number, cutM: number): number {
  let price = 0;
  for (let entry = program.starts[vertex]; entry < program.starts[vertex + 1]; entry++) {
    const row = program.indices[entry];
    if (rowChainagesM[row] < cutM) price += rowDuals[row] * program.values[entry];
  }
  return price;
}

/** The cut with the prices at which neither side gains by leaving the best design on a window around it. */
function priceCut(solver: Solver, window: Section, cut: Cut, incumbent: Geometry): Cut {
  const nearSlopes = window.slopes.map((slope, grade) =>
    intersect(slope, around(incumbent.slopes[window.firstVertex + grade], NEAR_SLOPE)),
  );
  for (const slopes of [nearSlopes, window.slopes]) {
    const relaxation = relaxationOf({ ...window, slopes });
    const optimum = relaxation && solver.solve(relaxation.program).optimum;
    if (!optimum) continue;
    const price = (vertex: number) => priceOf(relaxation, optimum.rowDuals, vertex - window.firstVertex, cut.chainageM);
    return { ...cut, prices: [price(cut.grade), price(cut.grade + 1)] };
  }
  return cut;
}

/** The section between two cuts, or a cut and an end of the line, with their prices. */
function sectionBetween(line: Section, behind?: Cut, ahead?: Cut): Section {
  const section = sectionOf(line, behind?.chainageM ?? -Infinity, ahead?.chainageM ?? Infinity);
  const priceAt = (cut: Cut | undefined, index: number) => cut?.prices[section.firstVertex + index - cut.grade] ?? 0;
  const vertices = section.vertices.map((vertex, index) => ({
    ...vertex,
    price: priceAt(ahead, index) - priceAt(behind, index),
  }));
  return { ...section, vertices };
}

function windowAround(line: Section, { grade }: Cut): Section {
  const fromM = line.vertices[grade - WINDOW_REACH]?.chainageM ?? -Infinity;
  const toM = line.vertices[grade + 1 + WINDOW_REACH]?.chainageM ?? Infinity;
  return sectionOf(line, fromM, toM);
}

/**
 * The line as sections whose bounds add up, or null where no legal design exists. The slopes around
 * each cut are narrowed first, so that a section knows how far the curve beyond its end may reach.
 */
export function cutLine(
  solver: Solver,
  wide: Section,
  incumbent: Geometry,
  onCut: (fraction: number) => void,
): Section[] | null {
  const unpriced = chooseCuts(incumbent);
  const slopes = [...wide.slopes];
  const line = { ...wide, slopes };
  const cuts: Cut[] = [];
  for (const cut of unpriced) {
    const window = narrowSlopes(solver, windowAround(line, cut));
    if (!window) return null;
    for (const [grade, slope] of window.slopes.entries()) slopes[window.firstVertex + grade] = slope;
    cuts.push(priceCut(solver, window, cut, incumbent));
    onCut(cuts.length / unpriced.length);
  }
  return [...cuts, undefined].map((ahead, index) => sectionBetween(line, cuts[index - 1], ahead));
}
