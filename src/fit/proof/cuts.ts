import { intersect, type Range } from './range';
import { gradeLengthM, type Prices, type Section, sectionOf } from './section';

/**
 * Where a long line is cut in two. Both sides keep a copy of the cut grade, with its two vertices
 * and their curves. The side behind pays `prices` for those and the side ahead is paid the same. For
 * any one design the payments cancel, so the sides' bounds add up to a true bound whatever the
 * prices are (Lagrangian decomposition).
 */
export interface Cut {
  grade: number;
  chainageM: number;
  prices?: [Prices, Prices];
  /** What the limits allow of the slopes of the cut grade and the one on each side. */
  slopes?: readonly Range[];
}

const GRADES_PER_SECTION = { low: 4, high: 6 };
/** Each side bears this share of the cost of the cut grade's points beyond the cut, which keeps the far curve in place. */
const FAR_SHARE = 0.25;

/** For a point on the cut grade. The side ahead bears the rest. */
export const shareBehind = (cut: Cut, chainageM: number) => (chainageM < cut.chainageM ? 1 - FAR_SHARE : FAR_SHARE);

/** Cuts in the middle of the guide's longest straights, where the two sides affect each other least. */
export function chooseCuts(line: Section): Cut[] {
  const straights = line.slopes.map((_, grade) => {
    const [behind, ahead] = line.vertices.slice(grade, grade + 2);
    const lengthM = gradeLengthM(line, grade);
    const straightM = lengthM - behind.guideHalfLengthM - ahead.guideHalfLengthM;
    const alongM = Math.min(Math.max(behind.guideHalfLengthM + straightM / 2, lengthM / 10), 0.9 * lengthM);
    return { grade, chainageM: behind.chainageM + alongM, straightM };
  });
  const cuts: Cut[] = [];
  for (let from = 0; straights.length - from > GRADES_PER_SECTION.high + 2; ) {
    const { grade, chainageM } = straights
      .slice(from + GRADES_PER_SECTION.low, from + GRADES_PER_SECTION.high + 1)
      .reduce((best, each) => (each.straightM > best.straightM ? each : best));
    cuts.push({ grade, chainageM });
    from = grade;
  }
  return cuts;
}

const negated = ({ height, halfLength, offsets }: Prices): Prices => ({
  height: -height,
  halfLength: -halfLength,
  offsets: offsets.map(({ distanceM, price }) => ({ distanceM, price: -price })),
});

/** The section between two cuts, or a cut and an end of the line. */
export function sectionBetween(line: Section, behind?: Cut, ahead?: Cut): Section {
  const chainageOf = (vertex: number) => line.vertices[vertex].chainageM;
  const fromM = behind ? chainageOf(behind.grade) : -Infinity;
  const section = sectionOf(line, fromM, ahead ? chainageOf(ahead.grade + 1) : Infinity);
  const { chainagesM, raiseCosts, lowerCosts } = section.points;
  chainagesM.forEach((chainageM, point) => {
    let share = 1;
    if (behind && chainageM < chainageOf(behind.grade + 1)) share = 1 - shareBehind(behind, chainageM);
    if (ahead && chainageM >= chainageOf(ahead.grade)) share = shareBehind(ahead, chainageM);
    raiseCosts[point] *= share;
    lowerCosts[point] *= share;
  });
  const vertices = [...section.vertices];
  const slopes = [...section.slopes];
  for (const cut of [behind, ahead]) {
    if (!cut) continue;
    const grade = cut.grade - section.firstVertex;
    for (const [index, slope] of cut.slopes?.entries() ?? []) {
      slopes[grade - 1 + index] = intersect(slopes[grade - 1 + index], slope);
    }
    for (const [end, prices] of cut.prices?.entries() ?? []) {
      vertices[grade + end] = { ...vertices[grade + end], prices: cut === ahead ? prices : negated(prices) };
    }
  }
  return { ...section, vertices, slopes };
}
