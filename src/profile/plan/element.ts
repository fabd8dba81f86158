export interface PlanPoint {
  eastingM: number;
  northingM: number;
}

/** A point and the direction of travel there, in radians anticlockwise from east. */
export interface Pose extends PlanPoint {
  directionRad: number;
}

/** A line, an arc or a clothoid from its starting pose. Curvature is 1/R, positive to the left, and linear along it. */
export interface PlanElement extends Pose {
  lengthM: number;
  startCurvature: number;
  endCurvature: number;
}

/** Up to this turn, three Gauss points place a clothoid's end to a billionth or so of its length. */
const LARGEST_PIECE_TURN_RAD = 0.05;
const GAUSS_POINTS = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
const GAUSS_WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

export function shapeOf({ startCurvature, endCurvature }: PlanElement): 'line' | 'arc' | 'clothoid' {
  if (startCurvature !== endCurvature) return 'clothoid';
  return startCurvature === 0 ? 'line' : 'arc';
}

export const distanceM = (from: PlanPoint, to: PlanPoint) =>
  Math.hypot(to.eastingM - from.eastingM, to.northingM - from.northingM);

export const directionTo = (from: PlanPoint, to: PlanPoint) =>
  Math.atan2(to.northingM - from.northingM, to.eastingM - from.eastingM);

/** Where `point` is as seen from `pose`. */
export function seenFrom(pose: Pose, point: PlanPoint): { aheadM: number; leftM: number } {
  const [eastM, northM] = [point.eastingM - pose.eastingM, point.northingM - pose.northingM];
  const [cosine, sine] = [Math.cos(pose.directionRad), Math.sin(pose.directionRad)];
  return { aheadM: eastM * cosine + northM * sine, leftM: northM * cosine - eastM * sine };
}

/** The inverse of `seenFrom`. */
export function reachedFrom(pose: Pose, aheadM: number, leftM: number): PlanPoint {
  const [cosine, sine] = [Math.cos(pose.directionRad), Math.sin(pose.directionRad)];
  return {
    eastingM: pose.eastingM + aheadM * cosine - leftM * sine,
    northingM: pose.northingM + aheadM * sine + leftM * cosine,
  };
}

export function lineBetween(from: PlanPoint, to: PlanPoint): PlanElement {
  const { eastingM, northingM } = from;
  const [directionRad, lengthM] = [directionTo(from, to), distanceM(from, to)];
  return { eastingM, northingM, directionRad, lengthM, startCurvature: 0, endCurvature: 0 };
}

export function curvatureAt({ startCurvature, endCurvature, lengthM }: PlanElement, alongM: number): number {
  return startCurvature + (endCurvature - startCurvature) * (alongM / lengthM);
}

function directionAt(element: PlanElement, alongM: number): number {
  return element.directionRad + alongM * curvatureAt(element, alongM / 2);
}

/** No stretch of the element turns by more than this. */
export function turnBoundRad({ startCurvature, endCurvature, lengthM }: PlanElement): number {
  return Math.max(Math.abs(startCurvature), Math.abs(endCurvature)) * lengthM;
}

const pieceCountOf = (element: PlanElement) => Math.ceil(turnBoundRad(element) / LARGEST_PIECE_TURN_RAD) || 1;

/** The direction is integrated, which serves lines, arcs and any part of a clothoid alike. */
export function poseAt(element: PlanElement, alongM: number): Pose {
  const steps = pieceCountOf(element);
  const stepM = alongM / steps;
  let eastM = 0;
  let northM = 0;
  for (let step = 0; step < steps; step++) {
    for (let node = 0; node < GAUSS_POINTS.length; node++) {
      const directionRad = directionAt(element, (step + GAUSS_POINTS[node]) * stepM);
      eastM += GAUSS_WEIGHTS[node] * stepM * Math.cos(directionRad);
      northM += GAUSS_WEIGHTS[node] * stepM * Math.sin(directionRad);
    }
  }
  return {
    eastingM: element.eastingM + eastM,
    northingM: element.northingM + northM,
    directionRad: directionAt(element, alongM),
  };
}

export const endOf = (element: PlanElement) => poseAt(element, element.lengthM);

/** The element in equal parts, each nearly straight. */
export function piecesOf(element: PlanElement): PlanElement[] {
  const count = pieceCountOf(element);
  const lengthM = element.lengthM / count;
  const pieces: PlanElement[] = [];
  for (let index = 0; index < count; index++) {
    const { eastingM, northingM, directionRad } = index === 0 ? element : endOf(pieces[index - 1]);
    const [startCurvature, endCurvature] = [index, index + 1].map((at) => curvatureAt(element, at * lengthM));
    pieces.push({ eastingM, northingM, directionRad, lengthM, startCurvature, endCurvature });
  }
  return pieces;
}
