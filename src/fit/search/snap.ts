import { LENGTH_TOLERANCE_M } from '../../profile/units';
import { radiiFor } from '../problem/limits';
import { isFound } from './draft';
import { isGrade, type Space } from './space';
import type { TrialVertex } from './trial-vertex';

/** A choice of place for a vertex, with the cheapest choices for the vertices before it. */
interface Choice {
  chainageM: number;
  cost: number;
  previous: Choice | null;
}

/** Any amount of moving is better than a grade that is too short or a PVI in a zone. */
const BREACH_COST = 1e9;

function placesFor({ grid }: Space, vertex: TrialVertex): number[] {
  if (!vertex.moves) return [vertex.chainageM];
  const placesM = grid
    .placesAround(vertex.chainageM, 2)
    .filter((placeM) => placeM >= vertex.fromM && placeM <= vertex.toM);
  const { homeM } = vertex.freedom;
  if (homeM !== null) placesM.push(homeM);
  return placesM;
}

/** Moving a sharp PVI costs more, and most of all towards something that its curve would then overlap. */
function costOfMoving({ grid }: Space, vertex: TrialVertex, toM: number): number {
  const moveM = toM - vertex.chainageM;
  const change = Math.abs(vertex.change);
  const roomM = Math.min(vertex.roomBehindM + moveM, vertex.roomAheadM - moveM);
  const overlapM =
    vertex.tangentM > 0 ? Math.max((radiiFor(vertex.limits, vertex.change).leastM * change) / 2 - roomM, 0) : 0;
  const inZone = toM === vertex.freedom.homeM && !grid.isClear(toM);
  return (moveM * moveM + 100 * overlapM * overlapM) * (change + 1e-4) + (inZone ? BREACH_COST : 0);
}

/**
 * Moves the vertices to the nearest places on the grid that leave each grade its length and a point, by the Viterbi
 * algorithm. False if none do.
 */
export function snapToGrid(space: Space, vertices: readonly TrialVertex[]): boolean {
  const last = vertices.length - 1;
  let choices: Choice[] = [{ chainageM: vertices[0].chainageM, cost: 0, previous: null }];
  for (let index = 1; index <= last; index++) {
    const shortestM =
      index === 1 || index === last ? 0 : vertices[index - 1].gradeLimits.minLengthM - LENGTH_TOLERANCE_M / 2;
    const isFixed = !vertices[index - 1].moves && !vertices[index].moves;
    // Given PVIs may be too close beyond mending, but a found one never is.
    const shortCost = isFound(vertices[index - 1]) || isFound(vertices[index]) ? Infinity : BREACH_COST;
    const next: Choice[] = [];
    for (const chainageM of placesFor(space, vertices[index])) {
      const choice: Choice = { chainageM, cost: Infinity, previous: null };
      for (const previous of choices) {
        const lengthM = chainageM - previous.chainageM;
        const cost = previous.cost + (lengthM < shortestM ? shortCost : 0);
        if (cost >= choice.cost || (!isFixed && !isGrade(space, previous.chainageM, chainageM))) continue;
        choice.cost = cost;
        choice.previous = previous;
      }
      choice.cost += costOfMoving(space, vertices[index], chainageM);
      if (choice.previous) next.push(choice);
    }
    if (next.length === 0) return false;
    choices = next;
  }
  let choice: Choice | null = choices[0];
  for (let index = last; choice?.previous; index--, choice = choice.previous) {
    const vertex = vertices[index];
    if (vertex.levelMoves) vertex.levelM += (vertex.slope - vertex.change / 2) * (choice.chainageM - vertex.chainageM);
    vertex.chainageM = choice.chainageM;
  }
  return true;
}
