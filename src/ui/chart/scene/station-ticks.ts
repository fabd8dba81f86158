import { tickStep } from 'd3-array';
import { formatChainage } from '../../../profile/chainage-text';
import { type Notation, type Stationing, stationAt } from '../../../profile/stationing';
import type { Stretch } from '../../../profile/survey';
import { METRES_PER_CHAIN, METRES_PER_FOOT, METRES_PER_US_FOOT } from '../../../profile/units';
import { textWidth } from './labels';

const METRES_PER_UNIT: Partial<Record<Notation['style'], number>> = {
  'feet-plus': METRES_PER_FOOT,
  'us-feet-plus': METRES_PER_US_FOOT,
  'miles-chains': METRES_PER_CHAIN,
};
const CHAINS_PER_MILE = 80;

/** The smallest of 1, 2, 5, 10, … that is at least `least`. */
function roundStep(least: number): number {
  const nearest = tickStep(0, least, 1);
  return nearest >= least ? nearest : tickStep(0, nearest * 2.2, 1);
}

function stepM({ style }: Notation, leastM: number): number {
  const unitM = METRES_PER_UNIT[style] ?? 1;
  const least = leastM / unitM;
  if (style !== 'miles-chains' || least <= 20) return roundStep(least) * unitM;
  return (least <= 40 ? 40 : CHAINS_PER_MILE * roundStep(least / CHAINS_PER_MILE)) * unitM;
}

/** Chainages whose written stations are round, and at least `leastM` apart between station equations. */
function roundChainagesM({ from, to }: Stretch, { notation, equations }: Stationing, leastM: number): number[] {
  const everyM = stepM(notation, leastM);
  const breaksM = equations.map(({ chainage }) => chainage).filter((chainage) => chainage > from && chainage < to);
  return [from, ...breaksM].flatMap((startM, region) => {
    const offsetM = stationAt(startM, equations).stationM - startM;
    const first = Math.ceil((startM + offsetM) / everyM);
    const count = Math.ceil(((breaksM[region] ?? to) + offsetM) / everyM) - first;
    return Array.from({ length: count }, (_, step) => (first + step) * everyM - offsetM);
  });
}

/** Round chainages far enough apart for their labels. */
export function stationTicksM(shown: Stretch, stationing: Stationing, widthPx: number): number[] {
  const labelPx = Math.max(...[shown.from, shown.to].map((endM) => textWidth(formatChainage(endM, stationing, 0))));
  return roundChainagesM(shown, stationing, ((shown.to - shown.from) * Math.max(labelPx + 8, 64)) / widthPx);
}
