import type { SoftCost } from './soft-cost';
import { CHAINAGE, LEVEL, TANGENT, UNKNOWNS } from './step-equations';
import { lookUpLimits, shapeCurves, type TrialVertex } from './trial-vertex';

export interface Descent {
  /** Chainages stay on the grid and radii on their steps, so only levels move. */
  onGrid: boolean;
  steps: number;
  /** Gives up early when the cost is not heading below this. */
  targetM: number;
}

/** Levenberg damping, which keeps a step finite where nothing determines an unknown, such as the chainage of a PVI with no change of slope yet. */
const CHAINAGE_DAMPING = 1e-5;
const LEVEL_DAMPING = 1e-3;
const TANGENT_DAMPING = 1e-5;
/** No step takes a vertex further than this share of the way to a neighbour, so that they never cross. */
const LONGEST_STEP = 0.4;
/** A step may halve a tangent length, or double it and add this, so that a tiny curve can grow. */
const TANGENT_GROWTH_M = 10;
/** In units of the softness. */
const CONVERGED = 0.3;
/** The gain still to come is seldom more than this many times that of the last step. */
const GAIN_TO_COME = 4;

const clamp = (value: number, least: number, most: number) => Math.max(Math.min(value, most), least);

export function measure(cost: SoftCost, vertices: readonly TrialVertex[], onGrid: boolean): void {
  shapeCurves(cost.space, vertices, onGrid);
  cost.measure(vertices, onGrid);
}

/** Whether an unknown is at a bound that the cost, falling against `force`, would take it through. */
const isBlocked = (value: number, least: number, most: number, force: number) =>
  force > 0 ? value <= least : value >= most;

/** An unknown that is fixed, or pressed against its bound, is left out of the step: the active-set method. */
function takeStep({ equations }: SoftCost, vertices: readonly TrialVertex[], onGrid: boolean): void {
  const { vector } = equations;
  for (let index = 0; index < vertices.length; index++) {
    const vertex = vertices[index];
    const first = UNKNOWNS * index;
    const fromM = Math.max(vertex.fromM, vertex.clearFromM);
    const toM = Math.min(vertex.toM, vertex.clearToM);
    const stays = onGrid || !vertex.moves || isBlocked(vertex.chainageM, fromM, toM, vector[first + CHAINAGE]);
    equations.add(first + CHAINAGE, 0, stays ? Infinity : CHAINAGE_DAMPING);
    equations.add(first + LEVEL, 0, vertex.levelMoves ? LEVEL_DAMPING : Infinity);
    equations.add(first + TANGENT, 0, vertex.keepsRadius || vertex.tangentM === 0 ? Infinity : TANGENT_DAMPING);
  }
  equations.solve();
  for (let index = 0; index < vertices.length; index++) {
    const vertex = vertices[index];
    const first = UNKNOWNS * index;
    vertex.levelM -= vector[first + LEVEL];
    const { wantedTangentM } = vertex;
    vertex.wantedTangentM = clamp(
      wantedTangentM - vector[first + TANGENT],
      wantedTangentM / 2,
      2 * wantedTangentM + TANGENT_GROWTH_M,
    );
    if (vector[first + CHAINAGE] === 0) continue;
    const { chainageM } = vertex;
    const before = vertices[index - 1];
    const wantedM = chainageM - vector[first + CHAINAGE];
    const fromM = Math.max(vertex.fromM, vertex.clearFromM, chainageM - LONGEST_STEP * (chainageM - before.chainageM));
    const toM = Math.min(
      vertex.toM,
      vertex.clearToM,
      chainageM + LONGEST_STEP * (vertices[index + 1].chainageM - chainageM),
    );
    if (fromM <= toM) vertex.chainageM = clamp(wantedM, fromM, toM);
    // A step that is cut short slides back along the track, not horizontally.
    if (vertex.levelMoves) vertex.levelM += ((before.slope + vertex.slope) / 2) * (vertex.chainageM - wantedM);
  }
}

/** The best state seen. Its storage is reused. */
const saved: number[] = [];

function save(vertices: readonly TrialVertex[]): void {
  let at = 0;
  for (const { chainageM, levelM, wantedTangentM, radiusM } of vertices) {
    saved[at++] = chainageM;
    saved[at++] = levelM;
    saved[at++] = wantedTangentM;
    saved[at++] = radiusM;
  }
}

/** Moves the vertices back to their saved state, but for the share `kept` of the way from it. */
function retreat(vertices: readonly TrialVertex[], kept: number): void {
  let at = 0;
  for (const vertex of vertices) {
    vertex.chainageM = kept * (vertex.chainageM - saved[at]) + saved[at++];
    vertex.levelM = kept * (vertex.levelM - saved[at]) + saved[at++];
    vertex.wantedTangentM = kept * (vertex.wantedTangentM - saved[at]) + saved[at++];
    vertex.radiusM = saved[at++];
    vertex.keepsRadius = false;
  }
}

/** Lowers the cost by projected Gauss–Newton steps with backtracking, and leaves the vertices and `cost` at the best state seen. */
export function gaussNewton(
  cost: SoftCost,
  vertices: readonly TrialVertex[],
  { onGrid, steps, targetM }: Descent,
): void {
  lookUpLimits(cost.space, vertices);
  measure(cost, vertices, onGrid);
  save(vertices);
  let bestM = cost.costM;
  let misses = 0;
  for (let step = 0; step < steps; step++) {
    // A step cannot see the springs that it is about to touch, so one that fails gets a second from where it landed.
    if (misses < 2) takeStep(cost, vertices, onGrid);
    else retreat(vertices, 0.3);
    measure(cost, vertices, onGrid);
    const gainM = bestM - cost.costM;
    if (!(gainM >= 0)) {
      if (++misses > 4 || gainM > -CONVERGED * cost.softnessM) break;
      continue;
    }
    bestM = cost.costM;
    save(vertices);
    const isSlow = gainM < CONVERGED * cost.softnessM || (step > 1 && bestM - GAIN_TO_COME * gainM > targetM);
    if (isSlow && misses === 0) return;
    misses = 0;
  }
  if (misses === 0) return;
  retreat(vertices, 0);
  measure(cost, vertices, onGrid);
}
