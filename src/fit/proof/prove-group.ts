import type { Design } from '../../profile/design';
import { type Geometry, geometryOf, levelAtM } from '../../profile/geometry';
import { checkGroup, type GroupJob } from '../../profile/group';
import { validateJob } from '../../profile/validate-job';
import { boundJointly, type PricedTrack } from './bound-jointly';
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
/** Prices come from curves of any length and then, if the gap is above this, from those near the guides'. Either may be better. */
const NEAR_LENGTHS = [Infinity, 0.3];
const GAP_WORTH_ANOTHER_TRY = 0.005;
/** In a larger group the search would take too long, and one track's loss weighs less. */
const JOINT_SEARCH = { mostVertices: 60, leastGap: 0.02 };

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
function priceTies(lines: Section[], geometries: Geometry[], couplings: Coupling[], nearLength: number) {
  const duals = couplings.length > 0 ? dualsNearGuide(relaxationOf(lines, couplings), nearLength) : null;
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
  const vertexCount = sumOf(guides.map(({ length }) => length));
  const isSmall = vertexCount <= MOST_JOINT_VERTICES;
  const geometries = guides.map(geometryOf);
  const { feasible: guideIsLegal, objectiveM } = checkGroup(guides, group);
  const cuts = lines.map(chooseCuts);
  const enqueue = queueFor(lines.length + cuts.flat().length, options.threads);
  const { onWork, onBound, finish } = trackProgress(options);
  const tries = isSmall ? NEAR_LENGTHS : NEAR_LENGTHS.slice(0, 1);
  const watcher = { onWork: (share: number) => onWork(share / lines.length / tries.length) };
  let best = { boundM: -Infinity, tracks: [] as PricedTrack[] };
  const gapIsAbove = (share: number) => !guideIsLegal || objectiveM > (1 + share) * best.boundM;
  for (const nearLength of tries) {
    if (!gapIsAbove(GAP_WORTH_ANOTHER_TRY)) break;
    const { priced, refundM } = priceTies(lines, geometries, isSmall ? couplings : [], nearLength);
    const bounds = await Promise.all(
      priced.map((line, member) => boundLine({ line, cuts: cuts[member], guideIsLegal }, enqueue, watcher)),
    );
    const boundM = sumOf(bounds) - refundM;
    const tracks = lines.map((line, member) => ({ line, priced: priced[member], bound: bounds[member] }));
    if (boundM > best.boundM) best = { boundM, tracks };
    onBound(boundM);
  }
  const isWorthSearching =
    guideIsLegal && vertexCount <= JOINT_SEARCH.mostVertices && gapIsAbove(JOINT_SEARCH.leastGap);
  if (isWorthSearching && best.tracks.length > 0)
    onBound(boundJointly(best.tracks, couplings, objectiveM, objectiveM - best.boundM));
  return finish(best.boundM);
}
