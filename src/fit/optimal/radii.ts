import { radiiFor } from '../problem/limits';
import { type RadiusGrid, radiusOnGridM } from '../problem/radius-grid';
import { Arc } from './arc';
import { curveCost, overlapPenalty, pviPenalty, shapeArc } from './cost';
import { changeAt, type Draft } from './draft';
import type { PricedTrack } from './priced-track';

const LADDER_RATIO = 1.25;
/** A larger radius must save more than this, so that ties go to the smaller. */
const LEAST_SAVING = 1e-7;

/** The place for a curve: a PVI between given grades, and how far its neighbours' curves reach towards it. */
export interface CurveSlot {
  vertex: number;
  levelM: number;
  arc: Arc;
  takenBehindM: number;
  takenAheadM: number;
}

export function geometryPenalty(
  track: PricedTrack,
  { vertex, arc, takenBehindM, takenAheadM }: CurveSlot,
  radiusM: number,
): number {
  arc.withRadius(radiusM);
  const behind = overlapPenalty(track, vertex - 1, takenBehindM, arc.behindM);
  return behind + pviPenalty(track, vertex, arc) + overlapPenalty(track, vertex, arc.aheadM, takenAheadM);
}

function slotCost(track: PricedTrack, slot: CurveSlot, radiusM: number): number {
  return geometryPenalty(track, slot, radiusM) + curveCost(track, slot.vertex, slot.levelM, slot.arc);
}

/** The least and greatest allowed radii whose curve is long enough and has room; the least where none has. */
export function radiusRangeM(
  track: PricedTrack,
  { vertex, arc, takenBehindM, takenAheadM }: CurveSlot,
): [number, number] {
  const { vertices, grades } = track;
  const { minCurveLengthM } = vertices[vertex];
  const radii = radiiFor(vertices[vertex], arc.sense);
  const freeM = (grade: number, takenM: number) =>
    grades[grade].lengthM - takenM - (takenM > 0 ? grades[grade].minStraightM : 0);
  arc.withRadius(1);
  const behindM = Math.min(vertices[vertex].roomBehindM, freeM(vertex - 1, takenBehindM)) / arc.behindM;
  const aheadM = Math.min(vertices[vertex].roomAheadM, freeM(vertex, takenAheadM)) / arc.aheadM;
  const leastM = radiusOnGridM(radii, minCurveLengthM > 0 ? minCurveLengthM / arc.lengthM() : 0, Math.ceil);
  return [leastM, Math.max(radiusOnGridM(radii, Math.min(behindM, aheadM) || 0, Math.floor), leastM)];
}

/** The cheapest radius, 0 for no curve: up a ladder of radii, then by halving around its best rung. */
export function bestRadiusM(track: PricedTrack, slot: CurveSlot): number {
  const { lockedRadiusM, leastCurvedChange } = track.vertices[slot.vertex];
  if (!Number.isNaN(lockedRadiusM)) return lockedRadiusM;
  if (slot.arc.changeSize < leastCurvedChange) return 0;
  const radii = radiiFor(track.vertices[slot.vertex], slot.arc.sense);
  const [leastM, mostM] = radiusRangeM(track, slot);
  let bestM = 0;
  let bestCost = slotCost(track, slot, 0);
  const tryRadius = (radiusM: number) => {
    if (radiusM === bestM || radiusM < leastM || radiusM > mostM) return;
    const cost = slotCost(track, slot, radiusM);
    if (cost >= bestCost - LEAST_SAVING) return;
    bestM = radiusM;
    bestCost = cost;
  };
  for (let radiusM = leastM; radiusM < mostM; radiusM *= LADDER_RATIO) tryRadius(radiusOnGridM(radii, radiusM));
  tryRadius(mostM);
  for (let byM = (bestM * (LADDER_RATIO - 1)) / 2; byM > radii.stepM / 2; byM /= 2) {
    const aroundM = bestM;
    tryRadius(radiusOnGridM(radii, aroundM - byM));
    tryRadius(radiusOnGridM(radii, aroundM + byM));
  }
  return bestM;
}

const arc = new Arc();

/** Valid until the next call. */
export function slotAt(track: PricedTrack, draft: Draft, vertex: number): CurveSlot {
  const takenBehindM = shapeArc(arc, track, draft, vertex - 1).aheadM;
  const takenAheadM = shapeArc(arc, track, draft, vertex + 1).behindM;
  return { vertex, levelM: draft.levelsM[vertex], arc: shapeArc(arc, track, draft, vertex), takenBehindM, takenAheadM };
}

/** The grid for the way that a PVI bends in the draft. */
export function radiiAt(track: PricedTrack, draft: Draft, vertex: number): RadiusGrid {
  return radiiFor(track.vertices[vertex], changeAt(track, draft, vertex));
}

/** Puts a radius on the grid of steps: the nearer of its two neighbours, unless the other fits better. */
export function snapRadius(track: PricedTrack, draft: Draft, vertex: number): void {
  const radiusM = draft.radiiM[vertex];
  const radii = radiiAt(track, draft, vertex);
  const nearerM = radiusOnGridM(radii, radiusM);
  const otherM = radiusOnGridM(radii, radiusM, nearerM > radiusM ? Math.floor : Math.ceil);
  const slot = slotAt(track, draft, vertex);
  const fitsBetter = geometryPenalty(track, slot, otherM) < geometryPenalty(track, slot, nearerM);
  draft.radiiM[vertex] = fitsBetter && Math.abs(nearerM - radiusM) > 1e-4 * radiusM ? otherM : nearerM;
}
