import { type Chain, changeAt, type Draft, isTied, spanAround } from './chain';
import { penaltyWithin } from './cost';
import { allowedRadiusM, bendOf, bestRadiusM, radiusRangeM } from './radii';

/** A change that no descent makes by itself, from which one is then tried. */
export interface Kick {
  apply: () => void;
  keepRadii?: boolean;
}

/** On a legal stretch, a change that moves a PVI further than this cannot pay. */
const USEFUL_MOVE_M = 0.04;
/** Neighbouring radii whose curves are nearer than this need no trial of their own. */
const USEFUL_STEP_M = 0.0005;
const OTHER_RADIUS_RATIO = 2;

/** The change of slope that a metre of a PVI's level makes there. */
const leverAt = ({ links }: Chain, vertex: number) => 1 / links[vertex - 1].lengthM + 1 / links[vertex].lengthM;

const hasFreeRadius = ({ links }: Chain, vertex: number) => Number.isNaN(links[vertex].lockedRadiusM);

function radiusKick(draft: Draft, vertex: number, radiusM: number, keepRadii = false): Kick {
  return { apply: () => draft.radiiM.fill(radiusM, vertex, vertex + 1), keepRadii };
}

/** Takes a curve away, or puts in the smallest one. */
function toggleCurve(chain: Chain, draft: Draft, vertex: number): void {
  const change = Math.max(Math.abs(changeAt(chain, draft, vertex)), chain.leastCurvedChange, 1e-9);
  draft.radiiM[vertex] =
    draft.radiiM[vertex] > 0 ? 0 : allowedRadiusM(chain, chain.minCurveLengthM / change, Math.ceil);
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
  if (draft.radiiM[vertex] === 0) toggleCurve(chain, draft, vertex);
}

/** Other radii, as the cost has several dips when a curve passes over one point after another. */
function radiusKicks(chain: Chain, draft: Draft, vertex: number): Kick[] {
  const radiusM = draft.radiiM[vertex];
  const bend = bendOf(chain, draft, vertex);
  const [leastM, mostM] = radiusRangeM(chain, bend);
  const distant = new Set([leastM, Math.min(allowedRadiusM(chain, radiusM * OTHER_RADIUS_RATIO), mostM), mostM]);
  const kicks = [...distant]
    .filter((otherM) => Math.abs(otherM / radiusM - 1) > 0.2)
    .map((otherM) => radiusKick(draft, vertex, otherM));
  const { radiusStep } = chain.rules;
  const isAtLimitOfRoom = radiusM >= mostM || (radiusM <= leastM && chain.minCurveLengthM > 0);
  if (isAtLimitOfRoom || (radiusStep * bend.arc.change ** 2) / 8 > USEFUL_STEP_M) {
    const beside = [-radiusStep, radiusStep].map((byM) => allowedRadiusM(chain, radiusM + byM));
    kicks.push(
      ...beside.filter((otherM) => otherM !== radiusM).map((otherM) => radiusKick(draft, vertex, otherM, true)),
    );
  }
  return kicks;
}

/** What is worth trying at a PVI. A quick search only changes whether it has a curve, and scans its radius. */
export function kicksAt(chain: Chain, draft: Draft, vertex: number, isThorough: boolean): Kick[] {
  if (!hasFreeRadius(chain, vertex)) return [];
  const isInTrouble = penaltyWithin(chain, draft, spanAround(chain, vertex, 2)) > 0;
  const isWithinReach = (at: number, change: number) =>
    Math.abs(change) < leverAt(chain, at) * USEFUL_MOVE_M * (isInTrouble ? 5 : 1);
  const sizeAt = (at: number) => Math.abs(changeAt(chain, draft, at));
  const mayToggle = (at: number) =>
    hasFreeRadius(chain, at) &&
    isWithinReach(
      at,
      Math.max(draft.radiiM[at] > 0 ? sizeAt(at) - chain.thresholdSlope : chain.leastCurvedChange - sizeAt(at), 0),
    );

  const kicks: Kick[] = [];
  const scannedM = bestRadiusM(chain, bendOf(chain, draft, vertex));
  if (scannedM !== draft.radiiM[vertex]) kicks.push(radiusKick(draft, vertex, scannedM));
  if (mayToggle(vertex)) kicks.push({ apply: () => toggleCurve(chain, draft, vertex) });
  if (!isThorough) return kicks;

  if (draft.radiiM[vertex] > 0) kicks.push(...radiusKicks(chain, draft, vertex));
  if (isWithinReach(vertex, sizeAt(vertex) + chain.leastCurvedChange)) {
    kicks.push({ apply: () => reverseBend(chain, draft, vertex) });
  }
  if (mayToggle(vertex) && mayToggle(vertex + 1)) {
    kicks.push({
      apply() {
        toggleCurve(chain, draft, vertex);
        toggleCurve(chain, draft, vertex + 1);
      },
    });
  }
  return kicks;
}
