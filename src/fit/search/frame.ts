import type { Design } from '../../profile/design';
import { isLocked, type Job, pinnedLevelM, plannedVertices } from '../../profile/setup';
import type { Stretch } from '../../profile/survey';
import type { Ground } from './ground';
import { type Knot, knotAt, type Line } from './knot';

/** The knots that every design of a search has: the ends and the locked PVIs. */
export function frameOf(job: Job, ground: Ground): Knot[] {
  const planned = plannedVertices(job);
  return planned.flatMap((pvi, index) => {
    const end = index === 0 ? 'start' : index === planned.length - 1 ? 'end' : null;
    if (!end && !isLocked(pvi)) return [];
    const { chainage, radius, gradient } = pvi;
    const elevation = pvi.elevation ?? (end && pinnedLevelM(job, end)) ?? undefined;
    const range = { from: chainage, to: chainage };
    return [knotAt(ground, chainage, { range, homeM: chainage, locks: { elevation, radius, gradient } })];
  });
}

/** The frame with the other PVIs of `base` in it, each free to move by `withinM` inside the scope. */
export function withPvisOf(frame: Line, ground: Ground, base: Design, scope: Stretch, withinM: number): Knot[] {
  const knots = new Map(frame.map((knot) => [knot.chainageM, knot]));
  for (const { chainage, elevation, radius } of base) {
    const range = { from: Math.max(chainage - withinM, scope.from), to: Math.min(chainage + withinM, scope.to) };
    const knot = knots.get(chainage) ?? knotAt(ground, chainage, { range, homeM: chainage, locks: {} });
    const { locks } = knot.freedom;
    knots.set(chainage, {
      ...knot,
      levelM: locks.elevation ?? elevation,
      radiusM: locks.radius ?? radius ?? knot.radiusM,
    });
  }
  return [...knots.values()].sort((a, b) => a.chainageM - b.chainageM);
}
