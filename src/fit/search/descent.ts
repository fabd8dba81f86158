import type { Random } from '../../profile/random';
import { applyEdit, type Edit, type Effort, type Trial, tryEdit, withCurves } from './edit';
import { canMove, type Knot, type Line } from './knot';
import { additionsAt, type Field, kick, refit, removalsAt, shift, widening } from './proposals';
import { SoftCost } from './soft-cost';

/** A line that is being improved in place. */
export interface Search extends Field {
  cost: SoftCost;
  line: Knot[];
}

export const QUICK: Effort = { spread: 1, steps: 10 };
const THOROUGH: Effort = { spread: 2, steps: 20 };

/** In units of the softness. Anything less is not worth looking at the neighbours again. */
const LEAST_GAIN = 1;

/** A soft cost lets steps go far; a sharp one is close to the true objective. */
const SOFT_M = 0.003;
const SHARP_M = 0.0005;
/** A short line can afford to be searched as if it had this many knots. */
const KNOTS_AFFORDED = 30;

export function startSearch(field: Field, line: Line): Search {
  const cost = new SoftCost(field.ground, SOFT_M);
  return { ...field, cost, line: withCurves(cost, line) };
}

/** A copy of a search for its last steps, which count every point. */
export function sharpened(search: Search): Search {
  return {
    ...search,
    cost: new SoftCost({ ...search.ground, points: search.ground.allPoints }, SHARP_M),
    line: [...search.line],
  };
}

export const kicksFor = ({ line }: Search, kicks: number) =>
  Math.ceil(kicks * Math.max(KNOTS_AFFORDED / line.length, 1));

/** Makes an edit if it gains more than `priceM` for each PVI that it adds. */
function accept({ cost, line }: Search, edit: Edit, priceM: number, effort: Effort): Trial | null {
  const neededM = priceM * (edit.knots.length - edit.count) + LEAST_GAIN * cost.softnessM;
  const trial = tryEdit(cost, line, edit, neededM, effort);
  if (trial) applyEdit(line, trial);
  return trial;
}

const isActive = (knot: Knot) => canMove(knot) || knot.freedom.locks.elevation === undefined;

/** Refits around every knot in turn. */
export function refitAll(search: Search): void {
  const { line } = search;
  for (let index = 0; index < line.length; index += THOROUGH.spread) {
    if (line.slice(index, index + THOROUGH.spread + 1).some(isActive)) accept(search, refit(line, index), 0, THOROUGH);
  }
}

/** Adds and removes PVIs until each gains its price, and no other would. */
export function settle(search: Search, priceM: number): void {
  const { line } = search;
  // An edit replaces the knots around it, which takes them out of this set.
  const settled = new Set<Knot>();
  for (let changed = true; changed; ) {
    changed = false;
    for (let index = 0; index < line.length; index++) {
      if (settled.has(line[index])) continue;
      const edits = [...removalsAt(search, line, index), ...additionsAt(search, line, index)];
      if (edits.some((edit) => accept(search, edit, priceM, QUICK))) changed = true;
      else settled.add(line[index]);
    }
  }
}

/** Kicks each knot so many times. With a price the kicks may change the number of PVIs. */
export function explore(search: Search, kicks: number, priceM: number | null, random: Random): void {
  const { line } = search;
  for (let round = 0; round < kicks; round++) {
    for (let index = 1; index < line.length; index++) {
      const countChange = priceM === null ? 0 : Math.floor(random() * 3) - 1;
      const edit = kick(search, line, index, countChange, random);
      const trial = edit && accept(search, edit, priceM ?? 0, QUICK);
      if (trial) accept(search, refit(line, Math.min(index, line.length - 1)), 0, THOROUGH);
    }
  }
}

/** The small moves that rounding to the grid and the curve threshold hide from a refit. */
export function polish(search: Search): void {
  const { line, ground } = search;
  refitAll(search);
  for (let index = 1; index < line.length - 1; index++) {
    if (line[index].reachM > 0 && line[index].freedom.locks.radius === undefined) {
      for (const factor of [0.6, 1.6]) accept(search, widening(line, index, factor), 0, QUICK);
    }
    if (!canMove(line[index])) continue;
    for (const steps of [-1, 1]) {
      accept(search, shift(search, line, index, steps * ground.grid.stepM), 0, { ...QUICK, holdsChainages: true });
    }
  }
}
