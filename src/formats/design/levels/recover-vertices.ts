import type { Vertex } from '../../../profile/design';
import { firstAbove, firstAtLeast } from '../../../profile/sorted';
import { type Corner, cornerBetween } from './corner';
import { findStraights, type Levels, levelOnLineM, lineThrough, type Straight } from './straights';

const REFITS = 2;

/** Entry `n` lies before straight `n`. */
function cornersOf(levels: Levels, straights: readonly Straight[]): (Corner | null)[] {
  return straights.map((straight, index) =>
    index === 0 ? null : cornerBetween(levels, straights[index - 1], straight),
  );
}

/** A run takes in the tips of the curves beside it; its line is better without them. */
function refit(levels: Levels, straight: Straight, behind: Corner | null, ahead: Corner | null): Straight {
  const first = behind ? firstAtLeast(levels.chainagesM, behind.toM) : straight.first;
  const last = ahead ? firstAbove(levels.chainagesM, ahead.fromM) - 1 : straight.last;
  return { ...straight, line: lineThrough(levels, first, last) ?? straight.line };
}

/** The line of a straight's middle half, for a first guess at curves whose tips have tilted the whole. */
function trimmed(levels: Levels, straight: Straight): Straight {
  const quarter = (straight.last - straight.first) >> 2;
  return { ...straight, line: lineThrough(levels, straight.first + quarter, straight.last - quarter) ?? straight.line };
}

function fitCorners(levels: Levels): { straights: Straight[]; corners: (Corner | null)[] } {
  let straights = findStraights(levels);
  const guessed = cornersOf(
    levels,
    straights.map((straight) => trimmed(levels, straight)),
  );
  let corners = cornersOf(levels, straights).map((corner, index) => corner ?? guessed[index]);
  for (let round = 0; round < REFITS; round++) {
    straights = straights.map((straight, index) => refit(levels, straight, corners[index], corners[index + 1] ?? null));
    corners = cornersOf(levels, straights);
  }
  return { straights, corners };
}

/** Grades and curves where the levels show them. Elsewhere each level is a vertex, and is counted as `loose`. */
export function recoverVertices(levels: Levels): { vertices: Vertex[]; loose: number } {
  const { chainagesM, levelsM } = levels;
  const { straights, corners } = fitCorners(levels);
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
