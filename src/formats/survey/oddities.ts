import { formatChainage } from '../../profile/chainage-text';
import { type Phrase, phrase } from '../../profile/phrase';
import type { Stationing } from '../../profile/stationing';
import { formatTrimmed } from '../../profile/units';
import type { Shot } from './shot';
import { median, shareOf, stepsOf } from './statistics';

/** In usual spacings. A gap this long may be a mistyped chainage or an unmarked short chain. */
const LONG_GAP = 20;
/** Steeper than any adhesion railway, over a rise that no noise explains. */
const CLIFF = { slope: 0.2, riseM: 1 };

const indexOfLargest = (values: readonly number[]) =>
  values.reduce((best, value, at) => (value > values[best] ? at : best), 0);

function describeLongestGap(shots: readonly Shot[], runsM: number[], stationing: Stationing): Phrase[] {
  const longest = indexOfLargest(runsM);
  if (!(runsM[longest] > LONG_GAP * median(runsM))) return [];
  const { chainageM, line } = shots[longest + 1];
  const [length, place] = [formatTrimmed(runsM[longest], 1), formatChainage(chainageM, stationing)];
  return [
    phrase(
      `There is no point for ${length} m before ${place} (line ${line}). Check for a mistyped chainage or a short chain.`,
      `${place}（第 ${line} 行）之前 ${length} m 内没有测点，请核对里程是否有误或存在短链。`,
    ),
  ];
}

function describeHighestCliff(shots: readonly Shot[], runsM: number[]): Phrase[] {
  const cliffsM = stepsOf(shots.map(({ levelM }) => levelM)).map((riseM, at) =>
    Math.abs(riseM) > CLIFF.slope * runsM[at] ? Math.abs(riseM) : 0,
  );
  const highest = indexOfLargest(cliffsM);
  const isAllSteep = shareOf(cliffsM, (riseM) => riseM > 0) > 0.5;
  if (cliffsM[highest] < CLIFF.riseM && !isAllSteep) return [];
  const [from, to] = [shots[highest].line, shots[highest + 1].line];
  const [rise, run] = [formatTrimmed(cliffsM[highest], 3), formatTrimmed(runsM[highest], 3)];
  return [
    phrase(
      `The level changes by ${rise} m within ${run} m (lines ${from} and ${to}). Check those levels, the columns and the units.`,
      `高程在 ${run} m 内变化了 ${rise} m（第 ${from} 行和第 ${to} 行），请核对这两处高程、所选的列和单位。`,
    ),
  ];
}

/** Notes on what was read without fault, but is unlike a track. */
export function describeOddities(ascending: readonly Shot[], stationing: Stationing): Phrase[] {
  const runsM = stepsOf(ascending.map(({ chainageM }) => chainageM));
  return [...describeLongestGap(ascending, runsM, stationing), ...describeHighestCliff(ascending, runsM)];
}
