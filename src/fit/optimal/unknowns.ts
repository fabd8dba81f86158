import { radiiFor } from '../problem/limits';
import { radiusOnGridM } from '../problem/radius-grid';
import { Arc } from './arc';
import { changeAt, type Draft } from './draft';
import { hasFreeRadius, hasLockedSlope, type PricedTrack } from './priced-track';
import { type Span, widened } from './span';

const FIRST_TANGENT_SHARE = 0.3;
const AT_LIMIT = 0.98;

/** What one vertex may do in a step. A column of -1 means that the value stays. */
export interface Freedom {
  levelColumn: number;
  levelStepM: number;
  /** Without a column the radius stays, and the tangent length follows the change of slope. */
  tangentColumn: number;
  tangentStepM: number;
  arc: Arc;
}

function fixedFreedom(): Freedom {
  return { levelColumn: -1, levelStepM: 0.5, tangentColumn: -1, tangentStepM: 0.5, arc: new Arc() };
}

/** How a step of a descent turned out. */
export class StepOutcome {
  /** The largest move of a level, and how far a curve strayed from the linear model. */
  movedM = 0.5;
  errorM = 0.5;
  isAtTrustLimit = false;
  isCurveAtTrustLimit = false;

  reset(): void {
    this.movedM = 0;
    this.errorM = 0;
    this.isAtTrustLimit = false;
    this.isCurveAtTrustLimit = false;
  }
}

/** The unknowns of one part of a descent: gives them columns, and moves the draft by each solution. */
export class PartUnknowns {
  /** One for each vertex of the part widened by 2, which starts at `origin`. */
  readonly freedoms: Freedom[] = [];
  readonly origin: number;
  /** The column after this part's last. */
  readonly endColumn: number;
  private readonly lastTangentSteps: number[] = [];

  constructor(
    readonly track: PricedTrack,
    readonly draft: Draft,
    span: Span,
    firstColumn: number,
    keepsRadius: (vertex: number) => boolean,
  ) {
    const { first, last } = widened(track, span, 2);
    let column = firstColumn;
    this.origin = first;
    for (let vertex = first; vertex <= last; vertex++) {
      const freedom = fixedFreedom();
      const { fixedLevelM, lockedRadiusM } = track.vertices[vertex];
      if (vertex >= span.first && vertex <= span.last && Number.isNaN(fixedLevelM)) {
        freedom.levelColumn = hasLockedSlope(track, vertex - 1)
          ? this.freedoms[vertex - 1 - first].levelColumn
          : column++;
      }
      // A column here would widen the band past a run of locked gradients.
      const isInsideRun = hasLockedSlope(track, vertex - 1) && hasLockedSlope(track, vertex);
      const hasFreeCurve = draft.radiiM[vertex] > 0 && Number.isNaN(lockedRadiusM) && !isInsideRun;
      if (hasFreeCurve && !keepsRadius(vertex) && vertex > first && vertex < last) {
        const tangentM = (draft.radiiM[vertex] * Math.abs(changeAt(track, draft, vertex))) / 2;
        freedom.tangentColumn = column++;
        freedom.tangentStepM = FIRST_TANGENT_SHARE * tangentM + 2;
      }
      this.freedoms.push(freedom);
      this.lastTangentSteps.push(0);
    }
    this.endColumn = column;
  }

  get freeCurves(): number[] {
    return this.freedoms.flatMap(({ tangentColumn }, at) => (tangentColumn < 0 ? [] : [this.origin + at]));
  }

  move(solution: Float64Array, outcome: StepOutcome): void {
    const { draft, freedoms, origin } = this;
    for (let at = 0; at < freedoms.length; at++) {
      const { levelColumn, levelStepM } = freedoms[at];
      if (levelColumn < 0) continue;
      const byM = solution[levelColumn] * levelStepM;
      draft.levelsM[origin + at] += byM;
      outcome.movedM = Math.max(outcome.movedM, Math.abs(byM));
      if (Math.abs(byM) > AT_LIMIT * levelStepM) outcome.isAtTrustLimit = true;
    }
    for (let at = 1; at < freedoms.length - 1; at++) {
      if (draft.radiiM[origin + at] > 0) this.followCurve(at, solution, outcome);
    }
  }

  private followCurve(at: number, solution: Float64Array, outcome: StepOutcome): void {
    const { track, draft } = this;
    const vertex = this.origin + at;
    const freedom = this.freedoms[at];
    const { arc, tangentColumn, tangentStepM } = freedom;
    const change = changeAt(track, draft, vertex);
    const radii = radiiFor(track.vertices[vertex], change);
    const changedBy = Math.abs(Math.abs(change) - arc.changeSize);
    if (tangentColumn < 0) {
      outcome.errorM = Math.max(outcome.errorM, (arc.radiusM * changedBy * changedBy) / 8);
      // A crest that has become a sag has another grid.
      if (change * arc.sense < 0 && hasFreeRadius(track, vertex))
        draft.radiiM[vertex] = radiusOnGridM(radii, arc.radiusM);
      return;
    }
    const step = solution[tangentColumn];
    const byM = step * tangentStepM;
    const radiusM = (arc.radiusM * arc.changeSize + 2 * byM) / Math.max(Math.abs(change), 1e-12);
    draft.radiiM[vertex] = Math.min(Math.max(radiusM, radii.leastM), radii.largestM);
    outcome.errorM = Math.max(outcome.errorM, (byM * byM) / (2 * arc.radiusM) + (Math.abs(byM) * changedBy) / 4);
    if (Math.abs(step) > AT_LIMIT) outcome.isCurveAtTrustLimit = true;
    // A tangent that turns back has overshot, and one that keeps to its limit has further to go.
    if (step * this.lastTangentSteps[at] < 0) freedom.tangentStepM *= 0.4 * Math.max(Math.abs(step), 0.25);
    else if (Math.abs(step) > AT_LIMIT && this.lastTangentSteps[at] !== 0) freedom.tangentStepM *= 1.5;
    this.lastTangentSteps[at] = step;
  }
}
