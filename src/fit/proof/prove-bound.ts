import { type Assessment, checkDesign } from '../../profile/check';
import type { Design } from '../../profile/design';
import { type Geometry, geometryOf, levelAtM } from '../../profile/geometry';
import { type Job, plannedVertices } from '../../profile/setup';
import { validateJob } from '../../profile/validate-job';
import { problemOf } from '../problem/problem';
import { cutLine } from './cuts';
import { lineOf } from './line';
import { narrowSlopes } from './narrow';
import { poolPoints } from './pooling';
import { risingBounds } from './search';
import type { Section } from './section';
import { type Solver, withSolver } from './solver';

interface ProofProgress {
  /** Valid by itself, and never below the one before. */
  lowerBoundM: number;
  fraction: number;
}

interface ProofOptions {
  onProgress?: (progress: ProofProgress) => void;
}

/** The search stops within this share of the best possible. */
const PRECISION = 0.0004;
const MOST_NODES = 60;
/** The share of the work that goes on the cuts of a long line. */
const CUTTING_SHARE = 0.4;

/** The incumbent at the job's PVI chainages, which it need not have. */
function guideFrom(incumbent: Design, job: Job): Design {
  const geometry = geometryOf(incumbent);
  const vertexAt = new Map(incumbent.map((vertex) => [vertex.chainage, vertex]));
  return plannedVertices(job).map(
    ({ chainage }) => vertexAt.get(chainage) ?? { chainage, elevation: levelAtM(geometry, chainage), radius: null },
  );
}

/** A design's objective on a section's points, and what it pays at the section's cuts. */
function costsOf({ points, vertices, firstVertex }: Section, geometry: Geometry) {
  let objectiveM = 0;
  for (const { chainageM, elevationM, raiseCost, lowerCost } of points) {
    const liftM = levelAtM(geometry, chainageM) - elevationM;
    objectiveM += liftM > 0 ? raiseCost * liftM : -lowerCost * liftM;
  }
  const paidM = vertices.reduce(
    (sum, { price, referenceM }, index) =>
      sum + price * (geometry.vertices[firstVertex + index].elevation - referenceM),
    0,
  );
  return { objectiveM, paidM };
}

function* sectionBounds(solver: Solver, section: Section, guide: Assessment) {
  const { objectiveM, paidM } = costsOf(section, guide.geometry);
  const precision = PRECISION * objectiveM;
  // Any cutoff is sound, since the bound never passes it; a legal design gives a useful one.
  const cutoff = guide.feasible ? objectiveM + paidM - precision : Infinity;
  const narrowed = narrowSlopes(solver, section, cutoff);
  if (narrowed) yield* risingBounds(solver, narrowed, { cutoff, precision, mostNodes: MOST_NODES });
  else yield { bound: cutoff, fraction: 1 };
}

function prove(solver: Solver, line: Section, guide: Assessment, report: (boundM: number, fraction: number) => void) {
  const sections = cutLine(solver, line, guide.geometry, (fraction) => report(0, CUTTING_SHARE * fraction));
  if (!sections) return Infinity;
  const doneShare = sections.length > 1 ? CUTTING_SHARE : 0;
  const bounds = sections.map((section) => {
    const [first] = risingBounds(solver, section, { cutoff: Infinity, precision: 0, mostNodes: 1 });
    return first.bound;
  });
  const total = () => bounds.reduce((sum, bound) => sum + bound);
  for (const [index, section] of sections.entries()) {
    for (const { bound, fraction } of sectionBounds(solver, section, guide)) {
      bounds[index] = Math.max(bounds[index], bound);
      if (total() === Infinity) return Infinity;
      report(total(), doneShare + ((1 - doneShare) * (index + fraction)) / sections.length);
    }
  }
  return total();
}

/**
 * A lower bound on the objective of every legal design with the job's PVI chainages and locks, or
 * null where none is proven or no legal design exists. The incumbent only guides the work.
 */
export async function proveBound(job: Job, incumbent: Design, options: ProofOptions = {}): Promise<number | null> {
  validateJob(job);
  const { onProgress } = options;
  const guide = checkDesign(guideFrom(incumbent, job), job);
  const report = (boundM: number, fraction: number) => onProgress?.({ lowerBoundM: Math.max(boundM, 0), fraction });
  const boundM = await withSolver((solver) =>
    prove(solver, poolPoints(lineOf(problemOf(job)), guide.geometry), guide, report),
  );
  if (!Number.isFinite(boundM)) return null;
  report(boundM, 1);
  return Math.max(boundM, 0);
}
