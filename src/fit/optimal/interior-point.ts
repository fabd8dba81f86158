import { factorBanded, solveBanded } from './banded';
import { BAND, type HingeProgram } from './hinge-program';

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
const FIELDS = 12;

const MOST_ITERATIONS = 80;
const TO_BOUNDARY = 0.9995;

/** Solves hinge programs, keeping its arrays from one to the next. */
export class InteriorPoint {
  solution = new Float64Array(0);
  private step = new Float64Array(0);
  private matrix = new Float64Array(0);
  private hinges = new Float64Array(0);
  private primalLength = 0.5;
  private dualLength = 0.5;
  private gap = 0.5;

  constructor(private readonly program: HingeProgram) {}

  /** The least cost, to within `tolerance`. */
  solve(tolerance: number): number {
    let imbalance = this.start();
    for (let iteration = 0; iteration < MOST_ITERATIONS && this.gap + imbalance > tolerance; iteration++) {
      this.factor();
      this.findStep();
      this.aimAtCentre();
      this.findStep();
      if (!(this.primalLength > 0 && this.dualLength > 0)) break;
      this.advance();
      imbalance *= 1 - this.dualLength;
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

  /** Adds the box and centres every hinge at x = 0. Returns the sum of the forces left unbalanced. */
  private start(): number {
    const { program } = this;
    const { columnCount } = program;
    if (columnCount > this.solution.length) {
      this.solution = new Float64Array(2 * columnCount);
      this.step = new Float64Array(2 * columnCount);
      this.matrix = new Float64Array(2 * columnCount * BAND);
    }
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
      for (let at = 0; at < program.widths[hinge]; at++) {
        pulls[program.firstColumns[hinge] + at] += weight * Math.abs(program.coefficients[hinge * BAND + at]);
      }
    }
    for (let column = 0; column < columnCount; column++) program.confine(column, 2 * pulls[column] + 1);
    return this.centre(stake / Math.max(program.hingeCount, 1));
  }

  private centre(product: number): number {
    const { columnCount, hingeCount, values, weights, linear, firstColumns, widths, coefficients } = this.program;
    if (hingeCount * FIELDS > this.hinges.length) this.hinges = new Float64Array(values.length * FIELDS);
    const { hinges, step: forces } = this;
    for (let column = 0; column < columnCount; column++) forces[column] = linear[column];
    for (let hinge = 0, at = 0; hinge < hingeCount; hinge++, at += FIELDS) {
      const half = (Math.abs(values[hinge]) * weights[hinge]) / (2 * product);
      const smaller = (product / weights[hinge]) * (1 + 1 / (Math.sqrt(1 + half * half) + half));
      hinges[at + OVER] = smaller + Math.max(values[hinge], 0);
      hinges[at + UNDER] = smaller + Math.max(-values[hinge], 0);
      hinges[at + FORCE] = product / hinges[at + UNDER];
      hinges[at + SPARE] = product / hinges[at + OVER];
      for (let term = 0; term < widths[hinge]; term++) {
        forces[firstColumns[hinge] + term] += hinges[at + FORCE] * coefficients[hinge * BAND + term];
      }
    }
    this.gap = 2 * product * hingeCount;
    let imbalance = 0;
    for (let column = 0; column < columnCount; column++) imbalance += Math.abs(forces[column]);
    return imbalance;
  }

  /** Factors the normal equations, and aims every product at zero. */
  private factor(): void {
    const { columnCount, hingeCount, firstColumns, widths, coefficients } = this.program;
    const { hinges, matrix } = this;
    matrix.fill(0, 0, columnCount * BAND);
    for (let hinge = 0, at = 0; hinge < hingeCount; hinge++, at += FIELDS) {
      const perForce = 1 / hinges[at + FORCE];
      const perSpare = 1 / hinges[at + SPARE];
      const stiffness = 1 / (hinges[at + OVER] * perSpare + hinges[at + UNDER] * perForce);
      hinges[at + PER_FORCE] = perForce;
      hinges[at + PER_SPARE] = perSpare;
      hinges[at + STIFFNESS] = stiffness;
      hinges[at + OVER_AIM] = -hinges[at + OVER];
      hinges[at + UNDER_AIM] = -hinges[at + UNDER];
      const end = hinge * BAND + widths[hinge];
      for (let term = hinge * BAND, row = firstColumns[hinge] * BAND; term < end; term++, row += BAND) {
        const scaled = stiffness * coefficients[term];
        for (let other = term; other < end; other++) matrix[row + other - term] += scaled * coefficients[other];
      }
    }
    factorBanded(matrix, columnCount);
  }

  /** The Newton step towards the aims, and how much of it keeps everything positive. */
  private findStep(): void {
    const { columnCount, hingeCount, linear, firstColumns, widths, coefficients } = this.program;
    const { hinges, step } = this;
    for (let column = 0; column < columnCount; column++) step[column] = -linear[column];
    for (let hinge = 0, at = 0; hinge < hingeCount; hinge++, at += FIELDS) {
      const force = hinges[at + FORCE] + hinges[at + STIFFNESS] * (hinges[at + UNDER_AIM] - hinges[at + OVER_AIM]);
      const end = hinge * BAND + widths[hinge];
      for (let term = hinge * BAND, column = firstColumns[hinge]; term < end; term++, column++) {
        step[column] -= force * coefficients[term];
      }
    }
    solveBanded(this.matrix, columnCount, step);
    let primal = TO_BOUNDARY;
    let dual = TO_BOUNDARY;
    for (let hinge = 0, at = 0; hinge < hingeCount; hinge++, at += FIELDS) {
      let moved = hinges[at + UNDER_AIM] - hinges[at + OVER_AIM];
      const end = hinge * BAND + widths[hinge];
      for (let term = hinge * BAND, column = firstColumns[hinge]; term < end; term++, column++) {
        moved += step[column] * coefficients[term];
      }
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
    const share = gap / this.gap;
    const product = (share * share * gap) / (2 * this.program.hingeCount);
    for (let at = 0; at < end; at += FIELDS) {
      const forceStep = hinges[at + FORCE_STEP];
      hinges[at + OVER_AIM] += (product + hinges[at + OVER_STEP] * forceStep) * hinges[at + PER_SPARE];
      hinges[at + UNDER_AIM] += (product - hinges[at + UNDER_STEP] * forceStep) * hinges[at + PER_FORCE];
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
      gap += hinges[at + OVER] * hinges[at + SPARE] + hinges[at + UNDER] * hinges[at + FORCE];
    }
    this.gap = gap;
  }
}
