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

/** Once a rule is broken anyway, backtracking is worth little. */
const MOST_WASTED_ONCE_BROKEN = 6;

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
  /** The next untried branch below and above. */
  private open: Branch[] = [];
  private taken: Branch | null = null;
  descents = 0;

  constructor(
    private readonly fitting: Fitting,
    private readonly stepped: SteppedGrade,
  ) {
    const { member, grade, stepSlope } = stepped;
    this.track = fitting.tracks[member];
    const span = widened(this.track, { first: grade, last: grade + 1 }, REACH);
    this.region = regionAround(fitting, partOf(member, span), FOLLOWING_DEPTH);
    this.restore = checkpoint(fitting, this.region);
    this.penalty = regionPenalty(fitting, this.region);
    this.steps = slopeOf(this.track, fitting.drafts[member], grade) / stepSlope;
  }

  /** Enters the cheapest branch not yet tried that breaks no further rule, or with `mayBreak` any. False where none is left. */
  enterNext(mayBreak: boolean): boolean {
    const { steps, taken } = this;
    if (!taken) {
      const nearest = Math.round(steps);
      const counts = Math.abs(steps - nearest) < ON_STEP ? [nearest] : [Math.floor(steps), Math.ceil(steps)];
      this.open = counts.map((count) => this.branch(count));
    } else {
      const ways = Math.abs(taken.steps - steps) < ON_STEP ? [-1, 1] : [Math.sign(taken.steps - steps)];
      const counts = ways.map((way) => taken.steps + way).filter((count) => Math.abs(count - steps) <= MOST_STEPS_AWAY);
      this.open.push(...counts.map((count) => this.branch(count)));
    }
    this.open = this.open.filter(({ breaksRule }) => mayBreak || !breaksRule).sort((a, b) => a.cost - b.cost);
    this.taken = this.open.shift() ?? null;
    if (this.taken) this.taken.enter();
    else this.leave();
    return this.taken !== null;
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
      attempt(fitting, region, 2 * awayM + 0.001);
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
 * backtracked. After `mostWasted` descents without getting further it takes the least excess at that grade and goes on.
 */
export function dive(fitting: Fitting, grades: readonly SteppedGrade[], mostWasted: number): void {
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
    path[depth] ??= new Node(fitting, grades[depth]);
    const node = path[depth];
    const before = node.descents;
    const isEntered = node.enterNext(false);
    wasted += node.descents - before;
    if (isEntered) depth++;
    else path.length = depth--;
    if (depth > furthest.depth || (depth >= floor && wasted <= (floor > 0 ? MOST_WASTED_ONCE_BROKEN : mostWasted)))
      continue;
    Object.assign(fitting, { tracks: furthest.tracks, drafts: furthest.drafts });
    new Node(fitting, grades[furthest.depth]).enterNext(true);
    floor = depth = furthest.depth + 1;
    path.length = depth;
  }
}
