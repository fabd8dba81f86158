import { copyOf, slopeOf } from './draft';
import type { Fitting } from './fitting';
import { attempt } from './improve';
import type { PricedTrack } from './priced-track';
import { checkpoint, partOf, type Region, regionAround, regionCost, regionPenalty } from './region';
import { widened } from './span';

/** How many vertices each way of a grade, and how many ties away, take up its rounding. */
const REACH = 5;
export const FOLLOWING_DEPTH = 3;
/** A rise in penalty that is more than the solver's crumbs. */
const BROKEN = 1e-3;
/** A slope this near a whole number of steps is on one. */
const ON_STEP = 1e-5;
/** Steps tried each way of a grade's unrounded slope. */
const MOST_STEPS_AWAY = 3;

/** Descents that may be spent on backtracking from one dead end. Once a rule is broken anyway, it is worth little. */
const MOST_WASTED = { full: 100, quick: 20, onceBroken: 6 };

/** A grade whose slope is to be a whole number of steps. */
export interface SteppedGrade {
  member: number;
  grade: number;
  stepSlope: number;
}

/** One slope for a grade, with all that is not yet rounded settled around it. */
interface Branch {
  steps: number;
  cost: number;
  breaksRule: boolean;
  enter: () => void;
}

/** The slopes of one grade, cheapest first. Cost is nearly convex in the slope, so they are met from the middle outwards. */
class Node {
  private readonly region: Region;
  private readonly track: PricedTrack;
  private readonly restore: () => void;
  private readonly penalty: number;
  private readonly steps: number;
  private readonly nearest: number;
  private isFarSideOpen = false;
  /** The next untried branch below and above. */
  private open: Branch[] = [];
  private taken: Branch | null = null;
  descents = 0;

  constructor(
    private readonly fitting: Fitting,
    private readonly stepped: SteppedGrade,
    /** Takes the nearest step unless it breaks a rule, and leaves the radii as they are. */
    private readonly isQuick: boolean,
  ) {
    const { member, grade, stepSlope } = stepped;
    this.track = fitting.tracks[member];
    const span = widened(this.track, { first: grade, last: grade + 1 }, REACH);
    this.region = regionAround(fitting, partOf(member, span), FOLLOWING_DEPTH);
    this.restore = checkpoint(fitting, this.region);
    this.penalty = regionPenalty(fitting, this.region);
    this.steps = slopeOf(this.track, fitting.drafts[member], grade) / stepSlope;
    this.nearest = Math.round(this.steps);
  }

  /** Enters the cheapest branch not yet tried that breaks no further rule, or with `mayBreak` any. False where none is left. */
  enterNext(mayBreak: boolean): boolean {
    const { steps, taken } = this;
    if (taken) this.extend(taken.steps + Math.sign(taken.steps - this.nearest || this.nearest - steps || 1));
    else this.extend(this.nearest);
    // The step on the far side of the unrounded slope waits until it is needed, where that is likely to be never.
    const mayWait = !taken && (this.isQuick || Math.abs(steps - this.nearest) < ON_STEP) && !this.open[0].breaksRule;
    if (!mayWait && !this.isFarSideOpen) {
      this.extend(this.nearest - Math.sign(this.nearest - steps || 1));
      this.isFarSideOpen = true;
    }
    this.open = this.open.filter(({ breaksRule }) => mayBreak || !breaksRule).sort((a, b) => a.cost - b.cost);
    this.taken = this.open.shift() ?? null;
    if (this.taken) this.taken.enter();
    else this.leave();
    return this.taken !== null;
  }

  private extend(steps: number): void {
    if (Math.abs(steps - this.steps) <= MOST_STEPS_AWAY) this.open.push(this.branch(steps));
  }

  private leave(): void {
    this.fitting.tracks[this.stepped.member] = this.track;
    this.restore();
  }

  private branch(steps: number): Branch {
    const { fitting, region } = this;
    const { member, grade, stepSlope } = this.stepped;
    const grades = [...this.track.grades];
    const { lengthM, slopePrice, leastSlope, mostSlope } = grades[grade];
    const slope = steps * stepSlope;
    grades[grade] = { ...grades[grade], leastSlope: slope, mostSlope: slope };
    const track = { ...this.track, grades };
    this.restore();
    fitting.tracks[member] = track;
    const awayM = Math.abs(steps - this.steps) * stepSlope * lengthM;
    if (Math.abs(steps - this.steps) >= ON_STEP) {
      attempt(fitting, region, 2 * awayM + 0.001, { keepsRadius: () => this.isQuick });
      this.descents++;
    }
    const tooSteep = slopePrice * Math.max(slope - mostSlope - 1e-10, leastSlope - slope - 1e-10, 0);
    const settled = checkpoint(fitting, region);
    return {
      steps,
      cost: regionCost(fitting, region) + tooSteep,
      breaksRule: regionPenalty(fitting, region) + tooSteep > this.penalty + BROKEN,
      enter() {
        fitting.tracks[member] = track;
        settled();
      },
    };
  }
}

/**
 * Rounds grades in turn by a depth-first dive: each is narrowed to one step while the rest adapt, and a dead end is
 * backtracked. Where that gets no further it takes the least excess at that grade and goes on.
 */
export function dive(fitting: Fitting, grades: readonly SteppedGrade[], isQuick: boolean): void {
  const mostWasted = isQuick ? MOST_WASTED.quick : MOST_WASTED.full;
  const path: Node[] = [];
  let furthest = { depth: -1, tracks: fitting.tracks, drafts: fitting.drafts };
  // Nothing before this depth is undone again.
  let floor = 0;
  let wasted = 0;
  for (let depth = 0; depth < grades.length; ) {
    if (depth > furthest.depth) {
      furthest = { depth, tracks: [...fitting.tracks], drafts: fitting.drafts.map(copyOf) };
      wasted = 0;
    }
    path[depth] ??= new Node(fitting, grades[depth], isQuick);
    const node = path[depth];
    const before = node.descents;
    const isEntered = node.enterNext(false);
    wasted += node.descents - before;
    if (isEntered) depth++;
    else path.length = depth--;
    if (depth > furthest.depth || (depth >= floor && wasted <= (floor > 0 ? MOST_WASTED.onceBroken : mostWasted)))
      continue;
    Object.assign(fitting, { tracks: furthest.tracks, drafts: furthest.drafts });
    new Node(fitting, grades[furthest.depth], false).enterNext(true);
    floor = depth = furthest.depth + 1;
    path.length = depth;
  }
}
