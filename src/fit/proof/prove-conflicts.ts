import type { Conflict } from '../../profile/conflict';
import { geometryOf } from '../../profile/geometry';
import type { Job } from '../../profile/setup';
import type { Stretch } from '../../profile/survey';
import { validateJob } from '../../profile/validate-job';
import { fitLeastSquares } from '../least-squares';
import { problemOf } from '../problem/problem';
import { isImpossible } from './impossible';
import { lineOf } from './line';
import { firstVertexFrom, type Section, sectionOf } from './section';

/** Grades taken in on each side of a conflict. Few are quick; more may be needed to hold the ends. */
const NEIGHBOURING_GRADES = [1, 3];
/** A longer stretch is tried this many grades at a time, each try overlapping the last by half. */
const MOST_GRADES = 12;

function* sectionsAround(line: Section, { from, to }: Stretch): Generator<Section> {
  const { vertices } = line;
  for (const grades of NEIGHBOURING_GRADES) {
    const last = firstVertexFrom(line, to) + grades;
    for (let first = firstVertexFrom(line, from) - 1 - grades, end = first; end < last; first += MOST_GRADES / 2) {
      end = Math.min(first + MOST_GRADES, last);
      yield sectionOf(line, vertices[first]?.chainageM ?? -Infinity, vertices[end]?.chainageM ?? Infinity);
    }
  }
}

/** The conflicts, marked `proven` where no legal design exists on the stretch and the grades beside it. */
export async function proveConflicts(job: Job, conflicts: Conflict[]): Promise<Conflict[]> {
  if (conflicts.every(({ proven }) => proven)) return conflicts;
  validateJob(job);
  const line = lineOf(problemOf(job), geometryOf(fitLeastSquares(job)));
  const isProven = (stretch: Stretch) => [...sectionsAround(line, stretch)].some((section) => isImpossible([section]));
  return conflicts.map((conflict) => ({ ...conflict, proven: conflict.proven || isProven(conflict) }));
}
