import { type Chain, changeAt, type Draft, type Span, widened } from './chain';
import { InteriorPoint } from './interior-point';
import { type Freedom, fixedFreedom, Linearisation } from './linearise';
import { snapRadius } from './radii';

export interface Descent {
  /** How far a level may move in the first step. It grows if that is too little. */
  levelStepM: number;
  /** Radii stay as they are. */
  keepRadii?: boolean;
  /** Gives up once it looks certain not to save this much on the draft's present cost. */
  neededSaving?: number;
}

const MOST_STEPS = 14;
const FIRST_TANGENT_SHARE = 0.3;
const AT_LIMIT = 0.98;
/** Costs to which the linear programs are solved, with radii free and with radii on their grid. */
const ROUGH_TOLERANCE = 2e-5;
const FINE_TOLERANCE = 1e-6;
/** A step is the last when its curves stray less than this from the linear model. */
const ROUGH_ERROR_M = 5e-5;
const FINE_ERROR_M = 1e-7;

const linearisation = new Linearisation();
const solver = new InteriorPoint(linearisation.program);

const isTied = ({ links }: Chain, grade: number) => grade >= 0 && !Number.isNaN(links[grade].lockedSlope);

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

  constructor(
    private readonly chain: Chain,
    private readonly draft: Draft,
    private readonly span: Span,
    freeRadii: boolean,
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
      if (freeRadii && hasFreeCurve && vertex > first && vertex < last) {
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
    solver.solve(tolerance);
    this.movedM = 0;
    this.errorM = 0;
    for (let at = 0; at < freedoms.length; at++) {
      if (freedoms[at].levelColumn < 0) continue;
      const byM = solver.solution[freedoms[at].levelColumn] * levelStepM;
      draft.levelsM[origin + at] += byM;
      this.movedM = Math.max(this.movedM, Math.abs(byM));
    }
    this.isHeldBack = this.movedM > AT_LIMIT * levelStepM;
    for (let at = 1; at < freedoms.length - 1; at++) if (draft.radiiM[origin + at] > 0) this.followCurve(at);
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
    if (step * this.lastTangentSteps[at] < 0) freedom.tangentStepM *= 0.4 * Math.max(Math.abs(step), 0.25);
    this.lastTangentSteps[at] = step;
  }
}

function settle(steps: Steps, firstStepM: number, tolerance: number, errorM: number): void {
  let levelStepM = firstStepM;
  for (let count = 0; count < MOST_STEPS; count++) {
    steps.take(levelStepM, tolerance);
    if (steps.isHeldBack) levelStepM *= 3;
    else if (steps.errorM < errorM) return;
    else levelStepM = Math.max(Math.min(levelStepM, steps.movedM) / 2, Math.min(10 * steps.errorM, levelStepM));
  }
}

/**
 * Moves the levels of a span, and the radii in and beside it, to the nearest optimum. Which PVIs have curves stays.
 * The result can be worse than the start, so the caller compares them.
 */
export function descend(chain: Chain, draft: Draft, span: Span, { levelStepM, keepRadii }: Descent): void {
  const rough = new Steps(chain, draft, span, !keepRadii);
  const { freeCurves } = rough;
  if (freeCurves.length === 0) {
    settle(rough, levelStepM, FINE_TOLERANCE, FINE_ERROR_M);
    return;
  }
  settle(rough, levelStepM, ROUGH_TOLERANCE, ROUGH_ERROR_M);
  for (const vertex of freeCurves) snapRadius(chain, draft, vertex);
  settle(new Steps(chain, draft, span, false), 0.002, FINE_TOLERANCE, FINE_ERROR_M);
}
