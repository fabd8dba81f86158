import { type Chain, changeAt, type Draft, isTied, type Span, widened } from './chain';
import { InteriorPoint } from './interior-point';
import { type Freedom, fixedFreedom, Linearisation } from './linearise';
import { snapRadius } from './radii';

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

/** A span that takes in whole runs of locked gradients, as their levels can only move together. */
export function withTiedVertices(chain: Chain, span: Span): Span {
  let { first, last } = span;
  while (isTied(chain, first - 1)) first--;
  while (last < chain.last && isTied(chain, last)) last++;
  return { first, last };
}

/** Successive linear programs on one span, each inside a box that follows how well the last one did. */
class Steps {
  private readonly origin: number;
  private readonly freedoms: Freedom[] = [];
  private readonly lastTangentSteps: number[] = [];
  private columnCount = 0;
  /** Of the last step: the largest move of a level, and how far a curve strayed from the model. */
  movedM = 0.5;
  errorM = 0.5;
  isHeldBack = false;
  isCurveHeldBack = false;
  /** The last step's cost by the model, and a guess at the least that further steps could reach. */
  modelCost = 0.5;
  hopedCost = 0.5;

  constructor(
    private readonly chain: Chain,
    private readonly draft: Draft,
    private readonly span: Span,
    keepsRadius?: (vertex: number) => boolean,
  ) {
    const { first, last } = widened(chain, span, 2);
    this.origin = first;
    for (let vertex = first; vertex <= last; vertex++) {
      const freedom = fixedFreedom();
      const { heldLevelM, lockedRadiusM } = chain.links[vertex];
      if (vertex >= span.first && vertex <= span.last && Number.isNaN(heldLevelM)) {
        freedom.levelColumn = isTied(chain, vertex - 1)
          ? this.freedoms[vertex - 1 - first].levelColumn
          : this.columnCount++;
      }
      // A column here would widen the band past a run of tied levels.
      const isInsideRun = vertex < chain.last && isTied(chain, vertex - 1) && isTied(chain, vertex);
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
    return (this.draft.radiiM[vertex] * Math.abs(changeAt(this.chain, this.draft, vertex))) / 2;
  }

  take(levelStepM: number, tolerance: number): void {
    const { chain, draft, freedoms, origin } = this;
    for (const freedom of freedoms) freedom.levelStepM = levelStepM;
    linearisation.build(chain, draft, this.span, freedoms, this.columnCount);
    this.modelCost = solver.solve(tolerance);
    this.movedM = 0;
    this.errorM = 0;
    this.isCurveHeldBack = false;
    for (let at = 0; at < freedoms.length; at++) {
      if (freedoms[at].levelColumn < 0) continue;
      const byM = solver.solution[freedoms[at].levelColumn] * levelStepM;
      draft.levelsM[origin + at] += byM;
      this.movedM = Math.max(this.movedM, Math.abs(byM));
    }
    this.isHeldBack = this.movedM > AT_LIMIT * levelStepM;
    for (let at = 1; at < freedoms.length - 1; at++) if (draft.radiiM[origin + at] > 0) this.followCurve(at);
    const hope = this.isHeldBack || this.isCurveHeldBack ? Infinity : this.errorM * HOPE_PER_ERROR * chain.excessPrice;
    this.hopedCost = this.modelCost - hope;
  }

  private followCurve(at: number): void {
    const { chain, draft } = this;
    const freedom = this.freedoms[at];
    const { arc, tangentColumn, tangentStepM } = freedom;
    const change = Math.abs(changeAt(chain, draft, this.origin + at));
    const changedBy = Math.abs(change - arc.change);
    if (tangentColumn < 0) {
      this.errorM = Math.max(this.errorM, (arc.radiusM * changedBy * changedBy) / 8);
      return;
    }
    const step = solver.solution[tangentColumn];
    const byM = step * tangentStepM;
    const radiusM = (arc.radiusM * arc.change + 2 * byM) / Math.max(change, 1e-12);
    draft.radiiM[this.origin + at] = Math.min(Math.max(radiusM, chain.rules.minRadius), chain.largestRadiusM);
    this.errorM = Math.max(this.errorM, (byM * byM) / (2 * arc.radiusM) + (Math.abs(byM) * changedBy) / 4);
    if (Math.abs(step) > AT_LIMIT) this.isCurveHeldBack = true;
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
    if (steps.isHeldBack) stepM *= 3;
    else if (steps.errorM < precision.errorM && !steps.isCurveHeldBack) break;
    else stepM = Math.min(Math.max(steps.movedM / 2, 10 * steps.errorM), stepM);
  }
  return true;
}

/**
 * Moves the levels of a span, and the radii in and beside it, to the nearest optimum; the same PVIs keep curves.
 * False where it gave up, leaving the draft half-way. The result can be worse than the start.
 */
export function descend(chain: Chain, draft: Draft, span: Span, descent: Descent): boolean {
  const steps = new Steps(chain, draft, span, descent.keepsRadius);
  const { freeCurves } = steps;
  if (freeCurves.length === 0) return settle(steps, descent, FINE);
  if (!settle(steps, descent, ROUGH)) return false;
  for (const vertex of freeCurves) snapRadius(chain, draft, vertex);
  return settle(new Steps(chain, draft, span, () => true), { ...descent, levelStepM: AFTER_SNAP_STEP_M }, FINE);
}
