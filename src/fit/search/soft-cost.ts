import { firstAtLeast } from '../../profile/sorted';
import { LENGTH_TOLERANCE_M, PERMILLE } from '../../profile/units';
import { BandSystem } from './band-system';
import type { Ground } from './ground';
import { type Joint, largestCurvedTurn, largestPlainTurn } from './joint';

/** Each joint has three unknowns, in this order. */
export const CHAINAGE = 0;
export const LEVEL = 1;
export const RADIUS = 2;
export const UNKNOWNS = 3;

/** A limit pushes back as hard as this many points pull when it is reached, and at most as hard as this many. */
const FORCE_AT_LIMIT = 200;
const MOST_FORCE = 600;
/** Exchange rates that put the other limits on the scale of a lift. */
const LEVEL_M_PER_SLOPE = 500;
const LEVEL_M_PER_TURN = 300;
const LEVEL_M_PER_LENGTH_M = 0.01;
/** A locked gradient is held by a spring from both sides, so it is never quite met. */
const LOCK_STIFFNESS_PER_M = 1e5;

/**
 * The objective with its corners rounded off and its limits turned into springs, so that Gauss–Newton steps can move
 * chainages, levels and radii together. Curves are parabolas here.
 */
export class SoftCost {
  readonly system = new BandSystem();
  costM = 0;
  /** How many limits are broken, rather than only near. */
  breaches = 0;
  /** The cost's first and second derivatives by the residual that was last charged. */
  private force = 0;
  private stiffness = 0;
  private readonly derivatives = new Float64Array(8);

  readonly ground: Ground;
  /** The width of the rounded corners, and the distance from a limit at which its spring starts. */
  readonly softnessM: number;

  constructor(ground: Ground, softnessM: number) {
    this.ground = ground;
    this.softnessM = softnessM;
  }

  /** Measures shaped joints and sets up the next step. */
  measure(joints: readonly Joint[]): void {
    const { chainagesM } = this.ground.points;
    this.costM = 0;
    this.breaches = 0;
    this.system.reset(UNKNOWNS * joints.length);
    let point = firstAtLeast(chainagesM, joints[0].chainageM);
    for (let grade = 0; grade < joints.length - 1; grade++) {
      const start = joints[grade];
      const end = joints[grade + 1];
      point = this.addCurvePoints(joints, grade, point, Math.min(start.chainageM + start.reachM, end.chainageM));
      point = this.addStraightPoints(joints, grade, point, end.chainageM - end.reachM);
      point = this.addCurvePoints(joints, grade + 1, point, end.chainageM);
      this.addGradeLimits(joints, grade);
      if (grade > 0) this.addTurnLimit(joints, grade);
    }
  }

  /** Adds the spring of a limit that is exceeded by `overM`, in the `direction` in which the residual grows. */
  private push(overM: number, marginM: number, direction: number): void {
    const depthM = overM + marginM;
    if (depthM <= 0) return;
    const rate = FORCE_AT_LIMIT / this.softnessM;
    const force = Math.min(rate * depthM, MOST_FORCE);
    this.costM += force * (depthM - force / (2 * rate));
    this.force += direction * force;
    this.stiffness += force / depthM;
    if (overM > 1e-9) this.breaches++;
  }

  /** Charges for one limit alone, and says whether it is near. */
  private chargeLimit(overM: number, marginM: number): boolean {
    this.force = 0;
    this.stiffness = 0;
    this.push(overM, marginM, 1);
    return this.stiffness > 0;
  }

  private chargeLift(point: number, liftM: number): void {
    const { softnessM } = this;
    const { points, tilt } = this.ground;
    const sizeM = Math.sqrt(liftM * liftM + softnessM * softnessM);
    const inverse = 1 / sizeM;
    this.costM += sizeM - softnessM + tilt * liftM;
    this.force = liftM * inverse + tilt;
    // Halfway between reweighted least squares, which creeps, and Newton's method, which overshoots.
    this.stiffness = 0.5 * inverse * (1 + softnessM * softnessM * inverse * inverse);
    const overM = liftM - points.maxRaiseM[point];
    const underM = -liftM - points.maxLowerM[point];
    if (overM < -softnessM && underM < -softnessM) return;
    this.push(overM, softnessM, 1);
    this.push(underM, softnessM, -1);
  }

  /** Adds the points from `first` up to the chainage `toM`, and returns the next. */
  private addStraightPoints(joints: readonly Joint[], grade: number, first: number, toM: number): number {
    const { chainagesM, elevationsM } = this.ground.points;
    const { chainageM, levelM, slope } = joints[grade];
    const perLength = 1 / (joints[grade + 1].chainageM - chainageM);
    let force = 0;
    let forceMoment = 0;
    let stiffness = 0;
    let moment = 0;
    let secondMoment = 0;
    let point = first;
    for (; point < chainagesM.length && chainagesM[point] <= toM; point++) {
      const alongM = chainagesM[point] - chainageM;
      this.chargeLift(point, levelM + slope * alongM - elevationsM[point]);
      const share = alongM * perLength;
      force += this.force;
      forceMoment += this.force * share;
      stiffness += this.stiffness;
      moment += this.stiffness * share;
      secondMoment += this.stiffness * share * share;
    }
    const start = UNKNOWNS * grade;
    this.addGradeEnd(start, slope, force - forceMoment, stiffness - 2 * moment + secondMoment);
    this.addGradeEnd(start + UNKNOWNS, slope, forceMoment, secondMoment);
    const coupling = moment - secondMoment;
    this.system.add(start + CHAINAGE, UNKNOWNS, coupling * slope * slope);
    this.system.add(start + CHAINAGE, UNKNOWNS + 1, -coupling * slope);
    this.system.add(start + LEVEL, UNKNOWNS - 1, -coupling * slope);
    this.system.add(start + LEVEL, UNKNOWNS, coupling);
    return point;
  }

  /** A grade feels its end move only across itself: by the change of level less the slope times that of chainage. */
  private addGradeEnd(first: number, slope: number, force: number, stiffness: number): void {
    const { system } = this;
    system.vector[first + CHAINAGE] -= force * slope;
    system.vector[first + LEVEL] += force;
    system.add(first + CHAINAGE, 0, stiffness * slope * slope);
    system.add(first + CHAINAGE, 1, -stiffness * slope);
    system.add(first + LEVEL, 0, stiffness);
  }

  private addCurvePoints(joints: readonly Joint[], index: number, first: number, toM: number): number {
    const { chainagesM, elevationsM } = this.ground.points;
    const { chainageM, levelM, radiusM, reachM, turn } = joints[index];
    if (reachM === 0) return first;
    const curvature = Math.sign(turn) / radiusM;
    let point = first;
    for (; point < chainagesM.length && chainagesM[point] <= toM; point++) {
      const alongM = chainagesM[point] - chainageM;
      const intoM = reachM + alongM;
      const slopeIn = joints[index - 1].slope;
      const offsetM = (curvature * intoM * intoM) / 2;
      this.chargeLift(point, levelM + slopeIn * alongM + offsetM - elevationsM[point]);
      const byRadius = ((intoM * turn) / 2 - offsetM) / radiusM;
      this.addAtJoint(joints, index, alongM - intoM / 2, intoM / 2, -slopeIn - curvature * intoM, 1, byRadius);
    }
    return point;
  }

  /** Adds the residual last charged, given its derivatives by a joint's two slopes and by its own unknowns. */
  private addAtJoint(
    joints: readonly Joint[],
    index: number,
    bySlopeIn: number,
    bySlopeOut: number,
    byChainage: number,
    byLevel: number,
    byRadius: number,
  ): void {
    const { derivatives } = this;
    const before = joints[index - 1];
    const joint = joints[index];
    const byRiseIn = bySlopeIn / (joint.chainageM - before.chainageM);
    const byRiseOut = bySlopeOut / (joints[index + 1].chainageM - joint.chainageM);
    derivatives[CHAINAGE] = byRiseIn * before.slope;
    derivatives[LEVEL] = -byRiseIn;
    derivatives[UNKNOWNS + CHAINAGE] = byChainage - byRiseIn * before.slope + byRiseOut * joint.slope;
    derivatives[UNKNOWNS + LEVEL] = byLevel + byRiseIn - byRiseOut;
    derivatives[UNKNOWNS + RADIUS] = byRadius;
    derivatives[2 * UNKNOWNS + CHAINAGE] = -byRiseOut * joint.slope;
    derivatives[2 * UNKNOWNS + LEVEL] = byRiseOut;
    this.system.addResidual(UNKNOWNS * (index - 1), derivatives, this.force, this.stiffness);
  }

  /** Adds the residual last charged, given its derivatives by a grade's rise and length. */
  private addOnGrade(grade: number, byRise: number, byLength: number): void {
    const derivatives = this.derivatives.fill(0);
    derivatives[CHAINAGE] = -byLength;
    derivatives[LEVEL] = -byRise;
    derivatives[UNKNOWNS + CHAINAGE] = byLength;
    derivatives[UNKNOWNS + LEVEL] = byRise;
    this.system.addResidual(UNKNOWNS * grade, derivatives, this.force, this.stiffness);
  }

  private addGradeLimits(joints: readonly Joint[], grade: number): void {
    const { chainageM, slope, maxSlope, freedom } = joints[grade];
    const lengthM = joints[grade + 1].chainageM - chainageM;
    const byRise = LEVEL_M_PER_SLOPE / lengthM;
    if (freedom.locks.gradient !== undefined) {
      const offM = (slope - freedom.locks.gradient / PERMILLE) * LEVEL_M_PER_SLOPE;
      this.stiffness = LOCK_STIFFNESS_PER_M;
      this.force = LOCK_STIFFNESS_PER_M * offM;
      this.costM += (this.force * offM) / 2;
      this.addOnGrade(grade, byRise, -byRise * slope);
    } else if (this.chargeLimit((Math.abs(slope) - maxSlope) * LEVEL_M_PER_SLOPE, this.softnessM)) {
      this.addOnGrade(grade, slope < 0 ? -byRise : byRise, -byRise * Math.abs(slope));
    }
    if (grade === 0 || grade === joints.length - 2) return;
    const shortM = this.ground.rules.minGradeLength - LENGTH_TOLERANCE_M / 2 - lengthM;
    if (this.chargeLimit(shortM * LEVEL_M_PER_LENGTH_M, 0)) this.addOnGrade(grade, 0, -LEVEL_M_PER_LENGTH_M);
  }

  private addTurnLimit(joints: readonly Joint[], index: number): void {
    const { rules } = this.ground;
    const joint = joints[index];
    const curved = largestCurvedTurn(joint, rules);
    const allowed = Math.max(largestPlainTurn(joint, rules), curved);
    const largest = Math.min(allowed, (rules.maxGradientChange ?? Infinity) / PERMILLE);
    if (!this.chargeLimit((Math.abs(joint.turn) - largest) * LEVEL_M_PER_TURN, this.softnessM)) return;
    const bySlopeOut = Math.sign(joint.turn) * LEVEL_M_PER_TURN;
    // Where the room sets the limit, moving away from the nearer obstacle eases it.
    const easing = largest === curved && curved > 0 ? (2 * LEVEL_M_PER_TURN) / joint.smallestRadiusM : 0;
    this.addAtJoint(
      joints,
      index,
      -bySlopeOut,
      bySlopeOut,
      joint.roomBehindM < joint.roomAheadM ? -easing : easing,
      0,
      0,
    );
  }
}
