import { checkDesign } from '../../profile/check';
import type { Vertex } from '../../profile/design';
import { geometryOf } from '../../profile/geometry';
import { type Phrase, phrase } from '../../profile/phrase';
import type { Job } from '../../profile/setup';
import { firstAbove } from '../../profile/sorted';
import { formatTrimmed, GRADIENT_TOLERANCE_PERMILLE, PERMILLE } from '../../profile/units';
import type { Violation } from '../../profile/violation';
import { finishVertices } from './finish-vertices';
import type { FileRounding } from './rounding';

// Each vertex has three unknowns: its level, its chainage and its curve's size. A move is a share, from -1 to 1,
// of an unknown's doubt. Over so short a way every rule is linear, so the checker itself can give the coefficients.

const UNKNOWNS = 3;
/** No rule depends on more consecutive vertices, so every fourth one can be probed in the same check. */
const VERTICES_PER_RULE = 4;
const PROBE = 1e-4;
const MOST_ROUNDS = 12;
const MOST_SWEEPS = 2000;
const SETTLED = 1e-7;
/** No rounding explains a lift that is further out. A wrong design has one at every point, too many to probe. */
const LARGEST_DOUBTFUL_LIFT_M = 0.02;

/** A rule holds where the sum of coefficient × move is at most `bound`. */
interface Inequality {
  terms: [unknown: number, coefficient: number][];
  bound: number;
}

function doubtsOf(vertices: readonly Vertex[], { levelM, lengthM, slope, statedRadiiM }: FileRounding): number[] {
  const { slopes, curves } = geometryOf(vertices);
  const stated = new Set(statedRadiiM);
  const levelsM = vertices.map(({ chainage }, index) => {
    const reachM = chainage - (curves[index]?.startM ?? vertices[Math.max(index - 1, 0)].chainage);
    // An end, or a PVI with a curve, is worked out from the start of its segment.
    const isDerived = curves[index] || index === vertices.length - 1;
    return levelM + 2 * lengthM * Math.abs(slopes[Math.max(index - 1, 0)]) + (isDerived ? slope * reachM : 0);
  });
  const slopeDoubt = (grade: number) =>
    (levelsM[grade] + levelsM[grade + 1]) / (vertices[grade + 1].chainage - vertices[grade].chainage);
  return vertices.flatMap(({ radius, parabola }, index) => {
    const curve = curves[index];
    const isEnd = index === 0 || index === vertices.length - 1;
    if (!curve || (!parabola && stated.has(radius ?? 0))) return [levelsM[index], isEnd ? 0 : 1.5 * lengthM, 0];
    const byChange = parabola
      ? 0
      : (slopeDoubt(index - 1) + slopeDoubt(index)) / Math.abs(curve.slopeOut - curve.slopeIn);
    return [levelsM[index], 1.5 * lengthM, Math.min(lengthM / curve.lengthM + byChange, 0.01)];
  });
}

function moved(vertices: readonly Vertex[], doubts: readonly number[], moves: Float64Array): Vertex[] {
  return vertices.map((vertex, index) => {
    const [upM, alongM, growth] = [0, 1, 2].map((at) => moves[UNKNOWNS * index + at] * doubts[UNKNOWNS * index + at]);
    const { chainage, elevation, radius, parabola } = vertex;
    const grown = (lengthM: number) => lengthM * (1 + growth);
    return {
      chainage: chainage + alongM,
      elevation: elevation + upM,
      radius: radius && grown(radius),
      ...(parabola && { parabola: { lengthIn: grown(parabola.lengthIn), lengthOut: grown(parabola.lengthOut) } }),
    };
  });
}

const excessOf = ({ value, limit }: Violation) => Math.abs(value - limit);
const keyOf = ({ rule, limit, chainage, to = 0 }: Violation) =>
  `${rule} ${limit} ${chainage.toFixed(2)} ${Math.round(to)}`;

const isPlainLift = (violation: Violation) =>
  (violation.rule === 'raise' || violation.rule === 'lower') && excessOf(violation) > LARGEST_DOUBTFUL_LIFT_M;

function isStated({ rule, value, limit }: Violation, { statedSlopes }: FileRounding): boolean {
  if (rule !== 'gradient' || statedSlopes.length === 0) return false;
  const apart = (slope: number) => Math.abs(Math.abs(slope) * PERMILLE - value);
  const nearest = statedSlopes.reduce((best, slope) => (apart(slope) < apart(best) ? slope : best));
  return Math.abs(nearest) * PERMILLE > limit + GRADIENT_TOLERANCE_PERMILLE;
}

/** How each violation's excess follows from the moves, as the inequality that would mend it. */
function linearise(
  violations: readonly Violation[],
  chainagesM: readonly number[],
  moves: Float64Array,
  judge: (moves: Float64Array) => Violation[],
): Inequality[] {
  const stride = UNKNOWNS * VERTICES_PER_RULE;
  const probes = Array.from({ length: stride }, (_, first) => {
    const probed = moves.map((move, unknown) => (unknown % stride === first ? move + PROBE : move));
    const found = judge(probed).filter((violation) => !isPlainLift(violation));
    return new Map(found.map((violation) => [keyOf(violation), excessOf(violation)]));
  });
  return violations.map((violation) => {
    const [key, excess] = [keyOf(violation), excessOf(violation)];
    const first = UNKNOWNS * Math.max(firstAbove(chainagesM, violation.chainage + 0.01) - 2, 0);
    const terms: Inequality['terms'] = [];
    for (let unknown = first; unknown < Math.min(first + stride, moves.length); unknown++) {
      const coefficient = ((probes[unknown % stride].get(key) ?? excess) - excess) / PROBE;
      if (coefficient !== 0) terms.push([unknown, coefficient]);
    }
    const bound = terms.reduce((sum, [unknown, coefficient]) => sum + coefficient * moves[unknown], -excess);
    return { terms, bound };
  });
}

const isInReach = ({ terms, bound }: Inequality) =>
  bound >= terms.reduce((least, [, coefficient]) => least - Math.abs(coefficient), 0);

/** That the excess does not shrink from what it is without any move. */
const keeping = ({ terms }: Inequality): Inequality => ({
  terms: terms.map(([unknown, coefficient]) => [unknown, -coefficient]),
  bound: 0,
});

/** Projects the moves on each inequality in turn. */
function satisfy(inequalities: readonly Inequality[], moves: Float64Array): void {
  for (let sweep = 0, largest = 1; sweep < MOST_SWEEPS && largest > SETTLED; sweep++) {
    largest = 0;
    for (const { terms, bound } of inequalities) {
      const excess = terms.reduce((sum, [unknown, coefficient]) => sum + coefficient * moves[unknown], -bound);
      if (excess <= 0) continue;
      const free = terms.filter(([unknown, coefficient]) => moves[unknown] * Math.sign(coefficient) > -1);
      const squared = free.reduce((sum, [, coefficient]) => sum + coefficient * coefficient, 0);
      for (const [unknown, coefficient] of free) {
        const next = Math.min(Math.max(moves[unknown] - (excess * coefficient) / squared, -1), 1);
        largest = Math.max(largest, Math.abs(next - moves[unknown]));
        moves[unknown] = next;
      }
    }
  }
}

function describeMending(given: readonly Vertex[], mended: readonly Vertex[], count: number): Phrase {
  const largestM = given.reduce(
    (most, { elevation }, at) => Math.max(most, Math.abs(mended[at].elevation - elevation)),
    0,
  );
  const millimetres = formatTrimmed(Math.max(largestM * 1000, 0.01), 2);
  return phrase(
    `Rounding in the file explains apparent violations (${count}). The design is adjusted within that rounding to meet those rules; no PVI's level moves more than ${millimetres} mm.`,
    `有 ${count} 处超限可由文件数值的舍入解释，已在舍入范围内调整设计使其满足规则；变坡点高程的变动不超过 ${millimetres} mm。`,
  );
}

/** Of the designs that round to a file's numbers, moves to one that breaks fewer rules, and no other rule. */
export function mendRounding(
  given: Vertex[],
  rounding: FileRounding,
  job: Job,
): { vertices: Vertex[]; notes: Phrase[] } {
  const doubts = doubtsOf(given, rounding);
  const judge = (moves: Float64Array) => checkDesign(moved(given, doubts, moves), job).violations;
  const chainagesM = given.map(({ chainage }) => chainage);
  const moves = new Float64Array(doubts.length);
  const before = doubts.some(Boolean) ? judge(moves) : [];
  const wasBroken = new Set(before.map(keyOf));
  const stated = before.filter((violation) => isStated(violation, rounding));
  const inequalities = stated.length > 0 ? linearise(stated, chainagesM, moves, judge).map(keeping) : [];
  let [violations, best] = [before, { vertices: given, count: before.length }];
  for (let round = 0; round < MOST_ROUNDS && violations.length > 0; round++) {
    const doubtful = violations.filter((violation) => !isPlainLift(violation) && !isStated(violation, rounding));
    const added = linearise(doubtful, chainagesM, moves, judge).filter(isInReach);
    if (added.length === 0) break;
    for (const inequality of added) inequalities.push(inequality);
    satisfy(inequalities, moves);
    violations = judge(moves);
    if (violations.length < best.count && violations.every((violation) => wasBroken.has(keyOf(violation)))) {
      best = { vertices: moved(given, doubts, moves), count: violations.length };
    }
  }
  if (best.vertices === given) return { vertices: given, notes: [] };
  const { vertices } = finishVertices(best.vertices, job.stationing);
  return { vertices, notes: [describeMending(given, vertices, before.length - best.count)] };
}
