import { formatChainage } from '../../profile/chainage-text';
import { slopeBetween, type Vertex } from '../../profile/design';
import { type Phrase, phrase } from '../../profile/phrase';
import type { Stationing } from '../../profile/stationing';
import { formatTrimmed, LENGTH_TOLERANCE_M, roundToStep } from '../../profile/units';
import { listSome } from '../list-some';
import { type FileRounding, roundingOfM, roundingOfSlopes } from './rounding';
import { type Segment, segmentEndM } from './segments';

/** What rounded numbers can explain: lengths to the centimetre, slopes to four decimals. */
export const LARGEST_GAP_M = 0.02;
export const SLOPE_ROUNDING = 5e-5;
const RADIUS_STEP_M = 10;
const MOST_LISTED = 5;

/** A vertex, the stated slope of the grade behind it, and the segment that is its curve. */
export interface SegmentVertex {
  vertex: Vertex;
  slopeBehind: number;
  curve?: Segment;
}

export function roundingOfSegments(segments: readonly Segment[]): FileRounding {
  const statedSlopes = segments.flatMap(({ slopeIn, slopeOut }) => [slopeIn, slopeOut]);
  return {
    levelM: roundingOfM(segments.map(({ startElevationM }) => startElevationM - segments[0].startElevationM)),
    lengthM: roundingOfM(segments.map(({ lengthM }) => lengthM)),
    slope: roundingOfSlopes(statedSlopes),
    statedSlopes,
    statedRadiiM: segments.flatMap(({ radiusM }) => radiusM ?? []),
  };
}

/** The levels that keep every stated gradient exactly, if rounding explains how they differ from the stated ones. */
export function levelsOnStatedSlopes(found: readonly SegmentVertex[], rounding: FileRounding): number[] | undefined {
  const levelsM = [found[0].vertex.elevation];
  let [lowM, highM, driftM] = [-rounding.levelM, rounding.levelM, 0];
  for (let index = 1; index < found.length; index++) {
    const { vertex, slopeBehind } = found[index];
    levelsM.push(levelsM[index - 1] + slopeBehind * (vertex.chainage - found[index - 1].vertex.chainage));
    driftM += 3 * rounding.lengthM * Math.abs(slopeBehind);
    const missM = vertex.elevation - levelsM[index];
    lowM = Math.max(lowM, missM - rounding.levelM - driftM);
    highM = Math.min(highM, missM + rounding.levelM + driftM);
  }
  if (rounding.levelM === 0 || lowM > highM) return undefined;
  const shiftM = Math.min(Math.max(0, lowM), highM);
  return levelsM.map((levelM) => levelM + shiftM);
}

/** A curve's horizontal length over its radius. */
function turnOf({ shape, slopeIn, slopeOut }: Pick<Segment, 'shape' | 'slopeIn' | 'slopeOut'>): number {
  const along = (slope: number) => (shape === 'circle' ? slope / Math.hypot(1, slope) : slope);
  return Math.abs(along(slopeOut) - along(slopeIn));
}

function contradictsLength(curve: Segment): boolean {
  const { radiusM, lengthM } = curve;
  if (radiusM === null) return false;
  return Math.abs(radiusM * turnOf(curve) - lengthM) > LARGEST_GAP_M + 2 * SLOPE_ROUNDING * radiusM;
}

/**
 * The stated radius, unless it is missing or contradicts the length, which the neighbours confirm. Then it is the
 * radius that gives that length between the grades as read, or a round one that the length cannot tell from it.
 */
export function circleRadiusM(curve: Segment, [behind, pvi, ahead]: Vertex[], rounding: FileRounding): number {
  if (curve.radiusM !== null && !contradictsLength(curve)) return curve.radiusM;
  const asRead = turnOf({ shape: 'circle', slopeIn: slopeBetween(behind, pvi), slopeOut: slopeBetween(pvi, ahead) });
  const misfitM = curve.lengthM * Math.abs(asRead / turnOf(curve) - 1);
  // A vertex given twice can leave the grades as read meaningless.
  const turn = misfitM > LENGTH_TOLERANCE_M && misfitM < curve.lengthM / 2 ? asRead : turnOf(curve);
  const roundM = roundToStep(curve.lengthM / turn, RADIUS_STEP_M);
  return roundM > 0 && Math.abs(roundM * turn - curve.lengthM) <= rounding.lengthM ? roundM : curve.lengthM / turn;
}

export function radiusNotes(segments: readonly Segment[], stationing?: Stationing): Phrase[] {
  const missing = segments.filter(({ shape, radiusM }) => shape === 'circle' && radiusM === null).length;
  const replaced = segments
    .filter((segment) => segment.shape !== 'line' && contradictsLength(segment))
    .map((curve) => {
      const place = formatChainage((curve.startM + segmentEndM(curve)) / 2, stationing);
      return `${place} (R ${formatTrimmed(curve.radiusM ?? 0, 1)} → ${formatTrimmed(curve.lengthM / turnOf(curve), 1)})`;
    });
  const places = listSome(replaced, MOST_LISTED);
  const workedOut = phrase(
    `Circles without a stated radius (${missing}) have the radius that their length gives.`,
    `${missing} 条圆曲线未注明半径，已按其长度推算。`,
  );
  const contradicted = phrase(
    `A stated radius contradicts the curve's length and gradients, and is worked out from those instead: ${places}.`,
    `标注半径与曲线长度及坡度不符，已改按后者推算：${places}。`,
  );
  return [...(missing > 0 ? [workedOut] : []), ...(replaced.length > 0 ? [contradicted] : [])];
}
