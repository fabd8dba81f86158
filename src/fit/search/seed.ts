import { firstAbove } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import { type Draft, type DraftVertex, type Freedom, vertexAt } from './draft';
import { type Space, shortestGradeAtM } from './space';

/** The best polyline found up to a place. Ending it at level z costs `cost + stiffness · (z − levelM)²`. */
interface Ending {
  chainageM: number;
  /** The first point beyond it. */
  pointAfter: number;
  levelM: number;
  stiffness: number;
  cost: number;
  previous: Ending | null;
}

/** Breaks are tried about this many times in a shortest grade. */
const PLACES_PER_GRADE = 8;
const FEWEST_POINTS_PER_GRADE = 3;
/** How many places back a grade may start. A longer straight gets a needless PVI, which the search removes. */
const LOOK_BACK = 100;
const SHORTEST_GRADE_M = 80;

const shortestAtM = (space: Space, chainageM: number) => Math.max(shortestGradeAtM(space, chainageM), SHORTEST_GRADE_M);

function breakPlacesM(space: Space, { from, to }: Stretch): number[] {
  const { grid } = space;
  const placesM: number[] = [];
  const strideM = (atM: number) => Math.max(shortestAtM(space, atM) / PLACES_PER_GRADE, grid.stepM);
  for (let wantedM = from; wantedM < to; wantedM += strideM(wantedM)) {
    const placeM = grid.placesAround(wantedM, 1).find((nearM) => nearM > (placesM.at(-1) ?? from) && nearM < to);
    if (placeM !== undefined) placesM.push(placeM);
  }
  return placesM;
}

/** The best way to end at a place by one more least-squares grade, from the endings that `mayStart` it. */
function extend(
  { surveyed }: Space,
  endings: readonly Ending[],
  chainageM: number,
  mayStart: (start: Ending) => boolean,
): Ending {
  const { chainageM: chainagesM, elevationM: elevationsM } = surveyed;
  const pointAfter = firstAbove(chainagesM, chainageM);
  // Sums are taken about this place, which keeps their digits.
  const datumM = elevationsM[Math.max(pointAfter - 1, 0)];
  const best: Ending = { chainageM, pointAfter, levelM: datumM, stiffness: 0, cost: Infinity, previous: null };
  let [sumD, sumDD, sumY, sumDY, sumYY] = [0, 0, 0, 0, 0];
  let point = pointAfter;
  for (let index = endings.length - 1; index >= Math.max(endings.length - LOOK_BACK, 0); index--) {
    const start = endings[index];
    for (; point > start.pointAfter; point--) {
      const d = chainageM - chainagesM[point - 1];
      const y = elevationsM[point - 1] - datumM;
      sumD += d;
      sumDD += d * d;
      sumY += y;
      sumDY += d * y;
      sumYY += y * y;
    }
    if (start.cost >= best.cost || !mayStart(start)) continue;
    const lengthM = chainageM - start.chainageM;
    const startM = start.levelM - datumM;
    const squares = sumDD / (lengthM * lengthM);
    const coupling = sumD / lengthM - squares;
    const startStiffness = squares + start.stiffness;
    const startPull = sumDY / lengthM + start.stiffness * startM;
    const stiffness = pointAfter - point - 2 * coupling - squares - (coupling * coupling) / startStiffness + 1e-9;
    const pull = sumY - sumDY / lengthM - (coupling * startPull) / startStiffness;
    const explained = (startPull * startPull) / startStiffness + (pull * pull) / stiffness;
    const cost = start.cost + sumYY + start.stiffness * startM * startM - explained;
    if (!(cost < best.cost)) continue;
    best.cost = cost;
    best.levelM = datumM + pull / stiffness;
    best.stiffness = stiffness;
    best.previous = start;
  }
  return best;
}

interface SeedStretch extends Stretch {
  /** Where breaks may go. */
  scope: Stretch;
  /** The draft's end grades may be of any length. */
  startsLine: boolean;
  endsLine: boolean;
}

/**
 * Breaks for a continuous polyline over a stretch, by dynamic programming on the sum of squares plus `price` a break
 * (segmented least squares). Only the best ending at each place is kept, so the result is good rather than optimal.
 */
function segment(space: Space, stretch: SeedStretch, price: number): { breaksM: number[]; squares: number } {
  const { from, to, scope, startsLine, endsLine } = stretch;
  const pointAfter = firstAbove(space.surveyed.chainageM, from);
  const levelM = space.surveyed.elevationM[Math.max(pointAfter - 1, 0)];
  const origin: Ending = { chainageM: from, pointAfter, levelM, stiffness: 1, cost: 0, previous: null };
  const endings = [origin];
  const endAt = (chainageM: number) => {
    const lastPoint = firstAbove(space.surveyed.chainageM, chainageM) - FEWEST_POINTS_PER_GRADE;
    const latestM = chainageM === to && endsLine ? to : chainageM - shortestAtM(space, chainageM);
    const mayStart = (start: Ending) =>
      start.pointAfter <= lastPoint && (start.chainageM <= latestM || (start === origin && startsLine));
    return extend(space, endings, chainageM, mayStart);
  };
  const inScope = { from: Math.max(from, scope.from), to: Math.min(to, scope.to) };
  for (const placeM of breakPlacesM(space, inScope)) {
    const ending = endAt(placeM);
    ending.cost += price;
    // Across a gap in the survey one place is enough, and leaves the far side within reach.
    const isInGap = ending.pointAfter === endings.at(-PLACES_PER_GRADE)?.pointAfter;
    if (ending.previous && !isInGap) endings.push(ending);
  }
  const last = endAt(to);
  const breaksM: number[] = [];
  for (let ending = last.previous; ending?.previous; ending = ending.previous) breaksM.push(ending.chainageM);
  return { breaksM: breaksM.reverse(), squares: last.previous ? Math.max(last.cost - price * breaksM.length, 0) : 0 };
}

/** A break must save as many squares as this many points have on average. */
const PRICE_POINTS = 25;
const LEAST_NOISE_M = 0.002;
const FIRST_NOISE_M = 0.02;
const PASSES = 2;

function segmentBetween(
  space: Space,
  fixed: Draft,
  found: Freedom,
  price: number,
): { draft: DraftVertex[]; squares: number } {
  const draft = [fixed[0]];
  let squares = 0;
  for (let grade = 0; grade < fixed.length - 1; grade++) {
    const [from, to] = [fixed[grade].chainageM, fixed[grade + 1].chainageM];
    if (to > found.range.from && from < found.range.to) {
      const stretch = { from, to, scope: found.range, startsLine: grade === 0, endsLine: grade === fixed.length - 2 };
      const polyline = segment(space, stretch, price);
      for (const breakM of polyline.breaksM) draft.push(vertexAt(space, breakM, found));
      squares += polyline.squares;
    }
    draft.push(fixed[grade + 1]);
  }
  return { draft, squares };
}

/** A first draft: the fixed vertices with least-squares breaks, priced by the noise that the pass before left. */
export function seedDraft(space: Space, fixed: Draft, found: Freedom): DraftVertex[] {
  const chainagesM = space.surveyed.chainageM;
  const count = Math.max(firstAbove(chainagesM, found.range.to) - firstAbove(chainagesM, found.range.from), 1);
  let seed = segmentBetween(space, fixed, found, PRICE_POINTS * FIRST_NOISE_M ** 2);
  for (let pass = 1; pass < PASSES; pass++) {
    seed = segmentBetween(space, fixed, found, PRICE_POINTS * Math.max(seed.squares / count, LEAST_NOISE_M ** 2));
  }
  return seed.draft;
}
