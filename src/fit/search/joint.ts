import type { Rules } from '../../profile/rules';
import { PERMILLE } from '../../profile/units';
import { needsCurve } from '../radius-scan';
import type { Freedom, Knot } from './knot';

/** An arc is a little shorter than its radius times its change of slope. */
const ARC_ALLOWANCE = 1.002;

/** A knot while it is being fitted. */
export class Joint implements Knot {
  chainageM = 0;
  levelM = 0;
  radiusM = 0;
  reachM = 0;
  readonly freedom: Freedom;
  /** Of the grade that starts here. */
  slope = 0;
  maxSlope = 0;
  /** The change of slope: positive at a sag. */
  turn = 0;
  /** The stretch between no-curve zones in which it stands. */
  clearFromM = 0;
  clearToM = 0;
  /** The longest tangent that fits each way. */
  roomBehindM = 0;
  roomAheadM = 0;
  /** The bounds of its chainage and radius in this fit. */
  fromM = 0;
  toM = 0;
  smallestRadiusM = 0;
  largestRadiusM = 0;
  readonly moves: boolean;
  readonly levelMoves: boolean;

  /** A joint that is not `free` keeps its place and level, though its curve follows its grades. */
  constructor(knot: Knot, free: boolean) {
    this.freedom = knot.freedom;
    this.chainageM = knot.chainageM;
    this.levelM = knot.levelM;
    this.radiusM = knot.radiusM;
    this.reachM = knot.reachM;
    this.fromM = free ? knot.freedom.range.from : knot.chainageM;
    this.toM = free ? knot.freedom.range.to : knot.chainageM;
    this.moves = this.fromM < this.toM;
    this.levelMoves = free && knot.freedom.locks.elevation === undefined;
  }

  toKnot(): Knot {
    const { chainageM, levelM, radiusM, reachM, freedom } = this;
    return { chainageM, levelM, radiusM, reachM, freedom };
  }
}

/** Sets the smallest curve that the rules allow at a joint, which may be none. */
function setSmallestCurve(joint: Joint, rules: Rules): void {
  const change = Math.abs(joint.turn);
  const locked = joint.freedom.locks.radius;
  const isCurved = locked === undefined ? needsCurve(rules, change) : locked !== null;
  const longEnoughM = isCurved ? (ARC_ALLOWANCE * (rules.minCurveLength ?? 0)) / change : 0;
  joint.smallestRadiusM = locked ?? Math.min(Math.max(rules.minRadius, longEnoughM), rules.maxRadius);
  joint.reachM = isCurved ? (joint.smallestRadiusM * change) / 2 : 0;
}

/** The nearest radius on the rules' steps that is within the joint's bounds or, failing that, long enough. */
function steppedRadiusM({ radiusM, smallestRadiusM, largestRadiusM }: Joint, rules: Rules): number {
  const { minRadius, maxRadius, radiusStep } = rules;
  const nearest = Math.round((radiusM - minRadius) / radiusStep);
  const largest = Math.floor((largestRadiusM - minRadius) / radiusStep + 1e-9);
  const smallest = Math.ceil((smallestRadiusM - minRadius) / radiusStep - 1e-9);
  const last = Math.floor((maxRadius - minRadius) / radiusStep + 1e-9);
  return minRadius + radiusStep * Math.min(Math.max(Math.min(nearest, largest), smallest), last);
}

/** Works out slopes and curves from the joints' places, and cuts each radius down to its room. */
export function shapeJoints(joints: readonly Joint[], rules: Rules, stepped: boolean): void {
  const last = joints.length - 1;
  for (let index = 0; index < last; index++) {
    const joint = joints[index];
    const next = joints[index + 1];
    joint.slope = (next.levelM - joint.levelM) / (next.chainageM - joint.chainageM);
    if (index === 0) continue;
    joint.turn = joint.slope - joints[index - 1].slope;
    setSmallestCurve(joint, rules);
  }
  const straightM = rules.minStraight ?? 0;
  for (let index = 1; index < last; index++) {
    const joint = joints[index];
    const before = joints[index - 1];
    const after = joints[index + 1];
    const fromM = before.chainageM + (before.reachM > 0 ? before.reachM + straightM : 0);
    const toM = after.chainageM - (after.reachM > 0 ? after.reachM + straightM : 0);
    joint.roomBehindM = joint.chainageM - Math.max(fromM, joint.clearFromM);
    joint.roomAheadM = Math.min(toM, joint.clearToM) - joint.chainageM;
    if (joint.reachM === 0 || joint.freedom.locks.radius !== undefined) continue;
    const change = Math.abs(joint.turn);
    joint.largestRadiusM = Math.min(rules.maxRadius, (2 * Math.min(joint.roomBehindM, joint.roomAheadM)) / change);
    joint.radiusM = stepped
      ? steppedRadiusM(joint, rules)
      : Math.max(Math.min(joint.radiusM, joint.largestRadiusM), joint.smallestRadiusM);
    joint.reachM = (joint.radiusM * change) / 2;
  }
}

/** The largest change of slope that needs no curve at a joint. */
export function largestPlainTurn(joint: Joint, rules: Rules): number {
  return typeof joint.freedom.locks.radius === 'number' ? 0 : rules.curveThreshold / PERMILLE;
}

/** The largest change of slope whose smallest curve fits at a joint. */
export function largestCurvedTurn(joint: Joint, rules: Rules): number {
  const locked = joint.freedom.locks.radius;
  const lengthM = 2 * Math.min(joint.roomBehindM, joint.roomAheadM);
  if (locked === null || lengthM < ARC_ALLOWANCE * (rules.minCurveLength ?? 0)) return 0;
  return lengthM / (locked ?? rules.minRadius);
}
