import { slopeBetween, type Vertex } from '../../../profile/design';
import { geometryOf, levelsAtM } from '../../../profile/geometry';
import { corridorOf } from '../../../profile/limits';
import type { Rules } from '../../../profile/rules';
import { type Job, pinnedLevelM } from '../../../profile/setup';
import { firstAbove, firstAtLeast, nearestIndex } from '../../../profile/sorted';
import { LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M, PERMILLE } from '../../../profile/units';
import { type Band, bandAround, settleInto } from './settle';
import { type Levels, MISFIT_IN_ROUNDINGS } from './straights';

/** The band around the levels, cut back to each limit that the level itself keeps. */
function legalBand({ chainagesM, levelsM }: Levels, widthM: number, job: Job): Band {
  const band = bandAround(chainagesM, levelsM, widthM);
  const { survey } = job;
  const { maxRaiseM, maxLowerM } = corridorOf(job);
  const keep = (index: number, lowM: number, highM: number) => {
    if (levelsM[index] < lowM - LEVEL_TOLERANCE_M || levelsM[index] > highM + LEVEL_TOLERANCE_M) return;
    band.lowM[index] = Math.max(band.lowM[index], lowM);
    band.highM[index] = Math.min(band.highM[index], highM);
  };
  chainagesM.forEach((chainageM, index) => {
    const point = nearestIndex(survey.chainagesM, chainageM);
    if (Math.abs(survey.chainagesM[point] - chainageM) > LENGTH_TOLERANCE_M || survey.ignored[point]) return;
    keep(index, survey.elevationsM[point] - maxLowerM[point], survey.elevationsM[point] + maxRaiseM[point]);
    const isEnd = point === 0 || point === survey.chainagesM.length - 1;
    const pinnedM = isEnd ? pinnedLevelM(job, point === 0 ? 'start' : 'end') : null;
    if (pinnedM !== null) keep(index, pinnedM, pinnedM);
  });
  return band;
}

/** The middle one of three vertices with the nearest legal radius, if the levels under it cannot tell. */
function withLegalRadius(
  [behind, pvi, ahead]: Vertex[],
  { chainagesM, levelsM, roundingM }: Levels,
  rules: Rules,
): Vertex {
  const needsCurve = Math.abs(slopeBetween(pvi, ahead) - slopeBetween(behind, pvi)) * PERMILLE > rules.curveThreshold;
  const radius = Math.min(Math.max(pvi.radius ?? 0, rules.minRadius), rules.maxRadius);
  if (radius === pvi.radius || (pvi.radius === null && !needsCurve)) return pvi;
  const legal = { chainage: pvi.chainage, elevation: pvi.elevation, radius };
  const geometry = geometryOf([behind, legal, ahead]);
  const curve = geometry.curves[1];
  if (!curve || curve.startM < behind.chainage || curve.endM > ahead.chainage) return pvi;
  const longer = (pvi.radius ?? 0) > radius ? (geometryOf([behind, pvi, ahead]).curves[1] ?? curve) : curve;
  const [first, end] = [firstAtLeast(chainagesM, longer.startM), firstAbove(chainagesM, longer.endM)];
  const fits = levelsAtM(geometry, chainagesM.subarray(first, end)).every(
    (levelM, index) => Math.abs(levelM - levelsM[first + index]) <= MISFIT_IN_ROUNDINGS * roundingM,
  );
  return fits ? legal : pvi;
}

/**
 * Of the designs that round to the given levels, moves to one that keeps the radii, lift limits and
 * pinned ends that those levels allow. Otherwise a value on its limit would break it half the time.
 */
export function giveBenefitOfDoubt(vertices: readonly Vertex[], levels: Levels, job: Job): Vertex[] {
  const curved = vertices.map((vertex, index) =>
    index === 0 || index === vertices.length - 1
      ? vertex
      : withLegalRadius(vertices.slice(index - 1, index + 2), levels, job.setup.rules),
  );
  const close = settleInto(legalBand(levels, levels.roundingM, job), curved);
  return settleInto(legalBand(levels, MISFIT_IN_ROUNDINGS * levels.roundingM, job), close);
}
