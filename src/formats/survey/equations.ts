import { formatStation, parseStation } from '../../profile/chainage-text';
import { InputError } from '../../profile/input-error';
import { type Phrase, phrase } from '../../profile/phrase';
import { equationsFromPairs, type Notation, type StationEquation } from '../../profile/stationing';
import { formatEquation } from '../equation-text';
import { checkCount } from '../limits';
import { Question } from '../question';
import { equationIn } from './break-text';
import type { Part, Shot, WrittenEquation } from './shot';
import { stepsOf } from './statistics';

const SAME_STATION_M = 0.002;
const SAME_LEVEL_M = 0.005;
/** In usual spacings: a point this far from a break says nothing about it. */
const FAR = 20;

const isNear = (a: number, b: number) => Math.abs(a - b) <= SAME_STATION_M;

export function parseEquation(text: string, notation: Notation): WrittenEquation {
  const [back, ahead] = text
    .normalize('NFKC')
    .split('=')
    .map((side) => parseStation(side, notation) ?? NaN);
  const equation = Number.isFinite(back + ahead)
    ? { back, ahead }
    : equationIn(text, (cell) => parseStation(String(cell), notation) ?? NaN, true);
  if (equation) return equation;
  throw new InputError(
    phrase(
      `"${text}" is not a station equation; write it like K12+345=K12+300.`,
      `“${text}”不是断链等式，请写成 K12+345=K12+300 的形式。`,
    ),
  );
}

/** The break that a remark such as `长链 45 m` means, from the rows around it. */
function equationAtHint(shots: readonly Shot[], at: number, spacingM: number): WrittenEquation | undefined {
  const [before, { chainageM, levelM, hint, line }, after] = [shots[at - 1], shots[at], shots[at + 1]];
  const jumpM = hint?.jumpM;
  const [stepBeforeM, stepAfterM] = [chainageM - before?.chainageM, after?.chainageM - chainageM];
  const toNext = { back: chainageM, ahead: after?.chainageM, line };
  if (jumpM !== undefined) {
    if (after?.hint && isNear(stepAfterM, jumpM)) return toNext;
    const isAhead = jumpM < 0 ? stepBeforeM <= 0 : stepBeforeM >= jumpM && !(stepAfterM > stepBeforeM);
    return isAhead ? { back: chainageM - jumpM, ahead: chainageM, line } : { ...toNext, ahead: chainageM + jumpM };
  }
  // One point written under both of its stations has one level; on level track, so do ordinary neighbours.
  if (after?.hint && !(Math.abs(after.levelM - levelM) > SAME_LEVEL_M)) return toNext;
  const [isBefore, isAfter] = [before, after].map(
    (other) =>
      Math.abs(other?.levelM - levelM) <= SAME_LEVEL_M &&
      !isNear((other.chainageM - chainageM) * (other === before ? -1 : 1), spacingM),
  );
  if (isBefore === isAfter) return undefined;
  return isAfter ? toNext : { back: before.chainageM, ahead: chainageM, line };
}

/** A question where the chainage is seen to jump back there, and otherwise a note. */
function describeUnknownBreak({ shots, notation }: Part, at: number): Phrase {
  const { chainageM, line } = shots[at];
  const place = formatStation(chainageM, notation);
  const words = phrase(
    `line ${line} speaks of a break in the chainage at ${place} without its length. Give the station equation, as back=ahead.`,
    `第 ${line} 行提到 ${place} 处有断链，但未给出长度。请按“断前里程=断后里程”给出断链等式。`,
  );
  const around = shots.slice(Math.max(at - 1, 0), at + 2).map((shot) => shot.chainageM);
  if (stepsOf(around).some((stepM) => stepM < 0)) throw new Question(words, 'equations');
  return phrase(`The remark on ${words.en}`, words.zh);
}

function hintedEquations(
  part: Part,
  known: readonly WrittenEquation[],
  spacingM: number,
  notes: Phrase[],
): WrittenEquation[] {
  const found: WrittenEquation[] = [];
  const isExplained = (stationM: number, equations: readonly WrittenEquation[], withinM: number) =>
    equations.some(({ back, ahead }) => Math.min(Math.abs(back - stationM), Math.abs(ahead - stationM)) <= withinM);
  part.shots.forEach(({ hint, chainageM }, at) => {
    if (!hint || isExplained(chainageM, known, 2 * spacingM) || isExplained(chainageM, found.slice(-1), SAME_STATION_M))
      return;
    const equation = equationAtHint(part.shots, at, spacingM);
    checkCount('equations', equation ? found.push(equation) : notes.push(describeUnknownBreak(part, at)));
  });
  return found;
}

/** A remark may equate a station with one on another line; the rows after it then carry straight on. */
function isTieToAnotherLine(
  { back, ahead, line = NaN }: WrittenEquation,
  shots: readonly Shot[],
  spacingM: number,
): boolean {
  const around = shots.filter(
    (shot, at) => (shot.line - line) * ((shots[at - 1]?.line ?? NaN) - line) <= 0 && shot.line !== line,
  );
  return around.some(
    ({ chainageM }) =>
      chainageM > back && chainageM - back < FAR * spacingM && Math.abs(chainageM - ahead) > FAR * spacingM,
  );
}

export const isInOrder = (equations: readonly StationEquation[]) =>
  equations.every(({ chainage }, at) => at === 0 || chainage > equations[at - 1].chainage);

/** Without repeats, in order along the track. */
export function inTrackOrder(written: readonly WrittenEquation[], notation: Notation): WrittenEquation[] {
  const distinct = written.filter(
    ({ back, ahead }, at) =>
      !isNear(back, ahead) &&
      written.findIndex((other) => isNear(other.back, back) && isNear(other.ahead, ahead)) === at,
  );
  const ordered = [distinct, [...distinct].sort((a, b) => a.back - b.back)].find((order) =>
    isInOrder(equationsFromPairs(order)),
  );
  if (ordered) return ordered;
  const list = distinct.map((equation) => formatEquation(equation, notation)).join(', ');
  throw new InputError(
    phrase(`these station equations contradict each other: ${list}.`, `以下断链相互矛盾：${list}。`),
  );
}

/** Those that an ascending part states or hints at, and those that the user gave. */
export function equationsOf(
  part: Part,
  given: readonly WrittenEquation[],
  spacingM: number,
  notes: Phrase[],
): WrittenEquation[] {
  checkCount('equations', part.equations.length + given.length);
  const stated = part.equations.filter((equation) => {
    if (!isTieToAnotherLine(equation, part.shots, spacingM)) return true;
    const text = formatEquation(equation, part.notation);
    notes.push(
      phrase(
        `${text} on line ${equation.line} is not taken as a station equation: the rows after it do not follow it.`,
        `第 ${equation.line} 行的 ${text} 未按断链处理：其后的里程并未随之改变。`,
      ),
    );
    return false;
  });
  const known = [...stated, ...given];
  return inTrackOrder([...known, ...hintedEquations(part, known, spacingM, notes)], part.notation);
}
