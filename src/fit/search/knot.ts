import type { Vertex } from '../../profile/design';
import type { Pvi } from '../../profile/setup';
import type { Stretch } from '../../profile/survey';
import { type Ground, surveyedLevelM } from './ground';

/** What the search may do with a vertex. */
export interface Freedom {
  /** Where it may stand. */
  range: Stretch;
  /** Its given chainage, which it may keep although that is off the grid. A found PVI has none, and may be removed. */
  homeM: number | null;
  locks: Pick<Pvi, 'elevation' | 'radius' | 'gradient'>;
}

/** A vertex during the search. A line is an array of knots, both ends included; its knots are never changed. */
export interface Knot {
  readonly chainageM: number;
  readonly levelM: number;
  /** Without a curve, the radius that one would start from. */
  readonly radiusM: number;
  /** The tangent length; 0 without a curve. */
  readonly reachM: number;
  readonly freedom: Freedom;
}

export type Line = readonly Knot[];

export const isFound = (knot: Knot) => knot.freedom.homeM === null;
export const canMove = ({ freedom }: Knot) => freedom.range.from < freedom.range.to;
export const pviCount = (line: Line) => line.length - 2;

/** A knot on the surveyed track, unless its level is locked. */
export function knotAt(ground: Ground, chainageM: number, freedom: Freedom): Knot {
  const { elevation, radius } = freedom.locks;
  const levelM = elevation ?? surveyedLevelM(ground, chainageM);
  return { chainageM, levelM, radiusM: radius ?? ground.rules.minRadius, reachM: 0, freedom };
}

export function designOf(line: Line): Vertex[] {
  return line.map(({ chainageM, levelM, radiusM, reachM, freedom }) => ({
    chainage: chainageM,
    elevation: levelM,
    radius: reachM > 0 ? radiusM : (freedom.locks.radius ?? null),
  }));
}
