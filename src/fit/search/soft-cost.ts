import { firstAtLeast } from '../../profile/sorted';
import { LENGTH_TOLERANCE_M, PERMILLE } from '../../profile/units';
import type { Space } from './space';
import { BAND, StepEquations } from './step-equations';
import { mostCurvedChange, mostPlainChange, type TrialVertex } from './trial-vertex';

/** Each vertex has three unknowns, in this order. */
export const CHAINAGE = 0;
export const LEVEL = 1;
export const RADIUS = 2;
export const UNKNOWNS = 3;

/** A limit pushes back as hard as this many points pull when it is reached, and at most as hard as this many. */
const FORCE_AT_LIMIT = 200;
const MOST_FORCE = 600;
/** Exchange rates that put the other limits on the scale of a lift. */
const LEVEL_M_PER_SLOPE = 500;
const LEVEL_M_PER_CHANGE = 300;
const LEVEL_M_PER_LENGTH_M = 0.01;
/** A locked gradient is pulled by a spring from both sides, so it is never quite met. */
const LOCK_STIFFNESS_PER_M = 1e5;

/**
 * The objective made smooth, so that Gauss–Newton steps can move chainages, levels and radii together. A lift costs its
 * pseudo-Huber loss, and a limit is a spring: a quadratic penalty that turns linear. Curves are parabolas here.
 */
export class SoftCost {
  readonly equations = new StepEquations();
  costM = 0;
  /** How many limits are broken, rather than only near. */
  breaches = 0;
  /** The cost's first and second derivatives by the residual that was last charged. */
  private force = 0;
  private stiffness = 0;
  private readonly derivatives = new Float64Array(BAND);

  readonly space: Space;
  /** The lift below which its cost is quadratic, and the distance from a limit at which its spring starts. */
  readonly softnessM: number;
  /** Scales the points' costs so that an average one weighs 1, which the springs and prices assume. */
  private readonly perCost: number;

  constructor(space: Space, softnessM: number) {
    this.space = space;
    this.softnessM = softnessM;
    const { raiseCosts, lowerCosts } = space.surveyed;
    this.perCost = raiseCosts.length / raiseCosts.reduce((sum, cost, point) => sum + cost + lowerCosts[point], 0);
  }

  /** Measures shaped vertices and sets up the next step. */
  measure(vertices: readonly TrialVertex[]): void {
    const { chainagesM } = this.space.points;
    this.costM = 0;
    this.breaches = 0;
    this.equations.reset(UNKNOWNS * vertices.length);
    let point = firstAtLeast(chainagesM, vertices[0].chainageM);
    for (let grade = 0; grade < vertices.length - 1; grade++) {
      const start = vertices[grade];
      const end = vertices[grade + 1];
      point = this.addCurvePoints(vertices, grade, point, Math.min(start.chainageM + start.tangentM, end.chainageM));
      point = this.addStraightPoints(vertices, grade, point, end.chainageM - end.tangentM);
      point = this.addCurvePoints(vertices, grade + 1, point, end.chainageM);
      this.addGradeLimits(vertices, grade);
      if (grade > 0) this.addChangeLimits(vertices, grade);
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
    const { points } = this.space;
    const weight = (points.raiseCosts[point] + points.lowerCosts[point]) * this.perCost;
    const tilt = (points.raiseCosts[point] - points.lowerCosts[point]) * this.perCost;
    const sizeM = Math.sqrt(liftM * liftM + softnessM * softnessM);
    const inverse = 1 / sizeM;
    this.costM += weight * (sizeM - softnessM) + tilt * liftM;
    this.force = weight * liftM * inverse + tilt;
    // Halfway between reweighted least squares, which creeps, and Newton's method, which overshoots.
    this.stiffness = 0.5 * weight * inverse * (1 + softnessM * softnessM * inverse * inverse);
    const overM = liftM - points.mostLiftM[point];
    const underM = points.leastLiftM[point] - liftM;
    if (overM < -softnessM && underM < -softnessM) return;
    this.push(overM, softnessM, 1);
    this.push(underM, softnessM, -1);
  }

  /** Adds the points from `first` up to the chainage `toM`, and returns the next. */
  private addStraightPoints(vertices: readonly TrialVertex[], grade: number, first: number, toM: number): number {
    const { chainagesM, elevationsM } = this.space.points;
    const { chainageM, levelM, slope } = vertices[grade];
    const perLength = 1 / (vertices[grade + 1].chainageM - chainageM);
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
    this.equations.add(start + CHAINAGE, UNKNOWNS, coupling * slope * slope);
    this.equations.add(start + CHAINAGE, UNKNOWNS + 1, -coupling * slope);
    this.equations.add(start + LEVEL, UNKNOWNS - 1, -coupling * slope);
    this.equations.add(start + LEVEL, UNKNOWNS, coupling);
    return point;
  }

  /** A grade feels its end move only across itself: by the change of level less the slope times that of chainage. */
  private addGradeEnd(first: number, slope: number, force: number, stiffness: number): void {
    const { equations } = this;
    equations.vector[first + CHAINAGE] -= force * slope;
    equations.vector[first + LEVEL] += force;
    equations.add(first + CHAINAGE, 0, stiffness * slope * slope);
    equations.add(first + CHAINAGE, 1, -stiffness * slope);
    equations.add(first + LEVEL, 0, stiffness);
  }

  private addCurvePoints(vertices: readonly TrialVertex[], index: number, first: number, toM: number): number {
    const { chainagesM, elevationsM } = this.space.points;
    const { chainageM, levelM, radiusM, tangentM, change } = vertices[index];
    if (tangentM === 0) return first;
    const curvature = Math.sign(change) / radiusM;
    let point = first;
    for (; point < chainagesM.length && chainagesM[point] <= toM; point++) {
      const alongM = chainagesM[point] - chainageM;
      const intoM = tangentM + alongM;
      const slopeIn = vertices[index - 1].slope;
      const offsetM = (curvature * intoM * intoM) / 2;
      this.chargeLift(point, levelM + slopeIn * alongM + offsetM - elevationsM[point]);
      const byRadius = ((intoM * change) / 2 - offsetM) / radiusM;
      this.addAtVertex(vertices, index, alongM - intoM / 2, intoM / 2, -slopeIn - curvature * intoM, 1, byRadius);
    }
    return point;
  }

  /** Adds the residual last charged, given its derivatives by a vertex's two slopes and by its own unknowns. */
  private addAtVertex(
    vertices: readonly TrialVertex[],
    index: number,
    bySlopeIn: number,
    bySlopeOut: number,
    byChainage: number,
    byLevel: number,
    byRadius: number,
  ): void {
    const { derivatives } = this;
    const before = vertices[index - 1];
    const vertex = vertices[index];
    const byRiseIn = bySlopeIn / (vertex.chainageM - before.chainageM);
    const byRiseOut = bySlopeOut / (vertices[index + 1].chainageM - vertex.chainageM);
    derivatives[CHAINAGE] = byRiseIn * before.slope;
    derivatives[LEVEL] = -byRiseIn;
    derivatives[UNKNOWNS + CHAINAGE] = byChainage - byRiseIn * before.slope + byRiseOut * vertex.slope;
    derivatives[UNKNOWNS + LEVEL] = byLevel + byRiseIn - byRiseOut;
    derivatives[UNKNOWNS + RADIUS] = byRadius;
    derivatives[2 * UNKNOWNS + CHAINAGE] = -byRiseOut * vertex.slope;
    derivatives[2 * UNKNOWNS + LEVEL] = byRiseOut;
    this.equations.addResidual(UNKNOWNS * (index - 1), derivatives, this.force, this.stiffness);
  }

  /** Adds the residual last charged, given its derivatives by a grade's rise and length. */
  private addOnGrade(grade: number, byRise: number, byLength: number): void {
    const derivatives = this.derivatives.fill(0);
    derivatives[CHAINAGE] = -byLength;
    derivatives[LEVEL] = -byRise;
    derivatives[UNKNOWNS + CHAINAGE] = byLength;
    derivatives[UNKNOWNS + LEVEL] = byRise;
    this.equations.addResidual(UNKNOWNS * grade, derivatives, this.force, this.stiffness);
  }

  private addGradeLimits(vertices: readonly TrialVertex[], grade: number): void {
    const { chainageM, slope, gradeLimits, freedom } = vertices[grade];
    const lengthM = vertices[grade + 1].chainageM - chainageM;
    const byRise = LEVEL_M_PER_SLOPE / lengthM;
    if (freedom.locks.gradient !== undefined) {
      const offM = (slope - freedom.locks.gradient / PERMILLE) * LEVEL_M_PER_SLOPE;
      this.stiffness = LOCK_STIFFNESS_PER_M;
      this.force = LOCK_STIFFNESS_PER_M * offM;
      this.costM += (this.force * offM) / 2;
      this.addOnGrade(grade, byRise, -byRise * slope);
    } else if (this.chargeLimit((Math.abs(slope) - gradeLimits.maxSlope) * LEVEL_M_PER_SLOPE, this.softnessM)) {
      this.addOnGrade(grade, slope < 0 ? -byRise : byRise, -byRise * Math.abs(slope));
    }
    if (grade === 0 || grade === vertices.length - 2) return;
    const shortM = gradeLimits.minLengthM - LENGTH_TOLERANCE_M / 2 - lengthM;
    if (this.chargeLimit(shortM * LEVEL_M_PER_LENGTH_M, 0)) this.addOnGrade(grade, 0, -LEVEL_M_PER_LENGTH_M);
  }

  private addChangeLimits(vertices: readonly TrialVertex[], index: number): void {
    const vertex = vertices[index];
    const curved = mostCurvedChange(vertex);
    const allowed = Math.max(mostPlainChange(vertex), curved);
    const largest = Math.min(allowed, vertex.limits.mostChange);
    if (!this.chargeLimit((Math.abs(vertex.change) - largest) * LEVEL_M_PER_CHANGE, this.softnessM)) return;
    const bySlopeOut = Math.sign(vertex.change) * LEVEL_M_PER_CHANGE;
    // Where the room sets the limit, moving away from the nearer obstacle eases it.
    const easing = largest === curved && curved > 0 ? (2 * LEVEL_M_PER_CHANGE) / vertex.smallestRadiusM : 0;
    this.addAtVertex(
      vertices,
      index,
      -bySlopeOut,
      bySlopeOut,
      vertex.roomBehindM < vertex.roomAheadM ? -easing : easing,
      0,
      0,
    );
  }
}
