import { firstAtLeast } from '../../profile/sorted';
import type { Section } from './section';

/** A grade with more points than this is pooled down to about as many rows. */
const ROWS_PER_GRADE = 40;

/**
 * The section with neighbouring points in pools, or null where that would not halve its rows. A pool
 * is costed and limited by the weighted mean of its lifts. That is always a relaxation, and costs the
 * same while the lifts share a sign. Only points of one grade whose two costs are in one ratio are pooled.
 */
export function pooled(section: Section): Section | null {
  const { chainagesM, raiseCosts, lowerCosts } = section.points;
  const starts = section.vertices.slice(1, -1).map(({ chainageM }) => firstAtLeast(chainagesM, chainageM));
  const weightOf = (point: number) => raiseCosts[point] + lowerCosts[point];
  const areAlike = (a: number, b: number) =>
    weightOf(a) > 0 && weightOf(b) > 0 && Math.abs(raiseCosts[a] / weightOf(a) - raiseCosts[b] / weightOf(b)) < 1e-12;
  const poolStarts: number[] = [];
  for (const [grade, start] of [0, ...starts].entries()) {
    const end = starts[grade] ?? chainagesM.length;
    const size = Math.ceil((end - start) / ROWS_PER_GRADE);
    for (let point = start, first = start; point < end; point++) {
      if (point - first >= size || !areAlike(first, point)) first = point;
      if (first === point) poolStarts.push(point);
    }
  }
  return poolStarts.length < chainagesM.length / 2 ? { ...section, poolStarts } : null;
}
