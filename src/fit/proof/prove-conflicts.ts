import type { Conflict } from '../../profile/conflict';
import { geometryOf } from '../../profile/geometry';
import type { Job } from '../../profile/setup';
import type { Stretch } from '../../profile/survey';
import { validateJob } from '../../profile/validate-job';
import { fitLeastSquares } from '../least-squares';
import { problemOf } from '../problem/problem';
import { lineOf } from './line';
import { narrowSlopes } from './narrow';
import { poolPoints } from './pooling';
import { risingBounds } from './search';
import { firstFrom, type Section, sectionOf } from './section';
import { type Solver, withSolver } from './solver';

/** Grades taken in on each side of a conflict. Few are quick; more may be needed to hold the ends. */
const NEIGHBOURING_GRADES = [1, 3];
/** A longer stretch is tried in windows of this many grades, each overlapping the last by half. */
const WINDOW_GRADES = 12;
const SEARCH_LIMITS = { cutoff: Infinity, precision: 1e-4, mostNodes: 60 };

function hasNoDesign(solver: Solver, section: Section): boolean {
  const narrowed = narrowSlopes(solver, section);
  return !narrowed || [...risingBounds(solver, narrowed, SEARCH_LIMITS)].some(({ bound }) => bound === Infinity);
}

function* windowsAround({ vertices }: Section, { from, to }: Stretch): Generator<Stretch> {
  for (const grades of NEIGHBOURING_GRADES) {
    const last = firstFrom(vertices, to) + grades;
    for (let first = firstFrom(vertices, from) - 1 - grades, end = first; end < last; first += WINDOW_GRADES / 2) {
      end = Math.min(first + WINDOW_GRADES, last);
      yield { from: vertices[first]?.chainageM ?? -Infinity, to: vertices[end]?.chainageM ?? Infinity };
    }
  }
}

function isImpossible(solver: Solver, line: Section, stretch: Stretch): boolean {
  return [...windowsAround(line, stretch)].some(({ from, to }) => hasNoDesign(solver, sectionOf(line, from, to)));
}

/** The conflicts, marked `proven` where no legal design exists on the stretch and the grades beside it. */
export async function proveConflicts(job: Job, conflicts: Conflict[]): Promise<Conflict[]> {
  if (conflicts.every(({ proven }) => proven)) return conflicts;
  validateJob(job);
  const line = poolPoints(lineOf(problemOf(job)), geometryOf(fitLeastSquares(job)));
  return withSolver((solver) =>
    conflicts.map((conflict) => ({ ...conflict, proven: conflict.proven || isImpossible(solver, line, conflict) })),
  );
}
