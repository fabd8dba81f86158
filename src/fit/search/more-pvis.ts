import type { Design } from '../../profile/design';
import { type Phrase, phrase } from '../../profile/phrase';
import { formatTotals } from '../../profile/units';

const FEW_PVIS = 6;

interface Judged {
  vertices: Design;
  totalM: number;
  feasible: boolean;
}

/** The first of a search's alternatives, which ascend by count, that halves a design's total with a few more PVIs. */
export function halvingAlternative<Alternative extends Judged>(
  design: Judged,
  alternatives: readonly Alternative[],
): { alternative: Alternative; pviCount: number; advice: Phrase } | null {
  const extraOf = ({ vertices }: Judged) => vertices.length - design.vertices.length;
  const alternative = alternatives.find(
    (each) => extraOf(each) > 0 && extraOf(each) <= FEW_PVIS && each.feasible && each.totalM < design.totalM / 2,
  );
  if (!alternative) return null;
  const [now, pviCount] = [design, alternative].map(({ vertices }) => vertices.length - 2);
  const [from, to] = formatTotals([design.totalM, alternative.totalM]);
  const advice = phrase(
    `With ${pviCount} ${pviCount === 1 ? 'PVI' : 'PVIs'} in place of ${now}, the total lift would fall from ${from} to ${to}.`,
    `变坡点由 ${now} 个增至 ${pviCount} 个，抬落道总量可由 ${from} 降至 ${to}。`,
  );
  return { alternative, pviCount, advice };
}
