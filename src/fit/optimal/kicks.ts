import { radiusOnGridM } from '../problem/radius-grid';
import { changeAt, type Draft } from './draft';
import type { Fitting } from './fitting';
import { hasFreeRadius, hasLockedSlope, type PricedTrack } from './priced-track';
import { bestRadiusM, radiiAt, radiusRangeM, slotAt } from './radii';
import { isFaulty, type MemberVertex, oppositePvis } from './region';
import { spanAround } from './span';

/** A change that no descent makes by itself, from which one is then tried. */
export interface Kick {
  apply: () => void;
  /** How far the levels are expected to move. */
  levelStepM: number;
  /** How many vertices each way move with it. */
  reach: number;
  keepsRadius?: (member: number, vertex: number) => boolean;
  /** Whether the descent is on its way back to where the kick started. */
  isUndone?: () => boolean;
}

type Size = 'smallest' | 'largest';

/** A kick that adds or removes curves. */
interface Toggle extends Kick {
  size: Size;
}

/** On a legal stretch, a change that moves a PVI further than this cannot pay. */
const USEFUL_MOVE_M = 0.04;
/** Neighbouring radii whose curves are nearer than this need no trial of their own. */
const USEFUL_SHIFT_M = 0.0005;
const COARSE_SHIFT_M = 0.001;
/** A descent finds a curve that is nearer than this by itself. */
const DISTANT_SHIFT_M = 0.008;
/** A survey that a legal curve follows does not also follow one this far from it. */
const PLAUSIBLE_SHIFT_M = 0.05;
const OTHER_RADIUS_RATIOS = [0.3, 0.75, 1.35, 2.2, 6];
const NEAR_RADIUS_RATIOS = [0.92, 0.97, 1.03, 1.08];
const UNDONE_RATIO = 1.3;
const RADIUS_KICK_STEP_M = 0.008;
const RESHAPING = { levelStepM: 0.02, reach: 3 };

/** The change of slope that a metre of a PVI's level makes there. */
const leverAt = ({ grades }: PricedTrack, vertex: number) =>
  1 / grades[vertex - 1].lengthM + 1 / grades[vertex].lengthM;

/** How far a radius moves the middle of a PVI's curve from where it is. */
function curveShiftM(track: PricedTrack, draft: Draft, vertex: number, radiusM: number): number {
  return (Math.abs(radiusM - draft.radiiM[vertex]) * changeAt(track, draft, vertex) ** 2) / 8;
}

function radiusKick(track: PricedTrack, draft: Draft, vertex: number, radiusM: number): Kick {
  const levelStepM = RADIUS_KICK_STEP_M + curveShiftM(track, draft, vertex, radiusM);
  const { stepM } = radiiAt(track, draft, vertex);
  // A sharp curve's neighbours cannot take up a change of radius alone.
  const isStiff = curveShiftM(track, draft, vertex, draft.radiiM[vertex] + stepM) > 2 * COARSE_SHIFT_M;
  const wayBack = Math.log(draft.radiiM[vertex] / radiusM);
  // Further back than this, the way is covered by a nearer kick or by the draft itself.
  const farEnough = Math.min(Math.abs(wayBack) / 2, Math.log(UNDONE_RATIO));
  return {
    apply: () => draft.radiiM.fill(radiusM, vertex, vertex + 1),
    isUndone: () =>
      Number.isFinite(wayBack) && Math.sign(wayBack) * Math.log(draft.radiiM[vertex] / radiusM) > farEnough,
    levelStepM,
    reach: isStiff ? RESHAPING.reach + 1 : 2,
  };
}

/** Takes a curve away, or puts in the smallest or largest that the least change of slope would have room for. */
function toggleCurve(track: PricedTrack, draft: Draft, vertex: number, size: Size): void {
  const slot = slotAt(track, draft, vertex);
  const { slopeIn, changeSize, sense } = slot.arc;
  slot.arc.between(slopeIn, slopeIn + sense * Math.max(changeSize, track.vertices[vertex].leastCurvedChange, 1e-9));
  draft.radiiM[vertex] = draft.radiiM[vertex] > 0 ? 0 : radiusRangeM(track, slot)[size === 'smallest' ? 0 : 1];
}

/** Turns a crest into a sag or the reverse, with a change of this size, by the PVI's own level or else a neighbour's. */
function reverseSense(track: PricedTrack, draft: Draft, vertex: number, size: number): void {
  const { vertices, grades } = track;
  const isFree = (at: number) =>
    Number.isNaN(vertices[at].fixedLevelM) && !hasLockedSlope(track, at - 1) && !hasLockedSlope(track, at);
  const change = changeAt(track, draft, vertex);
  const by = -change - (change < 0 ? -1 : 1) * (size + 1e-5);
  if (isFree(vertex)) draft.levelsM[vertex] -= by / leverAt(track, vertex);
  else if (isFree(vertex + 1)) draft.levelsM[vertex + 1] += by * grades[vertex].lengthM;
  else if (isFree(vertex - 1)) draft.levelsM[vertex - 1] += by * grades[vertex - 1].lengthM;
  if (!hasFreeRadius(track, vertex)) return;
  const wantsCurve = size >= vertices[vertex].leastCurvedChange;
  if (wantsCurve !== draft.radiiM[vertex] > 0) toggleCurve(track, draft, vertex, 'largest');
  for (const at of [vertex - 1, vertex, vertex + 1]) {
    if (draft.radiiM[at] > 0 && hasFreeRadius(track, at)) {
      draft.radiiM[at] = radiusOnGridM(radiiAt(track, draft, at), draft.radiiM[at]);
    }
  }
}

/** Other radii, as the cost has several dips when a curve passes over one point after another. */
function radiusKicks(fitting: Fitting, member: number, vertex: number, isInTrouble: boolean): Kick[] {
  const [track, draft] = [fitting.tracks[member], fitting.drafts[member]];
  const radiusM = draft.radiiM[vertex];
  const [leastM, mostM] = radiusRangeM(track, slotAt(track, draft, vertex));
  const radii = radiiAt(track, draft, vertex);
  const shiftM = (otherM: number) => curveShiftM(track, draft, vertex, otherM);
  const scaledM = (ratio: number) => Math.min(Math.max(radiusOnGridM(radii, radiusM * ratio), leastM), mostM);
  const isPlausible = (otherM: number) =>
    shiftM(otherM) < PLAUSIBLE_SHIFT_M &&
    (shiftM(otherM) > DISTANT_SHIFT_M || Math.abs(Math.log2(otherM / radiusM)) >= 1);
  const distantM = OTHER_RADIUS_RATIOS.map(scaledM).filter((otherM) => isInTrouble || isPlausible(otherM));
  const isAtLimitOfRoom = radiusM >= mostM || (radiusM <= leastM && track.vertices[vertex].minCurveLengthM > 0);
  const besideM = [-1, 1]
    .map((way) => radiusOnGridM(radii, radiusM + way * radii.stepM))
    .filter((otherM) => isInTrouble || isAtLimitOfRoom || shiftM(otherM) > USEFUL_SHIFT_M);
  const nearM = isInTrouble ? [...besideM, ...NEAR_RADIUS_RATIOS.map(scaledM)] : besideM;
  const kicksTo = (radiiM: number[], keepsRadius?: Kick['keepsRadius']) =>
    [...new Set(radiiM)]
      .filter((otherM) => otherM !== radiusM)
      .map((otherM) => ({ ...radiusKick(track, draft, vertex, otherM), keepsRadius }));
  // Where one step moves a curve far, the curves beside it may have to take a step too.
  const hasCurveBeside = draft.radiiM[vertex - 1] > 0 || draft.radiiM[vertex + 1] > 0;
  const coarseM = hasCurveBeside ? besideM.filter((otherM) => shiftM(otherM) > COARSE_SHIFT_M) : [];
  return [
    ...kicksTo(distantM),
    ...kicksTo(nearM, () => true),
    ...kicksTo(coarseM, (of, at) => of === member && at === vertex),
  ];
}

/** A kick that adds or removes a curve, done to the opposite PVIs as well: a tie may let neither change alone. */
function withOpposites(fitting: Fitting, member: number, vertex: number, { apply, size }: Toggle): Kick[] {
  if (!fitting.hasTies) return [];
  const { tracks, drafts } = fitting;
  const hasCurve = (one: MemberVertex) => drafts[one.member].radiiM[one.vertex] > 0;
  const alike = oppositePvis(fitting, member, vertex).filter(
    (one) => hasCurve(one) === hasCurve({ member, vertex }) && hasFreeRadius(tracks[one.member], one.vertex),
  );
  const applyToAll = () => {
    apply();
    for (const one of alike) toggleCurve(tracks[one.member], drafts[one.member], one.vertex, size);
  };
  return alike.length === 0 ? [] : [{ ...RESHAPING, apply: applyToAll }];
}

/** What is worth trying at a PVI. A quick search only changes whether it has a curve, and scans its radius. */
export function kicksAt(fitting: Fitting, member: number, vertex: number, isThorough: boolean): Kick[] {
  const [track, draft] = [fitting.tracks[member], fitting.drafts[member]];
  if (vertex === 0 || vertex === track.last) return [];
  const isInTrouble = isFaulty(fitting, member, spanAround(track, vertex, 2));
  const isWithinReach = (at: number, change: number) =>
    Math.abs(change) < leverAt(track, at) * USEFUL_MOVE_M * (isInTrouble ? 5 : isThorough ? 2 : 1);
  // A long curve needs a large change, so the least with a curve can be far from the most without.
  const leastCurved = (at: number) => {
    const { thresholdChange, minCurveLengthM } = track.vertices[at];
    return Math.max(thresholdChange, minCurveLengthM / radiiAt(track, draft, at).largestM);
  };
  const sizeAt = (at: number) => Math.abs(changeAt(track, draft, at));
  const toToggle = (at: number) =>
    draft.radiiM[at] > 0 ? sizeAt(at) - leastCurved(at) : track.vertices[at].leastCurvedChange - sizeAt(at);
  const mayToggle = (at: number) => hasFreeRadius(track, at) && isWithinReach(at, Math.max(toToggle(at), 0));

  const toggles = (...vertices: number[]): Toggle[] => {
    if (!vertices.every(mayToggle)) return [];
    const addsCurve = vertices.some((at) => draft.radiiM[at] === 0);
    const sizes: Size[] = addsCurve && (isThorough || isInTrouble) ? ['smallest', 'largest'] : ['smallest'];
    return sizes.map((size) => ({
      ...RESHAPING,
      size,
      apply() {
        for (const at of vertices) toggleCurve(track, draft, at, size);
      },
    }));
  };

  const scannedM = bestRadiusM(track, slotAt(track, draft, vertex));
  const kicks = scannedM === draft.radiiM[vertex] ? [] : [radiusKick(track, draft, vertex, scannedM)];
  kicks.push(...toggles(vertex));
  const reversals = (size: number): Kick[] =>
    isWithinReach(vertex, sizeAt(vertex) + size)
      ? [{ ...RESHAPING, apply: () => reverseSense(track, draft, vertex, size) }]
      : [];
  const { leastChange, leastCurvedChange } = track.vertices[vertex];
  if (leastChange > 0) kicks.push(...reversals(leastChange));
  if (!isThorough) return kicks;
  if (draft.radiiM[vertex] > 0 && hasFreeRadius(track, vertex))
    kicks.push(...radiusKicks(fitting, member, vertex, isInTrouble));
  if (leastCurvedChange >= leastChange) kicks.push(...reversals(leastCurvedChange));
  return [
    ...kicks,
    ...toggles(vertex, vertex + 1),
    ...toggles(vertex).flatMap((kick) => withOpposites(fitting, member, vertex, kick)),
  ];
}
