import type { Design } from '../../profile/design';
import { type Geometry, geometryOf, levelAtM } from '../../profile/geometry';
import { checkGroup, type GroupJob } from '../../profile/group';
import { validateJob } from '../../profile/validate-job';
import { boundLine, sumOf } from './bound-line';
import { chooseCuts } from './cuts';
import { guideFrom } from './guide';
import { dualsNearGuide } from './price-cut';
import { type ProofOptions, trackProgress } from './progress';
import { type Coupling, relaxationOf } from './relaxation';
import { mapPoints, type Section, type SectionPoints } from './section';
import { queueFor } from './tasks';
import { tiedLinesOf } from './ties';

/** The joint program's memory grows with the square of this. A larger group is proven without its ties. */
const MOST_JOINT_VERTICES = 800;
const PRICING_SHARE = 0.2;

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
  const isSmall = sumOf(lines.map(({ vertices }) => vertices.length)) <= MOST_JOINT_VERTICES;
  const duals = isSmall ? dualsNearGuide(relaxationOf(lines, couplings)) : null;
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
  for (const job of group.jobs) validateJob(job);
  const guides = group.jobs.map((job, member) => guideFrom(designs[member], job));
  const { lines, couplings } = tiedLinesOf(group, guides);
  const { onWork, finish } = trackProgress(options);
  const guideIsLegal = checkGroup(guides, group).feasible;
  const { priced, refundM } = priceTies(lines, guides.map(geometryOf), couplings);
  onWork(PRICING_SHARE);
  const proofs = priced.map((line) => ({ line, cuts: chooseCuts(line), guideIsLegal }));
  const enqueue = queueFor(sumOf(proofs.map(({ cuts }) => cuts.length + 1)), options.threads);
  const watcher = { onWork: (share: number) => onWork(((1 - PRICING_SHARE) * share) / proofs.length) };
  return finish(sumOf(await Promise.all(proofs.map((proof) => boundLine(proof, enqueue, watcher)))) - refundM);
}
