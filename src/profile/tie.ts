import type { Design } from './design';
import { type Phrase, phrase } from './phrase';
import type { Stretch } from './survey';
import type { Waiver } from './waiver';

export const DEFAULT_TIE_TOLERANCE_M = 0.001;

/**
 * Pairs `from..to` of a first track with `otherFrom..otherTo` of a second, linearly. At every place on it,
 * |second level − first level − `offset`| ≤ `tolerance`. Metres; `from` ≤ `to`, but the second may run the other way.
 */
export interface Pairing extends Stretch {
  otherFrom: number;
  otherTo: number;
  offset: number;
  tolerance: number;
  name?: string;
}

/** A shared turnout, a crossover, or the level difference between neighbours. */
export interface Tie extends Pairing {
  /** The ids of the first and the second track. */
  tracks: [string, string];
}

/** A tie, or the part of one on which one tolerance is in force. */
export interface TieSpan extends Pairing {
  /** Of the tie, in the project's list. */
  tieIndex: number;
  /** The waiver that gives `tolerance`, and the tie's own. */
  waived?: { by: Waiver; ownTolerance: number };
}

/** A tie as one of its tracks sees it: that track is the first, and this neighbour the second. */
export interface Neighbour extends TieSpan {
  trackId: string;
  trackName: string;
  /** Its active design, or its survey where it is held so. Null where it has neither: the tie cannot be judged. */
  vertices: Design | null;
  /** No fit may move it. */
  isHeld: boolean;
}

/** The second track's chainage opposite one of the first's. */
export function oppositeM({ from, to, otherFrom, otherTo }: Pairing, chainageM: number): number {
  return to === from ? otherFrom : otherFrom + ((chainageM - from) * (otherTo - otherFrom)) / (to - from);
}

/** The same pairing with the second track first. */
export function reversed<Paired extends Pairing>(pairing: Paired): Paired {
  const { from, to, otherFrom, otherTo, offset } = pairing;
  const ends =
    otherFrom <= otherTo
      ? { from: otherFrom, to: otherTo, otherFrom: from, otherTo: to }
      : { from: otherTo, to: otherFrom, otherFrom: to, otherTo: from };
  return { ...pairing, ...ends, offset: 0 - offset };
}

/** Cuts a tie where the `tie` waivers of its first and second track change its tolerance. */
export function spansOf(tie: Pairing, tieIndex: number, first: Waiver[], second: Waiver[]): TieSpan[] {
  const { from, to, otherFrom, otherTo, offset, tolerance, name } = tie;
  const whole = { from, to, otherFrom, otherTo, offset, tolerance, ...(name && { name }), tieIndex };
  const back = reversed(tie);
  const easing = (waivers: Waiver[], along: Pairing, place: (chainageM: number) => number) =>
    waivers
      .filter((waiver) => waiver.limit > tolerance && waiver.from <= along.to && waiver.to >= along.from)
      .map((by) => {
        const endsM = [Math.max(by.from, along.from), Math.min(by.to, along.to)].map(place);
        return { from: Math.min(...endsM), to: Math.max(...endsM), by };
      });
  const eased = [...easing(first, tie, Number), ...easing(second, back, (chainageM) => oppositeM(back, chainageM))];
  if (eased.length === 0) return [whole];
  // Mapping a waiver's edge from the second track leaves binary noise, which must not become a span.
  const innerM = eased.flatMap((part) => [part.from, part.to]).filter((atM) => atM > from + 1e-6 && atM < to - 1e-6);
  const edgesM = [from, ...new Set(innerM), to].sort((a, b) => a - b);
  return edgesM.slice(1).map((endM, index) => {
    const [startM, middleM] = [edgesM[index], (edgesM[index] + endM) / 2];
    const span = { ...whole, from: startM, to: endM, otherFrom: oppositeM(tie, startM), otherTo: oppositeM(tie, endM) };
    const [loosest] = eased
      .filter((part) => part.from <= middleM && part.to >= middleM)
      .sort((a, b) => b.by.limit - a.by.limit);
    return loosest
      ? { ...span, tolerance: loosest.by.limit, waived: { by: loosest.by, ownTolerance: tolerance } }
      : span;
  });
}

/** Such as `Crossover 3 (Up and Down)`. */
export function tieName({ name }: Pick<Pairing, 'name'>, first: string | undefined, second: string): Phrase {
  return first === undefined
    ? phrase(`${name ?? 'Tie'} (to ${second})`, `${name ?? '股道关联'}（与 ${second}）`)
    : phrase(`${name ?? 'Tie'} (${first} and ${second})`, `${name ?? '股道关联'}（${first} 与 ${second}）`);
}
