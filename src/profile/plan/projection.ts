import {
  curvatureAt,
  endOf,
  type PlanElement,
  type PlanPoint,
  piecesOf,
  poseAt,
  seenFrom,
  turnBoundRad,
} from './element';
import { jointsOf, type Plan } from './plan';

/** Where a point lies against a plan. */
export interface Projection {
  /** Continuous. Beyond its ends the plan runs on straight. */
  chainageM: number;
  /** Positive to the right, looking up the chainage. */
  offsetM: number;
  /** How far before the plan's start or past its end; 0 beside it. */
  beyondM: number;
}

/** A nearly straight part of the plan, and the chainages of its ends. */
interface Piece {
  element: PlanElement;
  fromM: number;
  toM: number;
}

/** A box around one piece, or around two runs of them. */
type Box = { westM: number; eastM: number; southM: number; northM: number } & (
  | { piece: Piece }
  | { halves: [Box, Box] }
);

/** The nearest place on a piece, and the point as seen from there. */
interface Foot {
  piece: Piece;
  alongM: number;
  aheadM: number;
  leftM: number;
  squaredM2: number;
}

const SETTLED_M = 1e-7;
const MOST_STEPS = 20;
/** Newton's divisor vanishes at the centre of curvature, from where every place is as near as another. */
const LEAST_DIVISOR = 0.01;

function piecesOfPlan(plan: Plan): Piece[] {
  const jointsM = jointsOf(plan);
  return plan.elements.flatMap((whole, index) =>
    piecesOf(whole).map((element, at, { length }) => {
      const stepM = (jointsM[index + 1] - jointsM[index]) / length;
      return { element, fromM: jointsM[index] + at * stepM, toM: jointsM[index] + (at + 1) * stepM };
    }),
  );
}

function boxOfPiece(piece: Piece): Box {
  const [start, end] = [piece.element, endOf(piece.element)];
  const bulgeM = (start.lengthM * turnBoundRad(start)) / 4;
  return {
    westM: Math.min(start.eastingM, end.eastingM) - bulgeM,
    eastM: Math.max(start.eastingM, end.eastingM) + bulgeM,
    southM: Math.min(start.northingM, end.northingM) - bulgeM,
    northM: Math.max(start.northingM, end.northingM) + bulgeM,
    piece,
  };
}

function boxOfRun(pieces: readonly Piece[], from: number, to: number): Box {
  if (to - from === 1) return boxOfPiece(pieces[from]);
  const middle = (from + to) >>> 1;
  const [first, second] = [boxOfRun(pieces, from, middle), boxOfRun(pieces, middle, to)];
  return {
    westM: Math.min(first.westM, second.westM),
    eastM: Math.max(first.eastM, second.eastM),
    southM: Math.min(first.southM, second.southM),
    northM: Math.max(first.northM, second.northM),
    halves: [first, second],
  };
}

function squaredToBoxM2(box: Box, { eastingM, northingM }: PlanPoint): number {
  const eastM = Math.max(box.westM - eastingM, 0, eastingM - box.eastM);
  const northM = Math.max(box.southM - northingM, 0, northingM - box.northM);
  return eastM * eastM + northM * northM;
}

/** Newton's method, until the point lies square to the track or an end of the piece is reached. */
function footOn(piece: Piece, point: PlanPoint): Foot {
  const { element } = piece;
  let alongM = 0;
  let { aheadM, leftM } = seenFrom(element, point);
  for (let step = 0; step < MOST_STEPS; step++) {
    const divisor = Math.max(1 - curvatureAt(element, alongM) * leftM, LEAST_DIVISOR);
    const nextM = Math.min(Math.max(alongM + aheadM / divisor, 0), element.lengthM);
    if (!(Math.abs(nextM - alongM) > SETTLED_M)) break;
    alongM = nextM;
    ({ aheadM, leftM } = seenFrom(poseAt(element, alongM), point));
  }
  return { piece, alongM, aheadM, leftM, squaredM2: aheadM * aheadM + leftM * leftM };
}

function nearestFoot(box: Box, point: PlanPoint, best?: Foot): Foot {
  if ('piece' in box) {
    const foot = footOn(box.piece, point);
    return best && best.squaredM2 <= foot.squaredM2 ? best : foot;
  }
  const [first, second] = box.halves;
  const [firstM2, secondM2] = [squaredToBoxM2(first, point), squaredToBoxM2(second, point)];
  if (best && best.squaredM2 <= Math.min(firstM2, secondM2)) return best;
  const [near, far] = firstM2 <= secondM2 ? [first, second] : [second, first];
  const found = nearestFoot(near, point, best);
  return Math.max(firstM2, secondM2) < found.squaredM2 ? nearestFoot(far, point, found) : found;
}

/** Projects points, in any order, on the nearest place of the plan. Each costs the logarithm of the plan's size. */
export function projectorOf(plan: Plan): (eastingM: number, northingM: number) => Projection {
  const pieces = piecesOfPlan(plan);
  const root = boxOfRun(pieces, 0, pieces.length);
  return (eastingM, northingM) => {
    const { piece, alongM, aheadM, leftM, squaredM2 } = nearestFoot(root, { eastingM, northingM });
    const { element, fromM, toM } = piece;
    const chainageM = fromM + (toM - fromM) * (alongM / element.lengthM);
    const isBefore = piece === pieces[0] && alongM === 0 && aheadM < 0;
    const isPast = piece === pieces[pieces.length - 1] && alongM === element.lengthM && aheadM > 0;
    if (isBefore || isPast) return { chainageM: chainageM + aheadM, offsetM: -leftM, beyondM: Math.abs(aheadM) };
    return { chainageM, offsetM: (leftM > 0 ? -1 : 1) * Math.sqrt(squaredM2), beyondM: 0 };
  };
}
