import { InputError } from '../../profile/input-error';
import { LEVEL_LIMIT_KINDS, type LevelLimit, measuredLevelLimit } from '../../profile/level-limit';
import { type Phrase, phrase } from '../../profile/phrase';

/** What a level that limits the rail is measured on. */
export const LIMIT_KINDS = [...LEVEL_LIMIT_KINDS, 'lowest', 'highest'] as const;
export type LimitKind = (typeof LIMIT_KINDS)[number];

export const LIMIT_KIND_LABELS: Record<LimitKind, Phrase> = {
  wire: phrase('Wire level', '接触线高程'),
  soffit: phrase('Soffit level', '梁底高程'),
  platform: phrase('Platform edge level', '站台边缘高程'),
  formation: phrase('Formation level', '路基面高程'),
  fixed: phrase('Fixed rail level', '固定轨面高程'),
  lowest: phrase('Lowest rail level', '最低轨面高程'),
  highest: phrase('Highest rail level', '最高轨面高程'),
};

/** What lies between a measured level and the rail's, in metres. None has a default. */
export interface Allowances {
  /** The least height of the wire above the rail. */
  wireClearance?: number;
  /** The least height of a soffit above the rail. */
  soffitClearance?: number;
  /** Of the edge above the rail. */
  platformHeight?: number;
  /** Either way. */
  platformTolerance?: number;
  /** The least depth from the top of the rail to the formation: ballast, sleeper and rail. */
  ballastDepth?: number;
}
export type Allowance = keyof Allowances;

export const ALLOWANCES_OF: Record<LimitKind, Allowance[]> = {
  wire: ['wireClearance'],
  soffit: ['soffitClearance'],
  platform: ['platformHeight', 'platformTolerance'],
  formation: ['ballastDepth'],
  fixed: [],
  lowest: [],
  highest: [],
};

export const ALLOWANCE_LABELS: Record<Allowance, Phrase> = {
  wireClearance: phrase('Wire clearance', '接触线净高'),
  soffitClearance: phrase('Soffit clearance', '梁底净空'),
  platformHeight: phrase('Platform height', '站台高度'),
  platformTolerance: phrase('Platform tolerance', '站台高度容差'),
  ballastDepth: phrase('Depth, rail to formation', '轨面至路基面厚度'),
};

/** Anything larger was meant as millimetres or centimetres. */
const LARGEST_M: Record<Allowance, number> = {
  wireClearance: 12,
  soffitClearance: 20,
  platformHeight: 2,
  platformTolerance: 0.5,
  ballastDepth: 3,
};

export function checkAllowance(allowance: Allowance, valueM: number): number {
  if (Number.isFinite(valueM) && valueM >= 0 && valueM <= LARGEST_M[allowance]) return valueM;
  const [{ en, zh }, mostM] = [ALLOWANCE_LABELS[allowance], LARGEST_M[allowance]];
  throw new InputError(
    phrase(
      `${en} must be from 0 to ${mostM} m, not ${valueM} m.`,
      `${zh}须在 0 至 ${mostM} m 之间，现为 ${valueM} m。`,
    ),
  );
}

/** The limit that a level sets. `allowancesM` follow `ALLOWANCES_OF`; a fixed level may have a tolerance. */
export function limitOf(chainage: number, kind: LimitKind, level: number, allowancesM: readonly number[]): LevelLimit {
  if (kind === 'lowest') return { chainage, min: level };
  if (kind === 'highest') return { chainage, max: level };
  const [distance, tolerance] = kind === 'fixed' ? [undefined, ...allowancesM] : allowancesM;
  return measuredLevelLimit(chainage, { kind, level, ...(distance && { distance }), ...(tolerance && { tolerance }) });
}
