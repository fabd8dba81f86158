import { formatChainage } from './chainage-text';
import { corridorOf, limitsOf } from './limits';
import { type Phrase, phrase } from './phrase';
import type { Job } from './setup';
import type { Stationing } from './stationing';
import type { Stretch } from './survey';
import { formatTrimmed, LEVEL_TOLERANCE_M, PERMILLE } from './units';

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

export const steepestOf = (stretches: readonly SteepStretch[]): SteepStretch =>
  stretches.reduce((a, b) => (b.excessM > a.excessM ? b : a));

/** Names the worst of one or more. */
export function describeSteepSurvey(stretches: readonly SteepStretch[], stationing?: Stationing): Phrase {
  const worst = steepestOf(stretches);
  const [from, to] = [worst.from, worst.to].map((chainageM) => formatChainage(chainageM, stationing, 0));
  const [is, limit] = [worst.gradientPermille, worst.limitPermille].map((permille) => formatTrimmed(permille, 1));
  const count = stretches.length;
  return phrase(
    `The survey is steeper than the rules allow: ${is}‰ from ${from} to ${to}, against ${limit}‰${count > 1 ? `, the worst of ${count} places` : ''}. No PVIs can mend that.`,
    `既有线${count > 1 ? `有 ${count} 处` : ''}比规则允许的更陡：${from} 至 ${to} 为 ${is}‰，限值 ${limit}‰，改用任何变坡点都无济于事。`,
  );
}
