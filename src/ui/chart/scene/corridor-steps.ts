import { corridorOf } from '../../../profile/limits';
import type { Job } from '../../../profile/setup';
import type { Stretch } from '../../../profile/survey';

interface CorridorStep extends Stretch {
  highM: number;
  lowM: number;
}

/** The allowed lift over a stretch, changing at the edges of zones, by the checker's own rule. */
export function corridorSteps({ survey, setup }: Job, { from, to }: Stretch): CorridorStep[] {
  const zones = setup.zones.filter(
    (zone) => (zone.maxRaise !== undefined || zone.maxLower !== undefined) && zone.to > from && zone.from < to,
  );
  const insideM = zones.flatMap((zone) => [zone.from, zone.to]).filter((edgeM) => edgeM > from && edgeM < to);
  const edgesM = Float64Array.from(new Set([from, ...insideM, to])).sort();
  const middlesM = edgesM.slice(1).map((edgeM, at) => (edgesM[at] + edgeM) / 2);
  const { maxRaiseM, maxLowerM } = corridorOf({
    survey: { ...survey, chainagesM: middlesM },
    setup: { ...setup, zones },
  });
  return Array.from(middlesM, (_, at) => ({
    from: edgesM[at],
    to: edgesM[at + 1],
    highM: maxRaiseM[at],
    lowM: 0 - maxLowerM[at],
  }));
}
