import { maxGradientPermille } from '../../profile/limits';
import { PERMILLE } from '../../profile/units';
import { type Joint, shapeJoints } from './joint';
import { CHAINAGE, LEVEL, RADIUS, type SoftCost, UNKNOWNS } from './soft-cost';

/** A run of joints that is fitted on its own. The first and the last carry no curve. */
export type Window = readonly Joint[];

export interface Relaxation {
  /** Chainages stay on the grid and radii on their steps, so only levels move. */
  onGrid: boolean;
  steps: number;
  /** Gives up early when the cost is not heading below this. */
  targetM: number;
}

/** These keep a step finite where nothing holds an unknown, such as the chainage of a PVI with no turn yet. */
const CHAINAGE_DAMPING = 1e-5;
const LEVEL_DAMPING = 1e-3;
const RADIUS_DAMPING = 1e-11;
/** No step takes a joint further than this share of the way to a neighbour, so that they never cross. */
const LONGEST_STEP = 0.4;
/** In units of the softness. */
const CONVERGED = 0.3;
/** The gain still to come is seldom more than this many times that of the last step. */
const GAIN_TO_COME = 4;

const clamp = (value: number, least: number, most: number) => Math.max(Math.min(value, most), least);

/** Looks up the limits that depend on where the joints stand. */
export function placeJoints({ ground }: SoftCost, joints: Window): void {
  const { grid, gradientSetup, rules } = ground;
  for (let index = 0; index < joints.length - 1; index++) {
    const joint = joints[index];
    const { from, to } = grid.clearStretch(joint.chainageM);
    joint.clearFromM = from;
    joint.clearToM = to;
    const maxPermille =
      gradientSetup.zones.length === 0
        ? rules.maxGradient
        : maxGradientPermille(gradientSetup, joint.chainageM, joints[index + 1].chainageM);
    joint.maxSlope = maxPermille / PERMILLE;
  }
}

export function measureWindow(cost: SoftCost, joints: Window, onGrid: boolean): void {
  shapeJoints(joints, cost.ground.rules, onGrid);
  cost.measure(joints);
}

/** Whether an unknown is at a bound that the cost, falling against `force`, would take it through. */
const isBlocked = (value: number, least: number, most: number, force: number) =>
  force > 0 ? value <= least : value >= most;

function takeStep({ system }: SoftCost, joints: Window, onGrid: boolean): void {
  const { vector } = system;
  for (let index = 0; index < joints.length; index++) {
    const joint = joints[index];
    const first = UNKNOWNS * index;
    const fromM = Math.max(joint.fromM, joint.clearFromM);
    const toM = Math.min(joint.toM, joint.clearToM);
    const stays = onGrid || !joint.moves || isBlocked(joint.chainageM, fromM, toM, vector[first + CHAINAGE]);
    const keepsRadius =
      onGrid ||
      joint.freedom.locks.radius !== undefined ||
      isBlocked(joint.radiusM, joint.smallestRadiusM, joint.largestRadiusM, vector[first + RADIUS]);
    system.add(first + CHAINAGE, 0, stays ? Infinity : CHAINAGE_DAMPING);
    system.add(first + LEVEL, 0, joint.levelMoves ? LEVEL_DAMPING : Infinity);
    system.add(first + RADIUS, 0, keepsRadius ? Infinity : RADIUS_DAMPING);
  }
  system.solve();
  for (let index = 0; index < joints.length; index++) {
    const joint = joints[index];
    const first = UNKNOWNS * index;
    joint.levelM -= vector[first + LEVEL];
    joint.radiusM = clamp(joint.radiusM - vector[first + RADIUS], joint.radiusM / 2, joint.radiusM * 2);
    if (vector[first + CHAINAGE] === 0) continue;
    const { chainageM } = joint;
    const before = joints[index - 1];
    const wantedM = chainageM - vector[first + CHAINAGE];
    const fromM = Math.max(joint.fromM, joint.clearFromM, chainageM - LONGEST_STEP * (chainageM - before.chainageM));
    const toM = Math.min(
      joint.toM,
      joint.clearToM,
      chainageM + LONGEST_STEP * (joints[index + 1].chainageM - chainageM),
    );
    if (fromM <= toM) joint.chainageM = clamp(wantedM, fromM, toM);
    // A step that is cut short slides back along the track, not horizontally.
    if (joint.levelMoves) joint.levelM += ((before.slope + joint.slope) / 2) * (joint.chainageM - wantedM);
  }
}

function save(joints: Window, saved: number[]): void {
  for (let index = 0; index < joints.length; index++) {
    saved[UNKNOWNS * index + CHAINAGE] = joints[index].chainageM;
    saved[UNKNOWNS * index + LEVEL] = joints[index].levelM;
    saved[UNKNOWNS * index + RADIUS] = joints[index].radiusM;
  }
}

/** Moves the joints back to their saved state, but for the share `kept` of the way from it. */
function retreat(joints: Window, saved: readonly number[], kept: number): void {
  for (let index = 0; index < joints.length; index++) {
    const joint = joints[index];
    const first = UNKNOWNS * index;
    joint.chainageM = saved[first + CHAINAGE] + kept * (joint.chainageM - saved[first + CHAINAGE]);
    joint.levelM = saved[first + LEVEL] + kept * (joint.levelM - saved[first + LEVEL]);
    joint.radiusM = saved[first + RADIUS] + kept * (joint.radiusM - saved[first + RADIUS]);
  }
}

/** Lowers the cost of a window by Gauss–Newton steps, and leaves the joints and `cost` at the best state seen. */
export function relax(cost: SoftCost, joints: Window, { onGrid, steps, targetM }: Relaxation): void {
  const saved: number[] = [];
  placeJoints(cost, joints);
  measureWindow(cost, joints, onGrid);
  save(joints, saved);
  let bestM = cost.costM;
  let misses = 0;
  for (let step = 0; step < steps; step++) {
    // A step cannot see the springs that it is about to touch, so one that fails gets a second from where it landed.
    if (misses < 2) takeStep(cost, joints, onGrid);
    else retreat(joints, saved, 0.3);
    measureWindow(cost, joints, onGrid);
    const gainM = bestM - cost.costM;
    if (!(gainM >= 0)) {
      if (++misses > 4 || gainM > -CONVERGED * cost.softnessM) break;
      continue;
    }
    bestM = cost.costM;
    save(joints, saved);
    const isSlow = gainM < CONVERGED * cost.softnessM || (step > 1 && bestM - GAIN_TO_COME * gainM > targetM);
    if (isSlow && misses === 0) return;
    misses = 0;
  }
  if (misses === 0) return;
  retreat(joints, saved, 0);
  measureWindow(cost, joints, onGrid);
}
