import type { Design } from '../../profile/design';
import { type Geometry, geometryOf, levelAtM } from '../../profile/geometry';
import { checkGroup, type GroupJob, type GroupTie } from '../../profile/group';
import { reaches } from '../../profile/measure-ties';
import { oppositeM, reversed } from '../../profile/tie';
import { LEVEL_TOLERANCE_M } from '../../profile/units';
import { validateJob } from '../../profile/validate-job';
import { problemOf } from '../problem/problem';
import { boundLine, sumOf } from './bound-line';
import { chooseCuts } from './cuts';
import { guideFrom } from './guide';
import { isImpossible } from './impossible';
import { lineOf } from './line';
import { dualsNearGuide } from './price-cut';
import { type ProofOptions, trackProgress } from './progress';
import { around } from './range';
import { type Coupling, relaxationOf } from './relaxation';
import { mapPoints, type Section, type SectionPoints } from './section';
import { queueFor } from './tasks';

/** A tie is sampled this far apart, or this many times. Any samples are sound; close ones lose little. */
const SAMPLE_SPACING_M = 10;
const SAMPLES = { least: 8, most: 2000 };
/** The joint program's memory grows with the square of this. A larger group is proven without its ties. */
const MOST_JOINT_VERTICES = 800;
const PRICING_SHARE = 0.2;

/** The tie at its ends, at both tracks' PVIs and in between. None where the checker would not judge it. */
function couplingsOf(tie: GroupTie, guides: readonly Design[]): Coupling[] {
  const { from, to, tracks } = tie;
  const [first, second] = tracks.map((track) => guides[track]);
  const back = reversed(tie);
  if (!reaches(first, tie) || !reaches(second, back)) return [];
  const count = Math.min(Math.max(Math.ceil((to - from) / SAMPLE_SPACING_M), SAMPLES.least), SAMPLES.most);
  const innerM = [
    ...Array.from({ length: count }, (_, index) => from + ((to - from) * index) / count),
    ...first.map(({ chainage }) => chainage),
    ...second.map(({ chainage }) => oppositeM(back, chainage)),
  ].filter((chainageM) => chainageM > from && chainageM < to);
  return [...new Set([from, ...innerM, to])].map((chainageM) => ({
    terms: [
      { section: tracks[0], chainageM, factor: -1 },
      { section: tracks[1], chainageM: oppositeM(tie, chainageM), factor: 1 },
    ],
    levelM: around(tie.offset, tie.tolerance + LEVEL_TOLERANCE_M),
  }));
}

function jointProblemOf(group: GroupJob, designs: readonly Design[]) {
  for (const job of group.jobs) validateJob(job);
  const guides = group.jobs.map((job, member) => guideFrom(designs[member], job));
  const geometries = guides.map(geometryOf);
  const lines = group.jobs.map((job, member) => lineOf(problemOf(job), geometries[member]));
  const isSmall = sumOf(guides.map(({ length }) => length)) <= MOST_JOINT_VERTICES;
  return { guides, geometries, lines, couplings: isSmall ? group.ties.flatMap((tie) => couplingsOf(tie, guides)) : [] };
}

/** A price on each metre by which the level at a chainage is above the guide's. */
interface LevelPrice {
  chainageM: number;
  guideLevelM: number;
  price: number;
}

function withLevelPrices(line: Section, prices: readonly LevelPrice[]): Section {
  const added: Record<keyof SectionPoints, (each: LevelPrice) => number> = {
    chainagesM: ({ chainageM }) => chainageM,
    elevationsM: ({ guideLevelM }) => guideLevelM,
    guideLiftsM: () => 0,
    leastLiftM: () => -Infinity,
    mostLiftM: () => Infinity,
    raiseCosts: ({ price }) => price,
    lowerCosts: ({ price }) => -price,
  };
  const joined = mapPoints(line.points, (values, key) => Float64Array.from([...values, ...prices.map(added[key])]));
  const order = [...joined.chainagesM.keys()].sort((a, b) => joined.chainagesM[a] - joined.chainagesM[b]);
  return { ...line, points: mapPoints(joined, (values) => Float64Array.from(order, (point) => values[point])) };
}

/**
 * Lagrangian relaxation of the ties: each track pays a price for its level at each sample, and the most
 * that designs within the tie can pay together is refunded. That is a true bound at any prices.
 */
function priceTies(lines: Section[], geometries: Geometry[], couplings: Coupling[]) {
  const duals = couplings.length > 0 ? dualsNearGuide(relaxationOf(lines, couplings)) : null;
  const prices = lines.map((): LevelPrice[] => []);
  let refundM = 0;
  for (const [row, { terms, levelM }] of couplings.entries()) {
    const dual = duals?.[row] ?? 0;
    if (dual === 0) continue;
    let guideStepM = 0;
    for (const { section, chainageM, factor } of terms) {
      const guideLevelM = levelAtM(geometries[section], chainageM);
      prices[section].push({ chainageM, guideLevelM, price: factor * dual });
      guideStepM += factor * guideLevelM;
    }
    refundM += dual * ((dual > 0 ? levelM.high : levelM.low) - guideStepM);
  }
  return { priced: lines.map((line, member) => withLevelPrices(line, prices[member])), refundM };
}

/**
 * A lower bound on the sum of the objectives of any legal designs for tied tracks, at the jobs' PVI
 * chainages and with their locks; null where it is found that there are none. The designs only guide the work.
 */
export async function proveGroupBound(group: GroupJob, designs: readonly Design[], options: ProofOptions = {}) {
  const { guides, geometries, lines, couplings } = jointProblemOf(group, designs);
  const { onWork, finish } = trackProgress(options);
  const guideIsLegal = checkGroup(guides, group).feasible;
  const { priced, refundM } = priceTies(lines, geometries, couplings);
  onWork(PRICING_SHARE);
  const proofs = priced.map((line) => ({ line, cuts: chooseCuts(line), guideIsLegal }));
  const enqueue = queueFor(sumOf(proofs.map(({ cuts }) => cuts.length + 1)), options.threads);
  const watcher = { onWork: (share: number) => onWork(((1 - PRICING_SHARE) * share) / proofs.length) };
  return finish(sumOf(await Promise.all(proofs.map((proof) => boundLine(proof, enqueue, watcher)))) - refundM);
}

/** True only where it is proven that the group has no legal designs at its PVIs. The designs only guide the work. */
export function proveGroupImpossible(group: GroupJob, designs: readonly Design[]): boolean {
  const { lines, couplings } = jointProblemOf(group, designs);
  return couplings.length > 0 && isImpossible(lines, couplings);
}
