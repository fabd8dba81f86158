import type { Conflict } from '../../profile/conflict';
import { geometryOf } from '../../profile/geometry';
import type { Job } from '../../profile/setup';
import { fitLeastSquares } from '../least-squares';
import { narrowSlopes } from './narrow';
import { poolPoints } from './pooling';
import { risingBounds } from './search';
import { firstFrom, type Section, sectionOf, wholeLine } from './section';
import { type Solver, withSolver } from './solver';

/** Grades taken in on each side of a conflict. Few are quick; more may be needed to hold the ends. */
const NEIGHBOURING_GRADES = [1, 3];
const MOST_NODES = 200;

function hasNoDesign(solver: Solver, section: Section): boolean {
  const narrowed = narrowSlopes(solver, section);
  if (!narrowed) return true;
  const bounds = [...risingBounds(solver, narrowed, { cutoff: Infinity, precision: 1e-4, mostNodes: MOST_NODES })];
  return bounds.some(({ bound }) => bound === Infinity);
}

function isImpossible(solver: Solver, line: Section, { from, to }: Conflict): boolean {
  const { vertices } = line;
  return NEIGHBOURING_GRADES.some((grades) => {
    const fromM = vertices[firstFrom(vertices, from) - 1 - grades]?.chainageM ?? -Infinity;
    const toM = vertices[firstFrom(vertices, to) + grades]?.chainageM ?? Infinity;
    return hasNoDesign(solver, sectionOf(line, fromM, toM));
  });
}

/** The conflicts, marked `proven` where no legal design exists on the stretch and the grades beside it. */
export async function proveConflicts(job: Job, conflicts: Conflict[]): Promise<Conflict[]> {
  if (conflicts.every(({ proven }) => proven)) return conflicts;
  const line = poolPoints(wholeLine(job, 'anywhere'), geometryOf(fitLeastSquares(job)));
  return withSolver((solver) =>
    conflicts.map((conflict) => ({ ...conflict, proven: conflict.proven || isImpossible(solver, line, conflict) })),
  );
}
