import type { Vertex } from '../../../profile/design';
import { firstAbove, firstAtLeast } from '../../../profile/sorted';
import { type Corner, cornerBetween } from './corner';
import { findStraights, type Levels, levelOnLineM, lineThrough, MISFIT_IN_ROUNDINGS, type Straight } from './straights';

/** Rough corners are good enough to show where the curves are, and so to improve the straights. */
const ROUGH_MISFITS_IN_ROUNDINGS = [8, 4];

/** Entry `n` lies before straight `n`. */
function cornersOf(levels: Levels, straights: readonly Straight[], mostRoundings: number): (Corner | null)[] {
  return straights.map((straight, index) =>
    index === 0 ? null : cornerBetween(levels, straights[index - 1], straight, mostRoundings),
  );
}

/** A run takes in the tips of the curves beside it; its line is better without them. */
function refit(levels: Levels, straight: Straight, behind: Corner | null, ahead: Corner | null): Straight {
  const first = behind ? firstAtLeast(levels.chainagesM, behind.toM) : straight.first;
  const last = ahead ? firstAbove(levels.chainagesM, ahead.fromM) - 1 : straight.last;
  return { ...straight, line: lineThrough(levels, first, last) ?? straight.line };
}

/** Grades and curves where the levels show them. Elsewhere each level is a vertex, and is counted as `loose`. */
export function recoverVertices(levels: Levels): { vertices: Vertex[]; loose: number } {
  const { chainagesM, levelsM } = levels;
  let straights = findStraights(levels);
  for (const mostRoundings of ROUGH_MISFITS_IN_ROUNDINGS) {
    const rough = cornersOf(levels, straights, mostRoundings);
    straights = straights.map((straight, index) => refit(levels, straight, rough[index], rough[index + 1] ?? null));
  }
  const corners = cornersOf(levels, straights, MISFIT_IN_ROUNDINGS);
  const vertices: Vertex[] = [];
  let loose = 0;
  const joinUp = (behind: Straight | undefined, ahead: Straight | undefined) => {
    const [first, last] = [behind?.last ?? 0, ahead?.first ?? chainagesM.length - 1];
    for (let index = first; index <= last; index++) {
      const chainage = chainagesM[index];
      const line = (index === last && ahead?.line) || (index === first && behind?.line);
      vertices.push({ chainage, elevation: line ? levelOnLineM(line, chainage) : levelsM[index], radius: null });
      if (index > 0 && index < chainagesM.length - 1) loose++;
    }
  };
  for (let index = 0; index <= straights.length; index++) {
    const corner = corners[index];
    if (corner) vertices.push(corner.pvi);
    else joinUp(straights[index - 1], straights[index]);
  }
  return { vertices, loose };
}
