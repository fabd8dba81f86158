import type { Vertex } from '../../../profile/design';
import { corridorOf } from '../../../profile/limits';
import { type Job, pinnedLevelM } from '../../../profile/setup';
import { nearestIndex } from '../../../profile/sorted';
import { LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M } from '../../../profile/units';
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

/**
 * Of the designs that round to the given levels, moves to one that keeps every lift limit and pinned
 * end that those levels keep. Otherwise a lift exactly on its limit would break it half the time.
 */
export function keepLegalLifts(vertices: readonly Vertex[], levels: Levels, job: Job): Vertex[] {
  const close = settleInto(legalBand(levels, levels.roundingM, job), vertices);
  return settleInto(legalBand(levels, MISFIT_IN_ROUNDINGS * levels.roundingM, job), close);
}
