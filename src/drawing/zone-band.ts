import { formatChainage } from '../profile/chainage-text';
import { composePhrase, type Phrase } from '../profile/phrase';
import { ZONE_KIND_NAMES, type Zone } from '../profile/zones';
import { type Callout, drawCallouts } from './callouts';
import { ROWS } from './paper';
import { PENS } from './pens';
import { line, rectangle, type Shape, upright } from './shapes';
import { isOn, type Sheet, type Thinned, xOf } from './sheet';

const LANE_MM = 1.6;
const SLANT_MM = 2;

/** The kind comes first, so that it survives when a long name is cut. */
export function zoneHeading({ kind, name }: Zone): Phrase {
  return composePhrase((language) => {
    const kindName = ZONE_KIND_NAMES[kind][language];
    if (!name) return kindName;
    if (kind === 'other' || name.toLowerCase().includes(kindName.toLowerCase())) return name;
    return language === 'zh' ? `${kindName}：${name}` : `${kindName}: ${name}`;
  });
}

/** Turnouts and other zones: a bar for each, its name and ends, and its edges up through the profile. */
export function drawZones(sheet: Sheet): Thinned {
  const zones = sheet.track.setup.zones.filter(({ from, to }) => from < sheet.to && to > sheet.from);
  const lanesTop = ROWS.zones.bottom - 2 * LANE_MM - 0.8;
  const bars: Shape[] = [];
  const callouts: Callout[] = [];
  let upperLaneToM = -Infinity;
  for (const zone of zones.toSorted((a, b) => a.from - b.from)) {
    const [left, right] = [xOf(sheet, Math.max(zone.from, sheet.from)), xOf(sheet, Math.min(zone.to, sheet.to))];
    const top = zone.from < upperLaneToM ? lanesTop + LANE_MM : lanesTop;
    if (top === lanesTop) upperLaneToM = zone.to;
    const bottom = top + LANE_MM;
    const edgesM = [zone.from, zone.to];
    bars.push(
      rectangle(PENS.zones, { left, top, right, bottom }),
      ...(zone.kind === 'turnout' ? [line(PENS.zones, [left, bottom], [right, top])] : []),
      ...edgesM
        .filter((edgeM) => isOn(sheet, edgeM))
        .map((edgeM) => upright(PENS.zoneEdges, xOf(sheet, edgeM), ROWS.profile.top, ROWS.profile.bottom)),
    );
    callouts.push({
      pen: PENS.zones,
      x: (left + right) / 2,
      tipY: top,
      heading: zoneHeading(zone)[sheet.issue.language],
      figures: edgesM.map((edgeM) => formatChainage(edgeM, sheet.track.stationing)),
      priority: zone.kind === 'turnout' ? 1 : 0,
    });
  }
  const { shapes, unlabelled } = drawCallouts(callouts, { ...ROWS.zones, bottom: lanesTop }, lanesTop - SLANT_MM);
  return { shapes: [...bars, ...shapes], unlabelled };
}
