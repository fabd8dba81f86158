import { pairs } from 'd3-array';
import { limitsOf } from '../../../profile/limits';
import type { Job } from '../../../profile/setup';
import type { Stretch } from '../../../profile/survey';

export interface CorridorStep extends Stretch {
  highM: number;
  lowM: number;
  /** Without what waivers and looser zones add. */
  ownHighM: number;
  ownLowM: number;
}

/** The allowed lift over a stretch, changing at the edges of zones and waivers, by the checker's own rule. */
export function corridorSteps({ setup }: Job, { from, to }: Stretch): CorridorStep[] {
  const stretches = [
    ...setup.zones.filter(({ maxRaise, maxLower }) => (maxRaise ?? maxLower) !== undefined),
    ...(setup.waivers ?? []).filter(({ rule }) => rule === 'raise' || rule === 'lower'),
  ];
  // A waiver at a single point makes a step without length.
  const singleM = new Set(stretches.flatMap((one) => (one.from === one.to ? one.from : [])));
  const insideM = [...new Set(stretches.flatMap((one) => [one.from, one.to])), ...singleM];
  const edgesM = [from, ...insideM.filter((edgeM) => edgeM > from && edgeM < to).sort((a, b) => a - b), to];
  const inForce = limitsOf(setup).stepped;
  const own = stretches.length > 0 ? limitsOf(setup, 'own').stepped : inForce;
  return pairs(edgesM, (startM, endM) => {
    const middleM = (startM + endM) / 2;
    return {
      from: startM,
      to: endM,
      highM: inForce.maxRaise.at(middleM),
      lowM: 0 - inForce.maxLower.at(middleM),
      ownHighM: own.maxRaise.at(middleM),
      ownLowM: 0 - own.maxLower.at(middleM),
    };
  });
}
