import { type Phrase, phrase } from './phrase';
import type { RuleId } from './rules';
import type { Stretch } from './survey';
import { LENGTH_TOLERANCE_M } from './units';

/**
 * Replaces one rule's limit on one stretch. Where waivers overlap the loosest holds. A rule with a least and a most
 * (`radius`, `gradient-change`, `level`) has its range widened to take in `limit`, and a `tie` its tolerance.
 */
export interface Waiver extends Stretch {
  rule: RuleId;
  /**
   * As the rule's set-up key has it. For `curve-in-zone` the clearance, negative to let a curve in; for `level` a
   * rail level; for `start` and `end` the lift allowed either way; for `tie` the tolerance.
   */
  limit: number;
  reason?: string;
  name?: string;
}

/** So that a waiver written for one chainage still covers it after a trip through text. */
export const WAIVER_REACH_M = LENGTH_TOLERANCE_M / 2;

export function waiversOf({ waivers = [] }: { waivers?: Waiver[] }, rule: RuleId): Waiver[] {
  return waivers.filter((waiver) => waiver.rule === rule);
}

export function covers({ from, to }: Waiver, chainageM: number): boolean {
  return chainageM >= from - WAIVER_REACH_M && chainageM <= to + WAIVER_REACH_M;
}

export function waiverReason({ name, reason }: Waiver): Phrase {
  const text = [name, reason].filter(Boolean).join(': ');
  return text ? phrase(text, text) : phrase('Waiver with no reason given', '未注明理由的豁免');
}
