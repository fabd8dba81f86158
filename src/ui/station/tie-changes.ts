import type { Tie } from '../../profile/tie';
import { roundToStep } from '../../profile/units';

/** Moving an end on the first track takes the end opposite along, unless that is given too. */
export function withOppositeEnds(tie: Tie, change: Partial<Tie>): Partial<Tie> {
  const direction = tie.otherTo < tie.otherFrom ? -1 : 1;
  const follow = (otherM: number, wasM: number, isM = wasM) => roundToStep(otherM + direction * (isM - wasM), 1e-6);
  return {
    otherFrom: follow(tie.otherFrom, tie.from, change.from),
    otherTo: follow(tie.otherTo, tie.to, change.to),
    ...change,
  };
}
