import type { Conflict } from '../../profile/conflict';
import type { GroupJob } from '../../profile/group';
import type { Stretch } from '../../profile/survey';
import { validateJob } from '../../profile/validate-job';
import { fitLeastSquares } from '../least-squares';
import { branchAndBound } from './branch-and-bound';
import { narrowByLimits, narrowSection } from './narrow';
import { type Coupling, relaxationOf, type Term } from './relaxation';
import { firstVertexFrom, type Section, sectionOf, withoutCosts } from './section';
import { Solver } from './solver';
import { tiedLinesOf } from './ties';

/** Grades taken in on each side of a conflict. Few are quick; more may be needed to hold the ends. */
const NEIGHBOURING_GRADES = [1, 3];
/** A longer stretch is tried this many grades at a time, each try overlapping the last by half. */
const MOST_GRADES = 12;
/** Tracks this many ties away join a try, and last all of them, up to so many vertices together. */
const TIES_AWAY = [0, 1, 3];
const MOST_VERTICES = 300;
/** Joint narrowing and branching grow fast with the vertices; beyond this many, only the relaxation is tried. */
const MOST_SEARCHED_VERTICES = 20;
/** Without costs every design is worth 0, so a bound above 0 shows that there is none (Farkas' lemma). */
const LIMITS = { cutoff: Number.MIN_VALUE, precision: 1e-4, mostNodes: 100, meanLiftM: 0.01, meanCost: 1 };

interface TiedLines {
  lines: Section[];
  couplings: Coupling[];
}

/** The stretch of each track in a try, by member. */
type Stretches = Map<number, Stretch>;

function isWithin(stretches: Stretches, { section, chainageM }: Term): boolean {
  const stretch = stretches.get(section);
  return stretch !== undefined && chainageM >= stretch.from && chainageM < stretch.to;
}

/** The whole grades around a stretch, with `grades` more on each side, a few at a time. */
function* stretchesAround(line: Section, { from, to }: Stretch, grades: number): Generator<Stretch> {
  const { vertices } = line;
  const last = firstVertexFrom(line, to) + grades;
  for (let first = firstVertexFrom(line, from) - 1 - grades, end = first; end < last; first += MOST_GRADES / 2) {
    end = Math.min(first + MOST_GRADES, last);
    yield { from: vertices[first]?.chainageM ?? -Infinity, to: vertices[end]?.chainageM ?? Infinity };
  }
}

/** With the grades of each further track that are tied to the stretches. */
function withTiedTracks({ lines, couplings }: TiedLines, stretches: Stretches): Stretches {
  const wider = new Map(stretches);
  for (const { terms } of couplings) {
    const next = terms.find(({ section }) => !stretches.has(section));
    if (!next || !terms.some((term) => isWithin(stretches, term))) continue;
    const [near] = stretchesAround(lines[next.section], { from: next.chainageM, to: next.chainageM }, 1);
    const { from, to } = wider.get(next.section) ?? near;
    wider.set(next.section, { from: Math.min(from, near.from), to: Math.max(to, near.to) });
  }
  return wider;
}

function hasNoDesign({ lines, couplings }: TiedLines, stretches: Stretches): boolean {
  const members = [...stretches.keys()];
  const sections = [...stretches].map(([member, { from, to }]) => withoutCosts(sectionOf(lines[member], from, to)));
  const vertexCount = sections.reduce((count, { vertices }) => count + vertices.length, 0);
  if (vertexCount > MOST_VERTICES) return false;
  const inside = couplings
    .filter(({ terms }) => terms.every((term) => isWithin(stretches, term)))
    .map(({ terms, levelM }) => ({
      levelM,
      terms: terms.map((term) => ({ ...term, section: members.indexOf(term.section) })),
    }));
  // Each track is narrowed by itself first, which is far quicker than in the joint program.
  const narrowed: Section[] = [];
  for (const section of sections) {
    const domain = narrowSection(section);
    if (!domain) return true;
    narrowed.push({ ...section, ...domain });
  }
  const solver = new Solver(relaxationOf(narrowed, inside));
  if (inside.length > 0 && vertexCount > MOST_SEARCHED_VERTICES) {
    return !solver.load(solver.relaxation.domain) || solver.bound(LIMITS.precision, LIMITS.cutoff) > 0;
  }
  const domain = inside.length > 0 ? narrowByLimits(solver) : solver.relaxation.domain;
  return !domain || branchAndBound(solver, domain, LIMITS).bound > 0;
}

function isImpossible(tied: TiedLines, member: number, conflict: Stretch): boolean {
  return NEIGHBOURING_GRADES.some((grades) =>
    [...stretchesAround(tied.lines[member], conflict, grades)].some((stretch) => {
      let stretches: Stretches = new Map([[member, stretch]]);
      for (let away = 0; ; away++) {
        const wider = withTiedTracks(tied, stretches);
        const isAll = wider.size === stretches.size;
        if ((isAll || TIES_AWAY.includes(away)) && hasNoDesign(tied, stretches)) return true;
        if (isAll) return false;
        stretches = wider;
      }
    }),
  );
}

/**
 * Each member's conflicts, marked `proven` where no legal designs exist on the stretch, the grades beside
 * it and what is tied to those. One track is a group of one.
 */
export function proveConflicts(group: GroupJob, conflicts: readonly Conflict[][]): Conflict[][] {
  if (conflicts.flat().every(({ proven }) => proven)) return [...conflicts];
  for (const job of group.jobs) validateJob(job);
  const tied = tiedLinesOf(
    group,
    group.jobs.map((job) => fitLeastSquares(job)),
  );
  return conflicts.map((own, member) =>
    own.map((conflict) => ({ ...conflict, proven: conflict.proven || isImpossible(tied, member, conflict) })),
  );
}
