import type { SectionBound } from './bound-section';
import { type Cut, sectionBetween } from './cuts';
import { sectionAround } from './price-cut';
import type { Section } from './section';
import type { Enqueue } from './tasks';

/** A line with where it is cut. */
export interface LineProof {
  line: Section;
  cuts: Cut[];
  guideIsLegal: boolean;
}

export interface LineWatcher {
  /** With the share of the line's work that has just been done. */
  onWork(share: number): void;
  onPriced?(cuts: readonly Cut[]): Promise<void>;
  onSection?(index: number, bound: number): void;
}

const PRICING_SHARE = 0.25;
/** A cut has failed where its sides differ on a vertex by this many mean lifts, and their gaps add up to this. */
const FAILED_CUT = { strays: 3, gap: 0.01 };

export const sumOf = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);

/** How far the two sides of a cut differ on its vertices, in mean lifts; 0 where that has cost the bound little. */
function disagreementOf(behind: SectionBound, ahead: SectionBound): number {
  if (!(behind.gap + ahead.gap > FAILED_CUT.gap)) return 0;
  const behindStrays = behind.strays.slice(-3, -1);
  const apart = [0, 1].map((end) => {
    const [one, other] = [behindStrays[end] ?? 0, ahead.strays[1 + end] ?? 0];
    // Where both sides leave the guide, the guide is poor, and some difference is to be expected.
    return Math.abs(one - other) - 2 * Math.min(Math.abs(one), Math.abs(other));
  });
  return Math.max(...apart);
}

/**
 * Linear prices cannot hold two sides together where the track has another, quite different, good
 * design. These are such cuts, the worst first, and no two beside one section.
 */
function failedCuts(sections: readonly SectionBound[]): number[] {
  const disagreements = sections.slice(1).map((ahead, cut) => disagreementOf(sections[cut], ahead));
  const failed = new Set<number>();
  for (const cut of [...disagreements.keys()].sort((a, b) => disagreements[b] - disagreements[a])) {
    if (disagreements[cut] > FAILED_CUT.strays && !failed.has(cut - 1) && !failed.has(cut + 1)) failed.add(cut);
  }
  return [...failed];
}

/** A lower bound on the cost of a line's designs; infinite where it has none. */
export async function boundLine({ line, cuts, guideIsLegal }: LineProof, enqueue: Enqueue, watcher: LineWatcher) {
  const pricingShare = cuts.length > 0 ? PRICING_SHARE : 0;
  const outcomes = await Promise.all(
    cuts.map(async (cut) => {
      const priced = await enqueue('priceCut', () => [sectionAround(line, cut), cut]);
      watcher.onWork(pricingShare / cuts.length);
      return priced;
    }),
  );
  const priced = outcomes.filter((cut) => cut !== null);
  if (priced.length < cuts.length) return Infinity;
  await watcher.onPriced?.(priced);

  const boundBetween = (behind: number, ahead: number) =>
    enqueue('boundSection', () => [sectionBetween(line, priced[behind], priced[ahead]), guideIsLegal]);
  const sections = await Promise.all(
    Array.from({ length: cuts.length + 1 }, async (_, index) => {
      const section = await boundBetween(index - 1, index);
      watcher.onSection?.(index, section.bound);
      watcher.onWork((1 - pricingShare) / (cuts.length + 1));
      return section;
    }),
  );

  // The two sections at a failed cut are tried again as one.
  const joined = failedCuts(sections);
  const gains = await Promise.all(
    joined.map(async (cut) => {
      const apart = sections[cut].bound + sections[cut + 1].bound;
      const { bound } = await boundBetween(cut - 1, cut + 1);
      return bound > apart ? bound - apart : 0;
    }),
  );
  return sumOf(sections.map(({ bound }) => bound)) + sumOf(gains);
}
