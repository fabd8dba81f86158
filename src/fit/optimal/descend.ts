import { radiusOnGridM } from '../problem/radius-grid';
import { changeAt } from './draft';
import type { Fitting } from './fitting';
import { radiiAt, snapRadius } from './radii';
import { checkpoint, type MemberVertex, type Region, regionCost } from './region';
import { type Descent, FINE, ROUGH, Steps, settle } from './steps';

const AFTER_SNAP_STEP_M = 0.002;
/** A dive is tried where free radii would save this share, on so many curves that a step of radius moves this far. */
const WORTH_DIVING = 0.002;
const MOST_DIVED = 3;
const COARSE_SHIFT_M = 0.0002;

/** Puts every free radius on its grid, and lets the levels take that up. */
function snapAndSettle(fitting: Fitting, region: Region, descent: Descent, curves: readonly MemberVertex[]): boolean {
  for (const { member, vertex } of curves) snapRadius(fitting.tracks[member], fitting.drafts[member], vertex);
  return settle(new Steps(fitting, region, () => true), { ...descent, levelStepM: AFTER_SNAP_STEP_M }, FINE);
}

/** How far one step of radius moves the middle of a curve. */
function stepShiftM({ tracks, drafts }: Fitting, { member, vertex }: MemberVertex): number {
  const { stepM } = radiiAt(tracks[member], drafts[member], vertex);
  return (stepM * changeAt(tracks[member], drafts[member], vertex) ** 2) / 8;
}

/** A dive: each of the coarsest curves in turn takes the better of its two nearest radii, while the rest are still free. */
function diveAndSettle(fitting: Fitting, region: Region, descent: Descent, curves: readonly MemberVertex[]): boolean {
  const coarse = curves
    .filter((curve) => stepShiftM(fitting, curve) > COARSE_SHIFT_M)
    .sort((a, b) => stepShiftM(fitting, b) - stepShiftM(fitting, a))
    .slice(0, MOST_DIVED);
  if (coarse.length === 0) return false;
  for (const [index, { member, vertex }] of coarse.entries()) {
    const [track, draft] = [fitting.tracks[member], fitting.drafts[member]];
    const keepsRadius = (of: number, at: number) =>
      descent.keepsRadius?.(of, at) || coarse.slice(0, index + 1).some((one) => one.member === of && one.vertex === at);
    const restore = checkpoint(fitting, region);
    const [best] = [Math.floor, Math.ceil]
      .flatMap((round) => {
        restore();
        draft.radiiM[vertex] = radiusOnGridM(radiiAt(track, draft, vertex), draft.radiiM[vertex], round);
        const steps = new Steps(fitting, region, keepsRadius);
        if (!settle(steps, { ...descent, levelStepM: AFTER_SNAP_STEP_M }, ROUGH)) return [];
        return { cost: steps.modelCost, restore: checkpoint(fitting, region) };
      })
      .sort((a, b) => a.cost - b.cost);
    if (!best) return false;
    best.restore();
  }
  return snapAndSettle(fitting, region, descent, curves);
}

/**
 * Moves the levels of a region, and the radii in and beside it, to the nearest optimum; the same PVIs keep curves.
 * False where it gave up, leaving the drafts half-way. The result can be worse than the start.
 */
export function descend(fitting: Fitting, region: Region, descent: Descent): boolean {
  const steps = new Steps(fitting, region, descent.keepsRadius);
  const curves = region.parts.flatMap(({ member }, at) =>
    steps.unknowns[at].freeCurves.map((vertex) => ({ member, vertex })),
  );
  if (curves.length === 0) return settle(steps, descent, FINE);
  if (!settle(steps, descent, ROUGH)) return false;
  // A track alone can mostly take up the nearest radii, and kicks try the others. Ties can leave it no such play.
  const isWorthDiving = region.cells.length > 0 && steps.modelCost < (1 - WORTH_DIVING) * descent.costToBeat;
  if (!isWorthDiving) return snapAndSettle(fitting, region, descent, curves);
  const restore = checkpoint(fitting, region);
  if (snapAndSettle(fitting, region, descent, curves) && regionCost(fitting, region) < descent.costToBeat) return true;
  restore();
  return diveAndSettle(fitting, region, descent, curves);
}
