import { factorBanded, solveBanded } from '../banded';
import { type HingeProgram, NARROW } from './hinge-program';

/*
 * Mehrotra's predictor-corrector method. A hinge's argument is split into OVER − UNDER, and its weight into
 * FORCE + SPARE. All four stay positive while OVER × SPARE and UNDER × FORCE are driven to zero.
 * The normal equations are banded, so an iteration is linear in the size of the program.
 */
const OVER = 0;
const UNDER = 1;
const FORCE = 2;
const SPARE = 3;
const STIFFNESS = 4;
const OVER_AIM = 5;
const UNDER_AIM = 6;
const OVER_STEP = 7;
const UNDER_STEP = 8;
const FORCE_STEP = 9;
const PER_FORCE = 10;
const PER_SPARE = 11;
/** By how much OVER − UNDER falls short of the argument. */
const SHORTFALL = 12;
const FIELDS = 13;

const MOST_ITERATIONS = 80;
const TO_BOUNDARY = 0.9995;
/** A hinge is stiff when its weight over its row's reach is this many times the mean product. */
const STIFF = 20;
/** A stiff hinge that holds starts as if it held by this share of its row's reach, or its force would swamp the rest. */
const START_SLACK = 0.3;

/** Solves hinge programs, keeping its arrays from one to the next. */
export class InteriorPoint {
  solution = new Float64Array(0);
  private step = new Float64Array(0);
  private matrix = new Float64Array(0);
  private hinges = new Float64Array(0);
  private primalLength = 0.5;
  private dualLength = 0.5;
  private gap = 0.5;
  /** What is left of the start's errors: forces out of balance, and the cost of the shortfalls. */
  private imbalance = 0.5;
  private shortfall = 0.5;

  constructor(private readonly program: HingeProgram) {}

  /** The least cost, to within `tolerance`. */
  solve(tolerance: number): number {
    this.start();
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      if (this.gap + this.imbalance + this.shortfall <= tolerance) break;
      this.factor();
      this.findStep();
      this.aimAtCentre();
      this.findStep();
      if (!(this.primalLength > 0 && this.dualLength > 0)) break;
      this.advance();
    }
    return this.cost();
  }

  private cost(): number {
    const { columnCount, hingeCount, linear, weights, constant } = this.program;
    const { hinges, solution } = this;
    let cost = constant;
    for (let column = 0; column < columnCount; column++) cost += linear[column] * solution[column];
    for (let hinge = 0; hinge < hingeCount; hinge++) cost += weights[hinge] * hinges[hinge * FIELDS + OVER];
    return cost;
  }

  /** Adds the box and centres every hinge at x = 0. */
  private start(): void {
    const { program } = this;
    const { columnCount } = program;
    if (columnCount >= this.solution.length) {
      const size = 2 * columnCount + NARROW;
      this.solution = new Float64Array(size);
      this.step = new Float64Array(size);
    }
    const entries = (columnCount + 1) * program.band;
    if (entries > this.matrix.length) this.matrix = new Float64Array(2 * entries);
    const { step: pulls } = this;
    this.solution.fill(0);
    let stake = 1e-9;
    for (let column = 0; column < columnCount; column++) {
      pulls[column] = Math.abs(program.linear[column]);
      stake += pulls[column];
    }
    for (let hinge = 0; hinge < program.hingeCount; hinge++) {
      const weight = program.weights[hinge];
      if (program.values[hinge] > 0) stake += weight * program.values[hinge];
      for (let term = program.starts[hinge]; term < program.starts[hinge + 1]; term++) {
        pulls[program.columns[term]] += weight * Math.abs(program.coefficients[term]);
      }
    }
    for (let column = 0; column < columnCount; column++) program.confine(column, 2 * pulls[column] + 1);
    this.centre(stake / Math.max(program.hingeCount, 1));
  }

  private centre(product: number): void {
    const { columnCount, hingeCount, values, weights, linear, starts, columns, coefficients } = this.program;
    if (hingeCount * FIELDS > this.hinges.length) this.hinges = new Float64Array(values.length * FIELDS);
    const { hinges, step: forces } = this;
    for (let column = 0; column < columnCount; column++) forces[column] = linear[column];
    this.shortfall = 0;
    for (let hinge = 0, at = 0; hinge < hingeCount; hinge++, at += FIELDS) {
      let reach = 0;
      for (let term = starts[hinge]; term < starts[hinge + 1]; term++) reach += Math.abs(coefficients[term]);
      const isStiff = weights[hinge] * reach > STIFF * product && values[hinge] < START_SLACK * reach;
      const value = isStiff ? Math.min(values[hinge], -START_SLACK * reach) : values[hinge];
      hinges[at + SHORTFALL] = values[hinge] - value;
      this.shortfall += weights[hinge] * hinges[at + SHORTFALL];
      const half = (Math.abs(value) * weights[hinge]) / (2 * product);
      const smaller = (product / weights[hinge]) * (1 + 1 / (Math.sqrt(1 + half * half) + half));
      hinges[at + OVER] = smaller + Math.max(value, 0);
      hinges[at + UNDER] = smaller + Math.max(-value, 0);
      hinges[at + FORCE] = product / hinges[at + UNDER];
      hinges[at + SPARE] = product / hinges[at + OVER];
      for (let term = starts[hinge]; term < starts[hinge + 1]; term++) {
        forces[columns[term]] += hinges[at + FORCE] * coefficients[term];
      }
    }
    this.gap = 2 * product * hingeCount;
    this.imbalance = 0;
    for (let column = 0; column < columnCount; column++) this.imbalance += Math.abs(forces[column]);
  }

  /** Factors the normal equations, and aims every product at zero. */
  private factor(): void {
    const { columnCount, hingeCount, starts, columns, coefficients } = this.program;
    const { band } = this.program;
    const { hinges, matrix } = this;
    matrix.fill(0, 0, (columnCount + 1) * band);
    this.resetStep();
    for (let hinge = 0, at = 0; hinge < hingeCount; hinge++, at += FIELDS) {
      const over = hinges[at + OVER];
      const under = hinges[at + UNDER];
      const force = hinges[at + FORCE];
      const perProduct = 1 / (force * hinges[at + SPARE]);
      const perForce = perProduct * hinges[at + SPARE];
      const perSpare = perProduct * force;
      const stiffness = 1 / (over * perSpare + under * perForce);
      hinges[at + PER_FORCE] = perForce;
      hinges[at + PER_SPARE] = perSpare;
      hinges[at + STIFFNESS] = stiffness;
      hinges[at + OVER_AIM] = -over;
      hinges[at + UNDER_AIM] = -under;
      this.push(hinge, force + stiffness * (over - under + hinges[at + SHORTFALL]));
      const first = starts[hinge];
      const end = starts[hinge + 1];
      if (end - first === NARROW) {
        const row = columns[first] * band;
        const scaled = stiffness * coefficients[first];
        matrix[row] += scaled * coefficients[first];
        matrix[row + 1] += scaled * coefficients[first + 1];
        matrix[row + band] += stiffness * coefficients[first + 1] * coefficients[first + 1];
        continue;
      }
      for (let term = first; term < end; term++) {
        const scaled = stiffness * coefficients[term];
        const row = columns[term] * (band - 1);
        for (let other = term; other < end; other++) matrix[row + columns[other]] += scaled * coefficients[other];
      }
    }
    factorBanded(matrix, columnCount, band);
  }

  private resetStep(): void {
    const { columnCount, linear } = this.program;
    for (let column = 0; column < columnCount; column++) this.step[column] = -linear[column];
    this.step[columnCount] = 0;
  }

  /** Adds a hinge's force to the right-hand side. */
  private push(hinge: number, force: number): void {
    const { starts, columns, coefficients } = this.program;
    const { step } = this;
    const first = starts[hinge];
    const column = columns[first];
    step[column] -= force * coefficients[first];
    step[column + 1] -= force * coefficients[first + 1];
    for (let term = first + NARROW, end = starts[hinge + 1]; term < end; term++)
      step[columns[term]] -= force * coefficients[term];
  }

  /** The Newton step towards the aims, and how much of it keeps everything positive. */
  private findStep(): void {
    const { columnCount, hingeCount, starts, columns, coefficients } = this.program;
    const { hinges, step } = this;
    solveBanded(this.matrix, columnCount, this.program.band, step);
    let primal = TO_BOUNDARY;
    let dual = TO_BOUNDARY;
    for (let hinge = 0, at = 0; hinge < hingeCount; hinge++, at += FIELDS) {
      const first = starts[hinge];
      const column = columns[first];
      let moved = hinges[at + UNDER_AIM] - hinges[at + OVER_AIM] + hinges[at + SHORTFALL];
      moved += step[column] * coefficients[first] + step[column + 1] * coefficients[first + 1];
      for (let term = first + NARROW, end = starts[hinge + 1]; term < end; term++)
        moved += step[columns[term]] * coefficients[term];
      const forceStep = moved * hinges[at + STIFFNESS];
      const ofSpare = forceStep * hinges[at + PER_SPARE];
      const ofForce = -forceStep * hinges[at + PER_FORCE];
      const overStep = hinges[at + OVER_AIM] + hinges[at + OVER] * ofSpare;
      const underStep = hinges[at + UNDER_AIM] + hinges[at + UNDER] * ofForce;
      hinges[at + FORCE_STEP] = forceStep;
      hinges[at + OVER_STEP] = overStep;
      hinges[at + UNDER_STEP] = underStep;
      if (-overStep > primal * hinges[at + OVER]) primal = -overStep / hinges[at + OVER];
      if (-underStep > primal * hinges[at + UNDER]) primal = -underStep / hinges[at + UNDER];
      if (ofSpare > dual) dual = ofSpare;
      if (ofForce > dual) dual = ofForce;
    }
    this.primalLength = Number.isFinite(step[0]) ? TO_BOUNDARY / primal : 0;
    this.dualLength = TO_BOUNDARY / dual;
  }

  /** Aims at a point on the central path, the nearer to zero the better the predicted step did. */
  private aimAtCentre(): void {
    const { hinges, primalLength, dualLength } = this;
    const end = this.program.hingeCount * FIELDS;
    let gap = 0;
    for (let at = 0; at < end; at += FIELDS) {
      const forceStep = dualLength * hinges[at + FORCE_STEP];
      gap += (hinges[at + OVER] + primalLength * hinges[at + OVER_STEP]) * (hinges[at + SPARE] - forceStep);
      gap += (hinges[at + UNDER] + primalLength * hinges[at + UNDER_STEP]) * (hinges[at + FORCE] + forceStep);
    }
    const share = Math.min(gap / this.gap, 1);
    // The correction assumes a full step, and throws a short one far off.
    const trust = Math.min(4 * primalLength * dualLength, 1);
    const product = (share * share * share * this.gap) / (2 * this.program.hingeCount);
    this.resetStep();
    for (let hinge = 0, at = 0; at < end; hinge++, at += FIELDS) {
      const forceStep = trust * hinges[at + FORCE_STEP];
      hinges[at + OVER_AIM] += (product + hinges[at + OVER_STEP] * forceStep) * hinges[at + PER_SPARE];
      hinges[at + UNDER_AIM] += (product - hinges[at + UNDER_STEP] * forceStep) * hinges[at + PER_FORCE];
      const aim = hinges[at + UNDER_AIM] - hinges[at + OVER_AIM] + hinges[at + SHORTFALL];
      this.push(hinge, hinges[at + FORCE] + hinges[at + STIFFNESS] * aim);
    }
  }

  private advance(): void {
    const { hinges, primalLength, dualLength, solution, step } = this;
    const { columnCount, hingeCount } = this.program;
    for (let column = 0; column < columnCount; column++) solution[column] += primalLength * step[column];
    let gap = 0;
    for (let at = 0; at < hingeCount * FIELDS; at += FIELDS) {
      hinges[at + OVER] += primalLength * hinges[at + OVER_STEP];
      hinges[at + UNDER] += primalLength * hinges[at + UNDER_STEP];
      hinges[at + FORCE] += dualLength * hinges[at + FORCE_STEP];
      hinges[at + SPARE] -= dualLength * hinges[at + FORCE_STEP];
      hinges[at + SHORTFALL] *= 1 - primalLength;
      gap += hinges[at + OVER] * hinges[at + SPARE] + hinges[at + UNDER] * hinges[at + FORCE];
    }
    this.gap = gap;
    this.imbalance *= 1 - dualLength;
    this.shortfall *= 1 - primalLength;
  }
}
