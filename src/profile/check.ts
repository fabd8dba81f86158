import type { Design } from './design';
import { type Geometry, geometryOf, levelsAtM } from './geometry';
import { type Corridor, sharedCorridorOf } from './limits';
import { measureGeometry } from './measure-geometry';
import { type Job, pinnedLevelM } from './setup';
import { firstAbove, firstAtLeast } from './sorted';
import { type Stretch, type Survey, surveyExtent } from './survey';
import { LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M } from './units';
import type { Violation } from './violation';

/** Metres, unweighted, none negative. */
export interface Totals {
  raise: number;
  lower: number;
  total: number;
}

/** The checker's verdict on one design. */
export interface Assessment {
  feasible: boolean;
  geometry: Geometry;
  /** Design level minus surveyed level at every point, ignored ones too; NaN beyond the design. */
  liftsM: Float64Array;
  corridor: Corridor;
  totals: Totals;
  /** The total with the set-up's weights, which the fits minimise. */
  objectiveM: number;
  /** Ascending by chainage. */
  violations: Violation[];
  /** The part judged, where the design covers only part of the survey; else null. */
  partial: (Stretch & { pointCount: number }) | null;
}

function liftsAtM(geometry: Geometry, { chainagesM, elevationsM }: Survey, first: number, end: number): Float64Array {
  const liftsM = levelsAtM(geometry, chainagesM).fill(NaN, 0, first).fill(NaN, end);
  for (let index = first; index < end; index++) liftsM[index] -= elevationsM[index];
  return liftsM;
}

/**
 * The one checker: it judges every design, whoever made it. `earlier`, a verdict on the same design
 * and survey under any set-up, saves working out the geometry and the lifts again.
 */
export function checkDesign(design: Design, job: Job, earlier?: Assessment): Assessment {
  const { chainagesM, ignored } = job.survey;
  const geometry = earlier?.geometry ?? geometryOf(design);
  const corridor = sharedCorridorOf(job);
  const fromM = design[0].chainage;
  const toM = design[design.length - 1].chainage;
  const first = firstAtLeast(chainagesM, fromM - LENGTH_TOLERANCE_M);
  const end = firstAbove(chainagesM, toM + LENGTH_TOLERANCE_M);

  const violations: Violation[] = measureGeometry(geometry, job.setup, 'broken').map(
    ({ margin: _margin, tolerance: _tolerance, ...violation }) => violation,
  );

  const liftsM = earlier?.liftsM ?? liftsAtM(geometry, job.survey, first, end);
  let raise = 0;
  let lower = 0;
  for (let index = first; index < end; index++) {
    if (ignored[index]) continue;
    const liftM = liftsM[index];
    if (liftM > 0) raise += liftM;
    else lower -= liftM;
    // Negated so that a lift that is not a number cannot pass.
    if (!(liftM <= corridor.maxRaiseM[index] + LEVEL_TOLERANCE_M)) {
      violations.push({ rule: 'raise', chainage: chainagesM[index], value: liftM, limit: corridor.maxRaiseM[index] });
    } else if (liftM < -corridor.maxLowerM[index] - LEVEL_TOLERANCE_M) {
      violations.push({
        rule: 'lower',
        chainage: chainagesM[index],
        value: liftM,
        limit: 0 - corridor.maxLowerM[index],
      });
    }
  }

  for (const [rule, index] of [['start', 0] as const, ['end', chainagesM.length - 1] as const]) {
    if (pinnedLevelM(job, rule) !== null && Math.abs(liftsM[index]) > LEVEL_TOLERANCE_M) {
      violations.push({ rule, chainage: chainagesM[index], value: liftsM[index], limit: 0 });
    }
  }

  const extent = surveyExtent(job.survey);
  const { weights } = job.setup;
  return {
    feasible: violations.length === 0,
    geometry,
    liftsM,
    corridor,
    totals: { raise, lower, total: raise + lower },
    objectiveM: weights.raise * raise + weights.lower * lower,
    violations: violations.sort((a, b) => a.chainage - b.chainage),
    partial:
      end - first === chainagesM.length
        ? null
        : { from: Math.max(fromM, extent.from), to: Math.min(toM, extent.to), pointCount: Math.max(end - first, 0) },
  };
}
