import { firstAbove, firstAtLeast } from '../../../profile/sorted';
import type { Stretch, Survey } from '../../../profile/survey';
import { PERMILLE } from '../../../profile/units';

export interface Chord extends Stretch {
  permille: number;
}

/** Over a shorter chord, a millimetre of noise would hide the gradient. */
const SHORTEST_CHORD_M = 10;

/** Gradients between counted points: neighbours where those are `leastM` apart on average, else every second, fourth, … */
export function surveyChords({ chainagesM, elevationsM, ignored }: Survey, shown: Stretch, leastM: number): Chord[] {
  const last = chainagesM.length - 1;
  const spacingM = (chainagesM[last] - chainagesM[0]) / last;
  // Powers of two from the first point, so that the chords stay put while the view pans.
  const stride = 2 ** Math.max(Math.ceil(Math.log2(Math.max(leastM, SHORTEST_CHORD_M) / spacingM)), 0);
  const first = Math.floor(Math.max(firstAtLeast(chainagesM, shown.from) - 1, 0) / stride) * stride;
  const end = firstAbove(chainagesM, shown.to) + stride;
  const chords: Chord[] = [];
  let behind = ignored.lastIndexOf(0, first);
  for (let wanted = first; wanted < end; wanted += stride) {
    const ahead = wanted <= behind ? behind : ignored.indexOf(0, Math.min(wanted, last));
    if (ahead < 0) break;
    if (behind >= 0 && ahead > behind) {
      const [from, to] = [chainagesM[behind], chainagesM[ahead]];
      chords.push({ from, to, permille: ((elevationsM[ahead] - elevationsM[behind]) / (to - from)) * PERMILLE });
    }
    behind = ahead;
  }
  return chords;
}
