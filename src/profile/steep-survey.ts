import { corridorOf, limitsOf } from './limits';
import type { Job } from './setup';
import type { Stretch } from './survey';
import { LEVEL_TOLERANCE_M, PERMILLE } from './units';

/** Between two survey points that no legal gradient can join, whatever the PVIs. */
export interface SteepStretch extends Stretch {
  /** Of the survey, from the one point to the other. */
  gradientPermille: number;
  /** The mean of the maximum gradient between them. */
  limitPermille: number;
  /** The lift that it would take beyond the limits. */
  excessM: number;
}

/** Ascending. Each is the worst pair of points in one run of rising or of falling track. */
export function steepStretches(job: Job): SteepStretch[] {
  const { chainagesM, elevationsM, ignored } = job.survey;
  const { maxRaiseM, maxLowerM } = corridorOf(job);
  const { maxGradient } = limitsOf(job.setup).stepped;
  const found: SteepStretch[] = [];
  for (const sign of [1, -1]) {
    const [aboveM, belowM] = sign > 0 ? [maxRaiseM, maxLowerM] : [maxLowerM, maxRaiseM];
    // The track climbs as fast as it may from the top of the corridor at `start`, the point that holds it lowest.
    let [start, climbM] = [ignored.indexOf(0), 0];
    let worst: SteepStretch | undefined;
    for (let point = start + 1; start >= 0 && point < chainagesM.length; point++) {
      const [fromM, toM] = [chainagesM[point - 1], chainagesM[point]];
      climbM += (Math.max(maxGradient.at(fromM), maxGradient.at(toM)) / PERMILLE) * (toM - fromM);
      if (ignored[point]) continue;
      const riseM = sign * (elevationsM[point] - elevationsM[start]);
      const excessM = riseM - belowM[point] - aboveM[start] - climbM;
      if (excessM > (worst?.excessM ?? 2 * LEVEL_TOLERANCE_M)) {
        const perLength = PERMILLE / (toM - chainagesM[start]);
        const gradients = { gradientPermille: riseM * perLength, limitPermille: climbM * perLength };
        if (worst) found.pop();
        worst = { from: chainagesM[start], to: toM, ...gradients, excessM };
        found.push(worst);
      }
      if (riseM + aboveM[point] <= aboveM[start] + climbM) [start, climbM, worst] = [point, 0, undefined];
    }
  }
  return found.sort((a, b) => a.from - b.from);
}
