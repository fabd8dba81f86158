import type { LevelLimit } from '../../profile/level-limit';
import type { Notation } from '../../profile/stationing';
import type { Reference } from './coordinates/reference';

/** A remark that speaks of a break without giving both stations. `jumpM` is ahead less back, where it says. */
export interface BreakHint {
  jumpM?: number;
}

export type Side = 'left' | 'right';

/** One row's point, in metres. */
export interface Shot {
  sheet: string;
  line: number;
  /** As written, until the station equations have made it continuous. */
  chainageM: number;
  /** NaN on a row that only marks a break or a place. */
  levelM: number;
  /** NaN where there is none. */
  designM: number;
  ignored?: boolean;
  /** In a table with a row for each rail. */
  side?: Side;
  /** From 0, where the row says which side of a long chain it is on. */
  region?: number;
  hint?: BreakHint;
  /** The title just above it. */
  caption?: string;
  weight?: number;
  /** Those that its row gives; they take its chainage last. */
  limits?: LevelLimit[];
  /** Easting and northing. */
  plan?: [number, number];
  /** The written station, in a table whose chainages are continuous. */
  writtenM?: number;
}

/** A station equation as written, in metres, and its line if it is in the table. */
export interface WrittenEquation {
  back: number;
  ahead: number;
  line?: number;
}

/** The points of one track in one block, in the order of the file. */
export interface Part {
  /** From the track column or a caption; empty if the table names none. */
  name: string;
  sheet: string;
  notation: Notation;
  shots: Shot[];
  equations: WrittenEquation[];
  designName: string;
  /** The plan that its coordinates were projected on, so that its chainages are continuous already. */
  reference?: Reference;
}

/** Stations closer than this are one. */
export const SAME_PLACE_M = 0.0001;

/** The first of several shots of one point, with whatever only the others give. */
export function mergedShot<T extends Shot>(shots: readonly T[]): T {
  const { designM } = shots.find((shot) => !Number.isNaN(shot.designM)) ?? shots[0];
  const { weight } = shots.find((shot) => shot.weight !== undefined) ?? shots[0];
  const limits = new Map(
    shots.flatMap(({ limits = [] }) => limits.map((limit) => [`${limit.min} ${limit.max}`, limit] as const)),
  );
  return { ...shots[0], designM, weight, limits: [...limits.values()] };
}
