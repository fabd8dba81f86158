import { radiiFor } from '../problem/limits';
import { changeAt, type Draft } from './draft';
import { InteriorPoint } from './interior-point';
import { type Freedom, fixedFreedom, Linearisation } from './linearise';
import { hasLockedSlope, type PricedTrack } from './priced-track';
import { snapRadius } from './radii';
import { type Span, widened } from './span';

interface Descent {
  /** How far a level may move in the first step. It grows if that is too little. */
  levelStepM: number;
  /** The radii that stay as they are; by default none. */
  keepsRadius?: (vertex: number) => boolean;
  /** It gives up once `costAround` the span is unlikely to fall below this. */
  costToBeat: number;
  /** It also gives up once this is true while the cost is still higher. */
  isUndone?: () => boolean;
}

interface Precision {
  /** To which each linear program is solved. */
  cost: number;
  /** A step is the last when its curves stray less than this from the linear model. */
  errorM: number;
}

const MOST_STEPS = 14;
const FIRST_TANGENT_SHARE = 0.3;
const AT_LIMIT = 0.98;
const AFTER_SNAP_STEP_M = 0.002;
/** With radii free, and with radii on their grid. */
const ROUGH: Precision = { cost: 1e-4, errorM: 5e-5 };
const FINE: Precision = { cost: 1e-6, errorM: 1e-7 };
/** The share of the excess price that a metre of model error might still save. */
const HOPE_PER_ERROR = 1e-3;
/** The model charges for the rounding noise that the cost lets pass. */
const BENEFIT_OF_DOUBT = 1e-3;

const linearisation = new Linearisation();
const solver = new InteriorPoint(linearisation.program);

/** Successive linear programs on one span, each inside a trust region: a box that follows how well the last one did. */
class Steps {
  private readonly origin: number;
  private readonly freedoms: Freedom[] = [];
  private readonly lastTangentSteps: number[] = [];
  private columnCount = 0;
  /** Of the last step: the largest move of a level, and how far a curve strayed from the model. */
  movedM = 0.5;
  errorM = 0.5;
  isAtTrustLimit = false;
  isCurveAtTrustLimit = false;
  /** The last step's cost by the model, and a guess at the least that further steps could reach. */
  modelCost = 0.5;
  hopedCost = 0.5;

  constructor(
    private readonly track: PricedTrack,
    private readonly draft: Draft,
    private readonly span: Span,
    keepsRadius?: (vertex: number) => boolean,
  ) {
    const { first, last } = widened(track, span, 2);
    this.origin = first;
    for (let vertex = first; vertex <= last; vertex++) {
      const freedom = fixedFreedom();
      const { fixedLevelM, lockedRadiusM } = track.vertices[vertex];
      if (vertex >= span.first && vertex <= span.last && Number.isNaN(fixedLevelM)) {
        freedom.levelColumn = hasLockedSlope(track, vertex - 1)
          ? this.freedoms[vertex - 1 - first].levelColumn
          : this.columnCount++;
      }
      // A column here would widen the band past a run of locked gradients.
      const isInsideRun = hasLockedSlope(track, vertex - 1) && hasLockedSlope(track, vertex);
      const hasFreeCurve = draft.radiiM[vertex] > 0 && Number.isNaN(lockedRadiusM) && !isInsideRun;
      if (hasFreeCurve && !keepsRadius?.(vertex) && vertex > first && vertex < last) {
        freedom.tangentColumn = this.columnCount++;
        freedom.tangentStepM = FIRST_TANGENT_SHARE * this.tangentM(vertex) + 2;
      }
      this.freedoms.push(freedom);
      this.lastTangentSteps.push(0);
    }
  }

  get freeCurves(): number[] {
    return this.freedoms.flatMap(({ tangentColumn }, at) => (tangentColumn < 0 ? [] : [this.origin + at]));
  }

  private tangentM(vertex: number): number {
    return (this.draft.radiiM[vertex] * Math.abs(changeAt(this.track, this.draft, vertex))) / 2;
  }

  take(levelStepM: number, tolerance: number): void {
    const { track, draft, freedoms, origin } = this;
    for (const freedom of freedoms) freedom.levelStepM = levelStepM;
    linearisation.build(track, draft, this.span, freedoms, this.columnCount);
    this.modelCost = solver.solve(tolerance);
    this.movedM = 0;
    this.errorM = 0;
    this.isCurveAtTrustLimit = false;
    for (let at = 0; at < freedoms.length; at++) {
      if (freedoms[at].levelColumn < 0) continue;
      const byM = solver.solution[freedoms[at].levelColumn] * levelStepM;
      draft.levelsM[origin + at] += byM;
      this.movedM = Math.max(this.movedM, Math.abs(byM));
    }
    this.isAtTrustLimit = this.movedM > AT_LIMIT * levelStepM;
    for (let at = 1; at < freedoms.length - 1; at++) if (draft.radiiM[origin + at] > 0) this.followCurve(at);
    const hope =
      this.isAtTrustLimit || this.isCurveAtTrustLimit ? Infinity : this.errorM * HOPE_PER_ERROR * track.excessPrice;
    this.hopedCost = this.modelCost - hope;
  }

  private followCurve(at: number): void {
    const { track, draft } = this;
    const freedom = this.freedoms[at];
    const { arc, tangentColumn, tangentStepM } = freedom;
    const change = changeAt(track, draft, this.origin + at);
    const radii = radiiFor(track.vertices[this.origin + at], change);
    const changedBy = Math.abs(Math.abs(change) - arc.changeSize);
    if (tangentColumn < 0) {
      this.errorM = Math.max(this.errorM, (arc.radiusM * changedBy * changedBy) / 8);
      return;
    }
    const step = solver.solution[tangentColumn];
    const byM = step * tangentStepM;
    const radiusM = (arc.radiusM * arc.changeSize + 2 * byM) / Math.max(Math.abs(change), 1e-12);
    draft.radiiM[this.origin + at] = Math.min(Math.max(radiusM, radii.leastM), radii.largestM);
    this.errorM = Math.max(this.errorM, (byM * byM) / (2 * arc.radiusM) + (Math.abs(byM) * changedBy) / 4);
    if (Math.abs(step) > AT_LIMIT) this.isCurveAtTrustLimit = true;
    if (step * this.lastTangentSteps[at] < 0) freedom.tangentStepM *= 0.4 * Math.max(Math.abs(step), 0.25);
    else if (Math.abs(step) > AT_LIMIT && this.lastTangentSteps[at] !== 0) freedom.tangentStepM *= 1.5;
    this.lastTangentSteps[at] = step;
  }
}

/** False where it gave up. */
function settle(steps: Steps, { levelStepM, costToBeat, isUndone }: Descent, precision: Precision): boolean {
  let stepM = levelStepM;
  for (let count = 0; count < MOST_STEPS; count++) {
    steps.take(stepM, precision.cost);
    if (steps.hopedCost > costToBeat * (1 + BENEFIT_OF_DOUBT) + precision.cost) return false;
    if (steps.modelCost > costToBeat && isUndone?.()) return false;
    if (steps.isAtTrustLimit) stepM *= 3;
    else if (steps.errorM < precision.errorM && !steps.isCurveAtTrustLimit) break;
    else stepM = Math.min(Math.max(steps.movedM / 2, 10 * steps.errorM), stepM);
  }
  return true;
}

/**
 * Moves the levels of a span, and the radii in and beside it, to the nearest optimum; the same PVIs keep curves.
 * False where it gave up, leaving the draft half-way. The result can be worse than the start.
 */
export function descend(track: PricedTrack, draft: Draft, span: Span, descent: Descent): boolean {
  const steps = new Steps(track, draft, span, descent.keepsRadius);
  const { freeCurves } = steps;
  if (freeCurves.length === 0) return settle(steps, descent, FINE);
  if (!settle(steps, descent, ROUGH)) return false;
  for (const vertex of freeCurves) snapRadius(track, draft, vertex);
  return settle(new Steps(track, draft, span, () => true), { ...descent, levelStepM: AFTER_SNAP_STEP_M }, FINE);
}
