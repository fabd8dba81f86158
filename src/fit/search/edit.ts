import { Joint, shapeJoints } from './joint';
import type { Freedom, Knot, Line } from './knot';
import { measureWindow, placeJoints, relax, type Window } from './relax';
import { snapToGrid } from './snap';
import type { SoftCost } from './soft-cost';

/** Replaces `count` knots of a line, from `first` on. */
export interface Edit {
  first: number;
  count: number;
  knots: Knot[];
}

/** An edit with its surroundings refitted. */
export interface Trial extends Edit {
  gainM: number;
  /** Limits still broken in and around it. */
  breaches: number;
}

export interface Effort {
  /** How many knots on either side of the edit may move too. */
  spread: number;
  steps: number;
  /** Only levels move, so the edit's chainages are judged as they are. */
  holdsChainages?: boolean;
}

/** What breaking one limit at all costs, on top of its spring: more than any PVI's price. */
const BREACH_FEE_M = 5;
/** Room for a bounding curve to grow, beyond half as much again as it has. */
const SPARE_REACH_M = 60;

/** A place on the straight between a bounding knot and the one `beyond` it, where the window can be cut off. */
function cutOff(bound: Knot, beyond: Knot, straightM: number): Joint {
  const lengthM = Math.abs(beyond.chainageM - bound.chainageM);
  const freeM = lengthM - (beyond.reachM > 0 ? beyond.reachM + straightM : 0);
  const share = Math.max(Math.min(1.5 * bound.reachM + SPARE_REACH_M, freeM) / lengthM, 1e-3);
  const chainageM = bound.chainageM + share * (beyond.chainageM - bound.chainageM);
  const levelM = bound.levelM + share * (beyond.levelM - bound.levelM);
  const freedom: Freedom = { range: { from: chainageM, to: chainageM }, homeM: chainageM, locks: {} };
  return new Joint({ chainageM, levelM, radiusM: 0, reachM: 0, freedom }, false);
}

/** `knots` in place of the line's `first` up to `end`, between two PVIs that are held, or the line's ends. */
function windowOf({ ground }: SoftCost, line: Line, first: number, end: number, knots: readonly Knot[]): Window {
  const straightM = ground.rules.minStraight ?? 0;
  const joints: Joint[] = [];
  if (first > 0) joints.push(cutOff(line[first - 1], line[first - 2], straightM), new Joint(line[first - 1], false));
  for (const knot of knots) joints.push(new Joint(knot, true));
  if (end < line.length) joints.push(new Joint(line[end], false), cutOff(line[end], line[end + 1], straightM));
  return joints;
}

const isAscending = (knots: readonly Knot[]) =>
  knots.every((knot, index) => index === 0 || knot.chainageM > knots[index - 1].chainageM);

const scoreM = (cost: SoftCost) => cost.costM + BREACH_FEE_M * cost.breaches;

/** Makes an edit on trial and refits around it, ending on the grid. Null unless it gains more than `neededM`. */
export function tryEdit(cost: SoftCost, line: Line, edit: Edit, neededM: number, effort: Effort): Trial | null {
  const editEnd = edit.first + edit.count;
  // An end next to the window joins it, since its level depends on nothing else.
  const first = edit.first - effort.spread <= 1 ? 0 : edit.first - effort.spread;
  const end = editEnd + effort.spread >= line.length - 1 ? line.length : editEnd + effort.spread;
  const knots = [...line.slice(first, edit.first), ...edit.knots, ...line.slice(editEnd, end)];
  const window = windowOf(cost, line, first, end, knots);
  if (!isAscending(window)) return null;

  const present = windowOf(cost, line, first, end, line.slice(first, end));
  placeJoints(cost, present);
  measureWindow(cost, present, true);
  const presentM = scoreM(cost);
  const targetM = presentM - neededM;

  if (effort.holdsChainages) {
    placeJoints(cost, window);
    shapeJoints(window, cost.ground.rules, false);
  } else {
    relax(cost, window, { onGrid: false, steps: effort.steps, targetM });
    if (!(cost.costM < targetM)) return null;
  }
  if (!snapToGrid(cost.ground, window)) return null;
  relax(cost, window, { onGrid: true, steps: effort.steps, targetM });
  if (!(scoreM(cost) < targetM)) return null;

  // The bounding knots go back too, since their curves have followed.
  const refitted = window.slice(first > 0 ? 1 : 0, end < line.length ? -1 : undefined);
  const from = Math.max(first - 1, 0);
  return {
    first: from,
    count: Math.min(end + 1, line.length) - from,
    knots: refitted.map((joint) => joint.toKnot()),
    gainM: presentM - scoreM(cost),
    breaches: cost.breaches,
  };
}

export function applyEdit(line: Knot[], { first, count, knots }: Edit): void {
  line.splice(first, count, ...knots);
}

function wholeWindow(cost: SoftCost, line: Line): Window {
  const window = windowOf(cost, line, 0, line.length, line);
  placeJoints(cost, window);
  measureWindow(cost, window, true);
  return window;
}

/** The line with the curves that its grades need. */
export function withCurves(cost: SoftCost, line: Line): Knot[] {
  return wholeWindow(cost, line).map((joint) => joint.toKnot());
}

/** The cost of a whole line, on the scale of a trial's gain. */
export function lineScoreM(cost: SoftCost, line: Line): number {
  wholeWindow(cost, line);
  return scoreM(cost);
}
