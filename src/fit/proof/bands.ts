import { type CurveFamily, circleErrorM, secantOf } from './curve-family';
import { middleOf, type Range, widthOf } from './range';
import type { Sense } from './section';

/** A corner of a band. Its offset at a distance d within the band's reach is κ (H₁ − d)(H₂ − d) / 2. */
export interface HullPoint {
  /** Both signed. */
  change: number;
  curvature: number;
  firstM: number;
  secondM: number;
}

/**
 * The curves of a family within a range of half-lengths. A parabola's change of slope and offsets
 * are linear in κ·(1, H, H²), and the arc (H, H²) lies in the triangle of its ends and their
 * tangents. So each of these curves is a weighted mean of six corners.
 */
export interface Band {
  family: CurveFamily;
  sense: Sense;
  halfLengthM: Range;
  corners: HullPoint[];
}

const MOST_POINT_EDGES = 10;
const LEAST_BANDS = 3;

function bandOf(family: CurveFamily, halfLengthM: Range): Band {
  const { sense, change, curvature } = family;
  const { low, high } = halfLengthM;
  // Curvature is limited by the radius and by the change; either alone is valid, so take the tighter.
  const lengthM = low + high;
  const floorByChange = low > 0 && change.low > curvature.low * lengthM;
  const capByChange = low > 0 && change.high < curvature.high * lengthM;
  const corners: HullPoint[] = [];
  for (const [firstM, secondM] of [
    [low, low],
    [low, high],
    [high, high],
  ]) {
    const least = floorByChange ? change.low / (firstM + secondM) : curvature.low;
    const most = capByChange ? change.high / (firstM + secondM) : curvature.high;
    for (const size of [least, most]) {
      corners.push({ change: sense * size * (firstM + secondM), curvature: sense * size, firstM, secondM });
    }
  }
  return { family, sense, halfLengthM, corners };
}

/** Edges fall on survey points where they can, because a band that has no point inside needs no slack. */
function bandEdgesM({ halfLengthM, change, curvature }: CurveFamily, distancesM: readonly number[]): number[] {
  const isInside = (edgeM: number) => edgeM > halfLengthM.low && edgeM < halfLengthM.high;
  const pointsM = [...new Set(distancesM.filter(isInside))].sort((a, b) => a - b);
  const stride = Math.ceil(pointsM.length / MOST_POINT_EDGES);
  const kinksM = [change.low / (2 * curvature.low), change.high / (2 * curvature.high)].filter(isInside);
  const edgesM = [...new Set([...pointsM.filter((_, index) => index % stride === 0), ...kinksM])].sort((a, b) => a - b);
  const widestM = widthOf(halfLengthM) / LEAST_BANDS;
  const divided = [halfLengthM.low];
  for (const toM of [...edgesM, halfLengthM.high]) {
    const fromM = divided[divided.length - 1];
    const parts = Math.ceil((toM - fromM) / widestM);
    for (let part = 1; part < parts; part++) divided.push(fromM + ((toM - fromM) * part) / parts);
    divided.push(toM);
  }
  return divided;
}

/** Bands that cover a family, given the distances of the survey points from its PVI. */
export function bandsOf(family: CurveFamily, distancesM: readonly number[]): Band[] {
  const { sense, halfLengthM, change } = family;
  if (sense === 0) {
    const corners = [change.low, change.high].map((end) => ({ change: end, curvature: 0, firstM: 0, secondM: 0 }));
    return [{ family, sense, halfLengthM, corners }];
  }
  const edgesM = bandEdgesM(family, distancesM);
  return edgesM.slice(1).map((high, index) => bandOf(family, { low: edgesM[index], high }));
}

/** A point inside a band is taken as under all of its curves or none, whichever is nearer the truth. */
export function cornerOffsetM(band: Band, { curvature, firstM, secondM }: HullPoint, distanceM: number): number {
  return distanceM < middleOf(band.halfLengthM) ? (curvature * (firstM - distanceM) * (secondM - distanceM)) / 2 : 0;
}

/** The most that a true circle's offset at a distance differs from the mean of its band's corners. */
export function bandSlackM({ family, sense, halfLengthM }: Band, distanceM: number): number {
  const { low, high } = halfLengthM;
  if (sense === 0 || distanceM > high * secantOf(family.steepest)) return 0;
  const change = Math.min(family.change.high, 2 * high * family.curvature.high);
  const curvature = low > 0 ? Math.min(family.curvature.high, change / (2 * low)) : family.curvature.high;
  const insideM = Math.max(Math.min(distanceM - low, high - distanceM), 0);
  return circleErrorM(change, high, family.steepest) + (curvature * insideM ** 2) / 2;
}
