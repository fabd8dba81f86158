import { type Rules, STATION_RULES } from './rules';
import type { Stationing } from './stationing';
import type { Survey } from './survey';
import type { Zone } from './zones';

/** A PVI for the fits. Each optional value is a lock, which the optimal fit keeps exactly. */
export interface Pvi {
  chainage: number;
  /** The PVI search leaves it where it is. Any other lock implies this one. */
  locked?: boolean;
  elevation?: number;
  /** Null locks the PVI to having no curve. */
  radius?: number | null;
  /** Per mille, of the grade that starts here. */
  gradient?: number;
}

export type EndCondition = 'pinned' | 'free';

/** Steps that the optimal fit and the PVI search keep: per mille and metres. */
export interface Rounding {
  gradient?: number;
  chainage?: number;
}

export const DEFAULT_CHAINAGE_STEP_M = 10;

/** Everything about a track that a fit needs besides its survey. */
export interface Setup {
  /** Ascending, without the two ends. */
  pvis: Pvi[];
  zones: Zone[];
  rules: Rules;
  start: EndCondition;
  end: EndCondition;
  /** Locks on the first vertex and the first grade. */
  startLock?: Pick<Pvi, 'elevation' | 'gradient'>;
  endLock?: Pick<Pvi, 'elevation'>;
  rounding: Rounding;
  weights: { raise: number; lower: number };
}

export interface Job {
  survey: Survey;
  setup: Setup;
  /** Only for the chainages in messages. */
  stationing?: Stationing;
}

export const DEFAULT_SETUP: Setup = {
  pvis: [],
  zones: [],
  rules: STATION_RULES,
  start: 'pinned',
  end: 'free',
  rounding: {},
  weights: { raise: 1, lower: 1 },
};

export function isLocked(pvi: Pvi): boolean {
  return pvi.locked === true || [pvi.elevation, pvi.radius, pvi.gradient].some((lock) => lock !== undefined);
}

/** The set-up's PVIs with both ends, one entry for each vertex of a fit. */
export function plannedVertices({ survey, setup }: Job): Pvi[] {
  const { chainagesM } = survey;
  return [
    { chainage: chainagesM[0], ...setup.startLock },
    ...setup.pvis,
    { chainage: chainagesM[chainagesM.length - 1], ...setup.endLock },
  ];
}

/** The level that a pinned end must have, or null where the end is free or its point ignored. */
export function pinnedLevelM({ survey, setup }: Job, end: 'start' | 'end'): number | null {
  const index = end === 'start' ? 0 : survey.chainagesM.length - 1;
  return setup[end] === 'pinned' && !survey.ignored[index] ? survey.elevationsM[index] : null;
}
