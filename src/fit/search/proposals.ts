import type { Random } from '../../profile/random';
import { firstAbove, firstAtLeast } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import type { Edit } from './edit';
import type { Ground } from './ground';
import { canMove, type Freedom, isFound, type Knot, knotAt, type Line } from './knot';

/** What stays the same throughout a search. */
export interface Field {
  ground: Ground;
  /** Of a PVI that the search adds; null where it may add none. */
  found: Freedom | null;
}

/** A grade is offered a PVI about once in this many shortest grades, but is cut into no more parts than this. */
const INSERTION_SPACING = 1.2;
const MOST_PARTS = 5;
const SHORTEST_SPACING_M = 100;

const spacingM = ({ rules }: Ground) => Math.max(rules.minGradeLength, SHORTEST_SPACING_M);

function knotNear(ground: Ground, wantedM: number, freedom: Freedom): Knot {
  const clear = ground.grid.clearStretch(wantedM);
  const clearM = Math.min(Math.max(wantedM, clear.from), clear.to);
  return knotAt(ground, Math.min(Math.max(clearM, freedom.range.from), freedom.range.to), freedom);
}

/** The part of a range between two knots. */
const between = ({ from, to }: Stretch, before: Knot, after: Knot): Stretch => ({
  from: Math.max(from, before.chainageM),
  to: Math.min(to, after.chainageM),
});

export const refit = (line: Line, index: number): Edit => ({ first: index, count: 1, knots: [line[index]] });

/** The point on the straight of a grade that lies furthest outside its limits, if any does. */
function worstBreachM({ points }: Ground, start: Knot, end: Knot): number | null {
  const { chainagesM, elevationsM, maxRaiseM, maxLowerM } = points;
  const slope = (end.levelM - start.levelM) / (end.chainageM - start.chainageM);
  const after = firstAtLeast(chainagesM, end.chainageM - end.reachM);
  let worstM = null;
  let mostM = 0;
  for (let point = firstAbove(chainagesM, start.chainageM + start.reachM); point < after; point++) {
    const liftM = start.levelM + slope * (chainagesM[point] - start.chainageM) - elevationsM[point];
    const excessM = Math.max(liftM - maxRaiseM[point], -liftM - maxLowerM[point]);
    if (excessM > mostM) [worstM, mostM] = [chainagesM[point], excessM];
  }
  return worstM;
}

function insertionsOn({ ground, found }: Field, line: Line, grade: number): Edit[] {
  if (!found) return [];
  const { from, to } = between(found.range, line[grade], line[grade + 1]);
  if (to <= from) return [];
  const parts = Math.min(Math.max(Math.ceil((to - from) / (INSERTION_SPACING * spacingM(ground))), 2), MOST_PARTS);
  const placesM = Array.from({ length: parts - 1 }, (_, part) => from + ((to - from) * (part + 1)) / parts);
  const breachM = worstBreachM(ground, line[grade], line[grade + 1]);
  if (breachM !== null) placesM.push(breachM);
  return placesM.map((placeM) => ({ first: grade + 1, count: 0, knots: [knotNear(ground, placeM, found)] }));
}

/** One more PVI: on the grade after a knot, or by splitting the knot in two. */
export function additionsAt(field: Field, line: Line, index: number): Edit[] {
  if (index === line.length - 1) return [];
  const edits = insertionsOn(field, line, index);
  const { chainageM, freedom } = line[index];
  if (!isFound(line[index])) return edits;
  const halfM = spacingM(field.ground) / 2;
  const knots = [-halfM, halfM].map((offsetM) => knotNear(field.ground, chainageM + offsetM, freedom));
  return [...edits, { first: index, count: 1, knots }];
}

/** One PVI fewer: without a knot, or with one between it and the next in place of both. */
export function removalsAt({ ground }: Field, line: Line, index: number): Edit[] {
  const [knot, next] = [line[index], line[index + 1]];
  if (!isFound(knot)) return [];
  const edits: Edit[] = [{ first: index, count: 1, knots: [] }];
  if (!isFound(next)) return edits;
  const merged = knotNear(ground, (knot.chainageM + next.chainageM) / 2, knot.freedom);
  return [...edits, { first: index, count: 2, knots: [merged] }];
}

/** A knot moved along by so many metres. */
export function shift({ ground }: Field, line: Line, index: number, byM: number): Edit {
  const { chainageM, radiusM, freedom } = line[index];
  return { first: index, count: 1, knots: [{ ...knotNear(ground, chainageM + byM, freedom), radiusM }] };
}

/** Small steps cannot see the gain from a curve that would reach further points, or from having one at all. */
export function widening(line: Line, index: number, factor: number): Edit {
  return { first: index, count: 1, knots: [{ ...line[index], radiusM: line[index].radiusM * factor }] };
}

/** `count` ascending random places in a stretch, a shortest grade apart where there is room. */
function scatterM(ground: Ground, { from, to }: Stretch, count: number, random: Random): number[] {
  const gapM = Math.min(ground.rules.minGradeLength, (to - from) / (count + 2));
  const slackM = to - from - (count + 1) * gapM;
  return Array.from({ length: count }, () => random() * slackM)
    .sort((a, b) => a - b)
    .map((offsetM, place) => from + offsetM + (place + 1) * gapM);
}

/** Up to three knots from `index` on, thrown to random places, and with `countChange` more of them. */
export function kick(field: Field, line: Line, index: number, countChange: number, random: Random): Edit | null {
  const { ground, found } = field;
  const longest = 1 + Math.floor(random() * 3);
  let count = 0;
  while (count < longest && isFound(line[index + count])) count++;
  if (!found || count + countChange <= 0) {
    if (!canMove(line[index])) return null;
    const { from, to } = between(line[index].freedom.range, line[index - 1], line[index + 1]);
    return shift(field, line, index, from + random() * (to - from) - line[index].chainageM);
  }
  const stretch = between(found.range, line[index - 1], line[index + count]);
  if (stretch.to <= stretch.from) return null;
  const knots = scatterM(ground, stretch, count + countChange, random).map((placeM) => knotNear(ground, placeM, found));
  return { first: index, count, knots };
}
