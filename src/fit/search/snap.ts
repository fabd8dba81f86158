import { LENGTH_TOLERANCE_M } from '../../profile/units';
import { type Ground, isGrade } from './ground';
import type { Joint } from './joint';
import { isFound } from './knot';

/** A choice of place for a joint, with the cheapest choices for the joints before it. */
interface Choice {
  chainageM: number;
  cost: number;
  previous: Choice | null;
}

/** Any amount of moving is better than a grade that is too short or a PVI in a zone. */
const BREACH_COST = 1e9;

function placesFor({ grid }: Ground, joint: Joint): number[] {
  if (!joint.moves) return [joint.chainageM];
  const placesM = grid
    .placesAround(joint.chainageM, 2)
    .filter((placeM) => placeM >= joint.fromM && placeM <= joint.toM);
  const { homeM } = joint.freedom;
  if (homeM !== null) placesM.push(homeM);
  return placesM;
}

/** Moving a sharp PVI costs more, and most of all towards something that its curve would then overlap. */
function costOfMoving({ grid, rules }: Ground, joint: Joint, toM: number): number {
  const moveM = toM - joint.chainageM;
  const change = Math.abs(joint.turn);
  const roomM = Math.min(joint.roomBehindM + moveM, joint.roomAheadM - moveM);
  const overlapM = joint.reachM > 0 ? Math.max((rules.minRadius * change) / 2 - roomM, 0) : 0;
  const inZone = toM === joint.freedom.homeM && !grid.isClear(toM);
  return (moveM * moveM + 100 * overlapM * overlapM) * (change + 1e-4) + (inZone ? BREACH_COST : 0);
}

/** Moves the joints to the nearest places on the grid that leave each grade its length and a point. False if none do. */
export function snapToGrid(ground: Ground, joints: readonly Joint[]): boolean {
  const last = joints.length - 1;
  let choices: Choice[] = [{ chainageM: joints[0].chainageM, cost: 0, previous: null }];
  for (let index = 1; index <= last; index++) {
    const shortestM = index === 1 || index === last ? 0 : ground.rules.minGradeLength - LENGTH_TOLERANCE_M / 2;
    const isHeld = !joints[index - 1].moves && !joints[index].moves;
    // Given PVIs may be too close beyond mending, but a found one never is.
    const shortCost = isFound(joints[index - 1]) || isFound(joints[index]) ? Infinity : BREACH_COST;
    const next: Choice[] = [];
    for (const chainageM of placesFor(ground, joints[index])) {
      const choice: Choice = { chainageM, cost: Infinity, previous: null };
      for (const previous of choices) {
        const lengthM = chainageM - previous.chainageM;
        const cost = previous.cost + (lengthM < shortestM ? shortCost : 0);
        if (cost >= choice.cost || (!isHeld && !isGrade(ground, previous.chainageM, chainageM))) continue;
        choice.cost = cost;
        choice.previous = previous;
      }
      choice.cost += costOfMoving(ground, joints[index], chainageM);
      if (choice.previous) next.push(choice);
    }
    if (next.length === 0) return false;
    choices = next;
  }
  let choice: Choice | null = choices[0];
  for (let index = last; choice?.previous; index--, choice = choice.previous) {
    const joint = joints[index];
    if (joint.levelMoves) joint.levelM += (joint.slope - joint.turn / 2) * (choice.chainageM - joint.chainageM);
    joint.chainageM = choice.chainageM;
  }
  return true;
}
