import { type Phrase, phrase } from './phrase';

export const LEVEL_LIMIT_KINDS = ['wire', 'soffit', 'platform', 'formation', 'fixed'] as const;
export type LevelLimitKind = (typeof LEVEL_LIMIT_KINDS)[number];

/** A level limit as it was measured, in metres. */
export interface MeasuredLevel {
  kind: LevelLimitKind;
  /** Of the wire, soffit, platform edge or formation, or the fixed rail level. */
  level: number;
  /** The clearance, platform height or ballast depth between that and the rail. */
  distance?: number;
  /** Either way, for a platform or a fixed level. */
  tolerance?: number;
}

/** The lowest and highest rail level at a chainage, which need not be a survey point. */
export interface LevelLimit {
  chainage: number;
  min?: number;
  max?: number;
  name?: string;
  /** What `min` and `max` follow from. */
  measured?: MeasuredLevel;
}

interface KindEntry {
  name: Phrase;
  /** Absent where the level is the rail's own. */
  distance?: { label: Phrase; railIs: 'above' | 'below' };
  /** A kind that gives both takes a tolerance. */
  gives: 'min' | 'max' | 'both';
}

const CLEARANCE = { label: phrase('Clearance', '净空'), railIs: 'below' } as const;

export const LEVEL_LIMIT_ENTRIES: Record<LevelLimitKind, KindEntry> = {
  wire: { name: phrase('Wire', '接触线'), distance: CLEARANCE, gives: 'max' },
  soffit: { name: phrase('Soffit', '梁底'), distance: CLEARANCE, gives: 'max' },
  platform: {
    name: phrase('Platform edge', '站台边缘'),
    distance: { label: phrase('Platform height', '站台高度'), railIs: 'below' },
    gives: 'both',
  },
  formation: {
    name: phrase('Formation', '路基面'),
    distance: { label: phrase('Depth below rail', '轨面至路基面高度'), railIs: 'above' },
    gives: 'min',
  },
  fixed: { name: phrase('Fixed level', '固定高程'), gives: 'both' },
};

/** Without the binary noise of a subtraction. */
const tidy = (levelM: number) => Number(levelM.toFixed(9));

export function measuredLevelLimit(chainage: number, measured: MeasuredLevel, name?: string): LevelLimit {
  const { distance, gives } = LEVEL_LIMIT_ENTRIES[measured.kind];
  const railM = measured.level + (distance ? (distance.railIs === 'above' ? 1 : -1) * (measured.distance ?? 0) : 0);
  const toleranceM = gives === 'both' ? (measured.tolerance ?? 0) : 0;
  return {
    chainage,
    ...(gives !== 'max' && { min: tidy(railM - toleranceM) }),
    ...(gives !== 'min' && { max: tidy(railM + toleranceM) }),
    ...(name && { name }),
    measured,
  };
}

export function levelLimitName({ name, measured }: LevelLimit): Phrase {
  if (name) return phrase(name, name);
  return measured ? LEVEL_LIMIT_ENTRIES[measured.kind].name : phrase('Level limit', '高程限制');
}
