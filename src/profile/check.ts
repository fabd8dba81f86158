import type { Design } from './design';
import { type Geometry, geometryOf, levelsAtM } from './geometry';
import { type Corridor, corridorOf, limitsOf } from './limits';
import { measureGeometry } from './measure-geometry';
import { type LevelMeasurement, measureLevels } from './measure-levels';
import { measureTies, type TieMeasurement } from './measure-ties';
import { findRelaxations, type Relaxation } from './relaxation';
import type { Job } from './setup';
import { firstAbove, firstAtLeast } from './sorted';
import { type Stretch, type Survey, surveyExtent } from './survey';
import type { Neighbour } from './tie';
import { LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M } from './units';
import { isBroken, type Violation, violationOf } from './violation';
import { pointWeightsOf } from './weights';

/** Metres, unweighted, none negative. */
export interface Totals {
  raise: number;
  lower: number;
  total: number;
}

/** The checker's verdict on one design. */
export interface Assessment {
  /** No rule is broken, and the design covers at least one survey point. */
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
  /** Ascending. A design with relaxations is still feasible. */
  relaxations: Relaxation[];
  /** Of the points that the design covers, those that are neither counted nor limited. */
  ignoredCount: number;
  /** Each level limit and pinned end, and each tie, with its margin. */
  levels: LevelMeasurement[];
  ties: TieMeasurement[];
  /** Ties along which one of the two tracks has no design. */
  unjudgedTies: Neighbour[];
  /** The part judged, where the design covers only part of the survey; else null. */
  partial: (Stretch & { pointCount: number }) | null;
}

function liftsAtM(geometry: Geometry, { chainagesM, elevationsM }: Survey, first: number, end: number): Float64Array {
  const liftsM = levelsAtM(geometry, chainagesM).fill(NaN, 0, first).fill(NaN, end);
  for (let index = first; index < end; index++) liftsM[index] -= elevationsM[index];
  return liftsM;
}

function objectiveOfM(job: Job, liftsM: Float64Array, raiseM: number, lowerM: number): number {
  const { raise, lower } = job.setup.weights;
  const pointWeights = pointWeightsOf(job);
  if (!pointWeights) return raise * raiseM + lower * lowerM;
  let sumM = 0;
  for (let index = 0; index < liftsM.length; index++) {
    const liftM = liftsM[index];
    if (!job.survey.ignored[index] && !Number.isNaN(liftM))
      sumM += pointWeights[index] * liftM * (liftM > 0 ? raise : -lower);
  }
  return sumM;
}

/**
 * The one checker: it judges every design, whoever made it. `earlier`, a verdict on the same design
 * and survey under any set-up, saves working out the geometry and the lifts again.
 */
export function checkDesign(design: Design, job: Job, earlier?: Assessment): Assessment {
  const { chainagesM, ignored } = job.survey;
  const geometry = earlier?.geometry ?? geometryOf(design);
  const corridor = corridorOf(job);
  const fromM = design[0].chainage;
  const toM = design[design.length - 1].chainage;
  const first = firstAtLeast(chainagesM, fromM - LENGTH_TOLERANCE_M);
  const end = firstAbove(chainagesM, toM + LENGTH_TOLERANCE_M);

  const levels = measureLevels(geometry, job);
  const { measured: ties, unjudged: unjudgedTies } = measureTies(geometry, job);
  const violations = [
    ...measureGeometry(geometry, limitsOf(job.setup), 'broken'),
    ...[...levels, ...ties].filter(isBroken),
  ].map(violationOf);

  const liftsM = earlier?.liftsM ?? liftsAtM(geometry, job.survey, first, end);
  let raise = 0;
  let lower = 0;
  let ignoredCount = 0;
  for (let index = first; index < end; index++) {
    ignoredCount += ignored[index];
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

  const extent = surveyExtent(job.survey);
  return {
    feasible: violations.length === 0 && end > first,
    geometry,
    liftsM,
    corridor,
    totals: { raise, lower, total: raise + lower },
    objectiveM: objectiveOfM(job, liftsM, raise, lower),
    violations: violations.sort((a, b) => a.chainage - b.chainage),
    relaxations: findRelaxations({ geometry, liftsM, violations, ties }, job),
    ignoredCount,
    levels,
    ties,
    unjudgedTies,
    partial:
      end - first === chainagesM.length
        ? null
        : { from: Math.max(fromM, extent.from), to: Math.min(toM, extent.to), pointCount: Math.max(end - first, 0) },
  };
}
