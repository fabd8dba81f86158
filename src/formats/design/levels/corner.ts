import type { Vertex } from '../../../profile/design';
import { firstAbove, firstAtLeast, nearestIndex } from '../../../profile/sorted';
import { roundToStep } from '../../../profile/units';
import { curveAt, curveLevelM } from '../../../profile/vertical-curve';
import { symmetricParabola } from '../finish-vertices';
import { type Levels, levelOnLineM, type Straight } from './straights';

/** A PVI between two straights, and the stretch that its curve takes. */
export interface Corner {
  pvi: Vertex;
  fromM: number;
  toM: number;
}

const RADIUS_STEPS_M = [1000, 100, 10, 1];
/** How far the rounding of one level can put out a radius that rests on it alone. */
const RADIUS_DOUBT = 0.1;
const SEARCH_STEPS = 12;
const CHAINAGE_STEPS_M = [10, 1];
/** A round radius is preferred where it misses no level by more than this. */
const ROUND_MISFIT_IN_ROUNDINGS = 1.3;

/** The two gradients that meet at a PVI, and the part of the track that is theirs to explain. */
interface Meeting {
  pvi: Vertex;
  slopeIn: number;
  slopeOut: number;
  fromM: number;
  toM: number;
}

function meetingOf({ chainagesM }: Levels, behind: Straight, ahead: Straight): Meeting | null {
  const middleM = ({ first, last }: Straight) => (chainagesM[first] + chainagesM[last]) / 2;
  const [fromM, toM] = [middleM(behind), middleM(ahead)];
  const [slopeIn, slopeOut] = [behind.line.slope, ahead.line.slope];
  const chainage = fromM + (levelOnLineM(ahead.line, fromM) - levelOnLineM(behind.line, fromM)) / (slopeIn - slopeOut);
  if (!(chainage > fromM && chainage < toM)) return null;
  return {
    pvi: { chainage, elevation: levelOnLineM(behind.line, chainage), radius: null },
    slopeIn,
    slopeOut,
    fromM,
    toM,
  };
}

function profileThrough(pvi: Vertex, { slopeIn, slopeOut }: Meeting) {
  const curve = curveAt(pvi, slopeIn, slopeOut);
  const [fromM, toM] = curve ? [curve.startM, curve.endM] : [pvi.chainage, pvi.chainage];
  const levelM = (atM: number) =>
    curve && atM > fromM && atM < toM
      ? curveLevelM(curve, atM)
      : pvi.elevation + (atM < pvi.chainage ? slopeIn : slopeOut) * (atM - pvi.chainage);
  return { fromM, toM, levelM };
}

/** The largest distance of a level from the profile through `pvi`; infinite where its curve is too long. */
function misfitM({ chainagesM, levelsM }: Levels, pvi: Vertex, meeting: Meeting): number {
  const { fromM, toM, levelM } = profileThrough(pvi, meeting);
  if (!(fromM > meeting.fromM && toM < meeting.toM)) return Infinity;
  let worstM = 0;
  const end = firstAbove(chainagesM, meeting.toM);
  for (let index = firstAtLeast(chainagesM, meeting.fromM); index < end; index++) {
    worstM = Math.max(worstM, Math.abs(levelM(chainagesM[index]) - levelsM[index]));
  }
  return worstM;
}

/** The circle and the parabola through the level nearest to the PVI, which says most about the curve. */
function curvesThroughNearest({ chainagesM, levelsM }: Levels, meeting: Meeting): Vertex[] {
  const { pvi, slopeIn, slopeOut } = meeting;
  const nearest = nearestIndex(chainagesM, pvi.chainage);
  const atM = chainagesM[nearest];
  const distanceM = Math.abs(atM - pvi.chainage);
  // Solves offset = Δk (T − distance)² / 4T for the tangent length T.
  const tangentForM = (levelM: number) => {
    const scaledM = (2 * (levelM - profileThrough(pvi, meeting).levelM(atM))) / (slopeOut - slopeIn);
    return scaledM > 0 ? distanceM + scaledM + Math.sqrt(scaledM * (scaledM + 2 * distanceM)) : NaN;
  };
  const tangentM = tangentForM(levelsM[nearest]);
  const radius = (2 * tangentM) / Math.abs(slopeOut - slopeIn);
  const circleRadius = (radius * tangentM) / tangentForM(profileThrough({ ...pvi, radius }, meeting).levelM(atM));
  return [
    { ...pvi, radius: circleRadius },
    { ...pvi, radius, parabola: symmetricParabola(2 * tangentM) },
  ].filter((vertex) => vertex.radius > 0);
}

/** The circle near `radiusM` that misses the levels least, by ternary search. */
function bestCircle(levels: Levels, meeting: Meeting, radiusM: number): Vertex {
  const misfitAtM = (radius: number) => misfitM(levels, { ...meeting.pvi, radius }, meeting);
  let [lowM, highM] = [radiusM * (1 - RADIUS_DOUBT), radiusM * (1 + RADIUS_DOUBT)];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const thirdM = (highM - lowM) / 3;
    if (misfitAtM(lowM + thirdM) <= misfitAtM(highM - thirdM)) highM -= thirdM;
    else lowM += thirdM;
  }
  return { ...meeting.pvi, radius: (lowM + highM) / 2 };
}

/** Moves the PVI to a round chainage where the levels cannot tell the difference. */
function atRoundChainage(pvi: Vertex, { slopeIn, slopeOut, fromM, toM }: Meeting, roundingM: number): Vertex {
  const chainage = CHAINAGE_STEPS_M.map((stepM) => roundToStep(pvi.chainage, stepM)).find(
    (roundM) => Math.abs((roundM - pvi.chainage) * (slopeOut - slopeIn)) <= roundingM && roundM > fromM && roundM < toM,
  );
  if (chainage === undefined) return pvi;
  return { ...pvi, chainage, elevation: pvi.elevation + ((slopeIn + slopeOut) / 2) * (chainage - pvi.chainage) };
}

/** The simplest PVI that misses no level between two straights by more than `mostRoundings`, if there is one. */
export function cornerBetween(levels: Levels, behind: Straight, ahead: Straight, mostRoundings: number): Corner | null {
  const meeting = meetingOf(levels, behind, ahead);
  if (!meeting) return null;
  const curved = curvesThroughNearest(levels, meeting);
  if (curved.length > 0 && misfitM(levels, curved[0], meeting) > levels.roundingM) {
    curved.unshift(bestCircle(levels, meeting, curved[0].radius ?? 0));
  }
  const rounded = RADIUS_STEPS_M.map((stepM) => ({
    ...meeting.pvi,
    radius: roundToStep(curved[0]?.radius ?? 0, stepM),
  }));
  const candidates = [meeting.pvi, ...rounded.filter(({ radius }) => radius > 0), ...curved];
  const misfits = candidates.map((candidate) => misfitM(levels, candidate, meeting) / levels.roundingM);
  const least = Math.min(...misfits);
  if (!(least <= mostRoundings)) return null;
  const pvi = candidates[misfits.findIndex((misfit) => misfit <= Math.max(least, ROUND_MISFIT_IN_ROUNDINGS))];
  const { fromM, toM } = profileThrough(pvi, meeting);
  return { pvi: atRoundChainage(pvi, meeting, levels.roundingM), fromM, toM };
}
