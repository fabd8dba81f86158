import { composePhrase, type Phrase, phrase } from './phrase';
import type { Rules, ZoneRuleKey } from './rules';
import type { Stretch } from './survey';

export const ZONE_KINDS = ['turnout', 'bridge', 'platform', 'crossing', 'transition', 'other'] as const;
export type ZoneKind = (typeof ZONE_KINDS)[number];

/** A stretch whose own limits replace the track's. Where zones overlap the tightest holds. */
export interface Zone extends Stretch, Partial<Pick<Rules, ZoneRuleKey>> {
  kind: ZoneKind;
  name?: string;
  /** True by default for a turnout, false for the rest. */
  noCurve?: boolean;
}

export const ZONE_KIND_NAMES: Record<ZoneKind, Phrase> = {
  turnout: phrase('Turnout', '道岔'),
  bridge: phrase('Bridge', '桥梁'),
  platform: phrase('Platform', '站台'),
  crossing: phrase('Level crossing', '道口'),
  transition: phrase('Transition curve', '缓和曲线'),
  other: phrase('Zone', '区段'),
};

export function forbidsCurves(zone: Zone): boolean {
  return zone.noCurve ?? zone.kind === 'turnout';
}

export function zoneName(zone: Zone): Phrase {
  return zone.name ? phrase(zone.name, zone.name) : ZONE_KIND_NAMES[zone.kind];
}

/** The kind comes first, so that it survives when a long name is cut. */
export function zoneHeading({ kind, name }: Zone): Phrase {
  return composePhrase((language) => {
    const kindName = ZONE_KIND_NAMES[kind][language];
    if (!name) return kindName;
    if (kind === 'other' || name.toLowerCase().includes(kindName.toLowerCase())) return name;
    return language === 'zh' ? `${kindName}：${name}` : `${kindName}: ${name}`;
  });
}
