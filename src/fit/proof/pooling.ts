import { type Geometry, levelAtM } from '../../profile/geometry';
import { firstFrom, type Section, type SectionPoint } from './section';

const MOST_POINTS_PER_GRADE = 90;
const WINDOWS_PER_GRADE = 10;
/** On each side of no lift, the points of a window fall into this many pools. */
const POOLS_PER_SIGN = 2;

const costsTheSame = (a: SectionPoint, b: SectionPoint) => a.raiseCost === b.raiseCost && a.lowerCost === b.lowerCost;

function poolWindow(points: readonly SectionPoint[], guide: Geometry): SectionPoint[] {
  const lifts = points.map((point) => ({ point, liftM: levelAtM(guide, point.chainageM) - point.elevationM }));
  const least = (measure: (lift: (typeof lifts)[number]) => number) =>
    lifts.reduce((best, each) => (measure(each) < measure(best) ? each : best));
  // The points most likely to hold the best design in place keep their own rows.
  const single = new Set([
    least(({ liftM }) => Math.abs(liftM)),
    least(({ point, liftM }) => liftM - point.liftM.low),
    least(({ point, liftM }) => point.liftM.high - liftM),
  ]);
  const poolOf = new Map<SectionPoint, number>();
  for (const raised of [true, false]) {
    const side = lifts
      .filter((lift) => !single.has(lift) && costsTheSame(lift.point, points[0]) && lift.liftM > 0 === raised)
      .sort((a, b) => a.liftM - b.liftM);
    const size = Math.ceil(side.length / POOLS_PER_SIGN);
    for (const [rank, { point }] of side.entries()) poolOf.set(point, side[rank - (rank % size)].point.pool);
  }
  return points.map((point) => ({ ...point, pool: poolOf.get(point) ?? point.pool }));
}

/**
 * Pools the points of densely surveyed grades, so that the programs stay small. A pool is costed
 * and limited by the sum of its lifts: always a relaxation, and exact while they share a sign.
 * The guide only chooses which points go together.
 */
export function poolPoints(line: Section, guide: Geometry): Section {
  const starts = line.vertices.slice(0, -1).map(({ chainageM }) => firstFrom(line.points, chainageM));
  const points = starts.flatMap((start, grade) => {
    const onGrade = line.points.slice(start, starts[grade + 1]);
    if (onGrade.length <= MOST_POINTS_PER_GRADE) return onGrade;
    const edge = (window: number) => Math.round((window * onGrade.length) / WINDOWS_PER_GRADE);
    return Array.from({ length: WINDOWS_PER_GRADE }, (_, window) =>
      poolWindow(onGrade.slice(edge(window), edge(window + 1)), guide),
    ).flat();
  });
  return { ...line, points };
}
