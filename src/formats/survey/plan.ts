import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { addNote, type Context } from './findings';
import type { Shot } from './shot';

type Vector = [number, number];

/** A staff set down twice lands this close. */
const SAME_SPOT_M = 0.05;

const between = ({ plan: from = [0, 0] }: Shot, { plan: to = [0, 0] }: Shot): Vector => [
  to[0] - from[0],
  to[1] - from[1],
];
const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1];

/** Sets each chainage to the distance walked so far. Returns the first shot at which the walk turns back. */
function walk(shots: readonly Shot[]): Shot | undefined {
  let [last, heading]: [Shot, Vector] = [shots[0], [0, 0]];
  last.chainageM = 0;
  for (const shot of shots) {
    const step = between(last, shot);
    const lengthM = Math.hypot(...step);
    shot.chainageM = last.chainageM + (lengthM < SAME_SPOT_M ? 0 : lengthM);
    if (lengthM < SAME_SPOT_M) continue;
    if (dot(step, heading) < 0) return shot;
    [last, heading] = [shot, step];
  }
  return undefined;
}

/** In order along the line between the two ends, starting from the end nearer to the first row. */
function sortedAlongChord(shots: readonly Shot[]): Shot[] {
  const farthestFrom = (origin: Shot) =>
    shots.reduce((far, shot) =>
      Math.hypot(...between(origin, shot)) > Math.hypot(...between(origin, far)) ? shot : far,
    );
  const end = farthestFrom(shots[0]);
  const start = farthestFrom(end);
  const chord = between(start, end);
  return shots.toSorted((a, b) => dot(between(b, a), chord));
}

/** Gives points with coordinates their distance from the first, by straight lines from each to the next. */
export function measureAlongPlan(shots: Shot[], context: Context): Shot[] {
  addNote(context, phrase('Chainages are measured from point to point in plan.', '里程按平面上相邻测点的距离累计。'));
  const turn = walk(shots);
  if (!turn) return shots;
  const sorted = sortedAlongChord(shots);
  if (walk(sorted)) {
    throw new InputError(
      phrase(
        `line ${turn.line}: the points turn back here, and do not lie along one track. Put them in order, with one track in each table.`,
        `第 ${turn.line} 行：测点在此折返，且不在同一条股道上。请按顺序排列，每张表只放一条股道。`,
      ),
    );
  }
  addNote(
    context,
    phrase('The points were out of order and have been sorted along the track.', '测点顺序混乱，已沿股道重新排序。'),
  );
  return sorted;
}
