import { formatChainage } from '../profile/chainage-text';
import { zoneHeading } from '../profile/zones';
import { PENS } from './pens';
import { withEqualDecimals } from './round-numbers';
import { upright } from './shapes';
import { isOn, type Sheet, type Thinned, xOf } from './sheet';
import { drawStretchBand, reachesOnto } from './stretch-band';

/** Turnouts and other zones: a bar for each, its name and ends, and its edges up through the profile. */
export function drawZones(sheet: Sheet): Thinned {
  const { rows } = sheet.layout;
  const zones = sheet.track.setup.zones.filter(reachesOnto(sheet));
  const edgesM = zones.flatMap(({ from, to }) => [from, to]);
  const ends = withEqualDecimals(edgesM.map((edgeM) => formatChainage(edgeM, sheet.track.stationing)));
  const items = zones.map((zone, index) => ({
    from: zone.from,
    to: zone.to,
    pen: PENS.zones,
    heading: zoneHeading(zone)[sheet.issue.language],
    figures: ends.slice(2 * index, 2 * index + 2),
    priority: zone.kind === 'turnout' ? 1 : 0,
    isCrossed: zone.kind === 'turnout',
  }));
  const { shapes, unlabelled } = drawStretchBand(sheet, rows.zones, items);
  const edges = edgesM
    .filter((edgeM) => isOn(sheet, edgeM))
    .map((edgeM) => upright(PENS.zoneEdges, xOf(sheet, edgeM), rows.profile.top, rows.profile.bottom));
  return { shapes: [...edges, ...shapes], unlabelled };
}
