import { type Chain, changeAt, type Draft, isTied, spanAround } from './chain';
import { penaltyWithin } from './cost';
import { allowedRadiusM, bendOf, bestRadiusM, radiusRangeM } from './radii';

/** A change that no descent makes by itself, from which one is then tried. */
export interface Kick {
  apply: () => void;
  /** How far the levels are expected to move. */
  levelStepM: number;
  /** How many vertices each way move with it. */
  reach: number;
  keepsRadius?: (vertex: number) => boolean;
  /** Whether the descent is on its way back to where the kick started. */
  isUndone?: () => boolean;
}

type Size = 'smallest' | 'largest';

/** On a legal stretch, a change that moves a PVI further than this cannot pay. */
const USEFUL_MOVE_M = 0.04;
/** Neighbouring radii whose curves are nearer than this need no trial of their own. */
const USEFUL_SHIFT_M = 0.0005;
const COARSE_SHIFT_M = 0.001;
/** A descent finds a curve that is nearer than this by itself. */
const DISTANT_SHIFT_M = 0.008;
/** A survey that a legal curve follows does not also follow one this far from it. */
const PLAUSIBLE_SHIFT_M = 0.05;
const OTHER_RADIUS_RATIOS = [0.3, 0.75, 1.35, 2.2, 6];
const NEAR_RADIUS_RATIOS = [0.92, 0.97, 1.03, 1.08];
const UNDONE_RATIO = 1.3;
const RADIUS_KICK_STEP_M = 0.008;
const RESHAPING = { levelStepM: 0.02, reach: 3 };

/** The change of slope that a metre of a PVI's level makes there. */
const leverAt = ({ links }: Chain, vertex: number) => 1 / links[vertex - 1].lengthM + 1 / links[vertex].lengthM;

const hasFreeRadius = ({ links }: Chain, vertex: number) => Number.isNaN(links[vertex].lockedRadiusM);

/** How far a radius moves the middle of a PVI's curve from where it is. */
function curveShiftM(chain: Chain, draft: Draft, vertex: number, radiusM: number): number {
  return (Math.abs(radiusM - draft.radiiM[vertex]) * changeAt(chain, draft, vertex) ** 2) / 8;
}

function radiusKick(chain: Chain, draft: Draft, vertex: number, radiusM: number): Kick {
  const levelStepM = RADIUS_KICK_STEP_M + curveShiftM(chain, draft, vertex, radiusM);
  // A sharp bend's neighbours cannot take up a change of radius alone.
  const isStiff = curveShiftM(chain, draft, vertex, draft.radiiM[vertex] + chain.rules.radiusStep) > 2 * COARSE_SHIFT_M;
  const wayBack = Math.log(draft.radiiM[vertex] / radiusM);
  // Further back than this, the way is covered by a nearer kick or by the draft itself.
  const farEnough = Math.min(Math.abs(wayBack) / 2, Math.log(UNDONE_RATIO));
  return {
    apply: () => draft.radiiM.fill(radiusM, vertex, vertex + 1),
    isUndone: () =>
      Number.isFinite(wayBack) && Math.sign(wayBack) * Math.log(draft.radiiM[vertex] / radiusM) > farEnough,
    levelStepM,
    reach: isStiff ? RESHAPING.reach + 1 : 2,
  };
}

/** Takes a curve away, or puts in the smallest or largest that the least change of slope would have room for. */
function toggleCurve(chain: Chain, draft: Draft, vertex: number, size: Size): void {
  const bend = bendOf(chain, draft, vertex);
  const { slopeIn, change, up } = bend.arc;
  bend.arc.between(slopeIn, slopeIn + up * Math.max(change, chain.leastCurvedChange, 1e-9));
  draft.radiiM[vertex] = draft.radiiM[vertex] > 0 ? 0 : radiusRangeM(chain, bend)[size === 'smallest' ? 0 : 1];
}

/** Bends a PVI the other way, by its own level or else a neighbour's. */
function reverseBend(chain: Chain, draft: Draft, vertex: number): void {
  const { links } = chain;
  const isFree = (at: number) => Number.isNaN(links[at].heldLevelM) && !isTied(chain, at - 1) && !isTied(chain, at);
  const change = changeAt(chain, draft, vertex);
  const by = -change - (change < 0 ? -1 : 1) * (chain.leastCurvedChange + 1e-5);
  if (isFree(vertex)) draft.levelsM[vertex] -= by / leverAt(chain, vertex);
  else if (isFree(vertex + 1)) draft.levelsM[vertex + 1] += by * links[vertex].lengthM;
  else if (isFree(vertex - 1)) draft.levelsM[vertex - 1] += by * links[vertex - 1].lengthM;
  if (draft.radiiM[vertex] === 0 && hasFreeRadius(chain, vertex)) toggleCurve(chain, draft, vertex, 'largest');
}

/** Other radii, as the cost has several dips when a curve passes over one point after another. */
function radiusKicks(chain: Chain, draft: Draft, vertex: number, isInTrouble: boolean): Kick[] {
  const radiusM = draft.radiiM[vertex];
  const [leastM, mostM] = radiusRangeM(chain, bendOf(chain, draft, vertex));
  const shiftM = (otherM: number) => curveShiftM(chain, draft, vertex, otherM);
  const scaledM = (ratio: number) => Math.min(Math.max(allowedRadiusM(chain, radiusM * ratio), leastM), mostM);
  const isPlausible = (otherM: number) =>
    shiftM(otherM) < PLAUSIBLE_SHIFT_M &&
    (shiftM(otherM) > DISTANT_SHIFT_M || Math.abs(Math.log2(otherM / radiusM)) >= 1);
  const distantM = OTHER_RADIUS_RATIOS.map(scaledM).filter((otherM) => isInTrouble || isPlausible(otherM));
  const isAtLimitOfRoom = radiusM >= mostM || (radiusM <= leastM && chain.minCurveLengthM > 0);
  const besideM = [-1, 1]
    .map((way) => allowedRadiusM(chain, radiusM + way * chain.rules.radiusStep))
    .filter((otherM) => isInTrouble || isAtLimitOfRoom || shiftM(otherM) > USEFUL_SHIFT_M);
  const nearM = isInTrouble ? [...besideM, ...NEAR_RADIUS_RATIOS.map(scaledM)] : besideM;
  const kicksTo = (radiiM: number[], keepsRadius?: Kick['keepsRadius']) =>
    [...new Set(radiiM)]
      .filter((otherM) => otherM !== radiusM)
      .map((otherM) => ({ ...radiusKick(chain, draft, vertex, otherM), keepsRadius }));
  // Where one step moves a curve far, the curves beside it may have to take a step too.
  const hasCurveBeside = draft.radiiM[vertex - 1] > 0 || draft.radiiM[vertex + 1] > 0;
  const coarseM = hasCurveBeside ? besideM.filter((otherM) => shiftM(otherM) > COARSE_SHIFT_M) : [];
  return [...kicksTo(distantM), ...kicksTo(nearM, () => true), ...kicksTo(coarseM, (at) => at === vertex)];
}

/** What is worth trying at a PVI. A quick search only changes whether it has a curve, and scans its radius. */
export function kicksAt(chain: Chain, draft: Draft, vertex: number, isThorough: boolean): Kick[] {
  if (vertex === 0 || vertex === chain.last) return [];
  const isInTrouble = penaltyWithin(chain, draft, spanAround(chain, vertex, 2)) > 0;
  const isWithinReach = (at: number, change: number) =>
    Math.abs(change) < leverAt(chain, at) * USEFUL_MOVE_M * (isInTrouble ? 5 : isThorough ? 2 : 1);
  // A long curve needs a large change, so the least with a curve can be far from the most without.
  const leastCurved = Math.max(chain.thresholdSlope, chain.minCurveLengthM / chain.largestRadiusM);
  const sizeAt = (at: number) => Math.abs(changeAt(chain, draft, at));
  const mayToggle = (at: number) =>
    hasFreeRadius(chain, at) &&
    isWithinReach(
      at,
      Math.max(draft.radiiM[at] > 0 ? sizeAt(at) - leastCurved : chain.leastCurvedChange - sizeAt(at), 0),
    );

  const toggles = (...vertices: number[]): Kick[] => {
    if (!vertices.every(mayToggle)) return [];
    const addsCurve = vertices.some((at) => draft.radiiM[at] === 0);
    const sizes: Size[] = addsCurve && (isThorough || isInTrouble) ? ['smallest', 'largest'] : ['smallest'];
    return sizes.map((size) => ({
      ...RESHAPING,
      apply() {
        for (const at of vertices) toggleCurve(chain, draft, at, size);
      },
    }));
  };

  const scannedM = bestRadiusM(chain, bendOf(chain, draft, vertex));
  const kicks = scannedM === draft.radiiM[vertex] ? [] : [radiusKick(chain, draft, vertex, scannedM)];
  kicks.push(...toggles(vertex));
  if (!isThorough) return kicks;
  if (draft.radiiM[vertex] > 0 && hasFreeRadius(chain, vertex))
    kicks.push(...radiusKicks(chain, draft, vertex, isInTrouble));
  if (isWithinReach(vertex, sizeAt(vertex) + chain.leastCurvedChange)) {
    kicks.push({ ...RESHAPING, apply: () => reverseBend(chain, draft, vertex) });
  }
  return [...kicks, ...toggles(vertex, vertex + 1)];
}
