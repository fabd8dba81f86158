import { LEVEL_TOLERANCE_M } from '../../profile/units';
import { Arc } from './arc';
import { type Chain, type Draft, isTied, slopeOf } from './chain';
import { gradeCost, shapeArc } from './cost';
import { type Bend, bendCost, bestRadiusM, radiusRangeM } from './radii';

/** Gradients in whole steps. */
export interface Lattice {
  stepSlope: number;
  /** The end is held by its pin and not by a lock, so where the steps cannot reach it, it gives way. */
  endMayMiss: boolean;
}

/** How widely the path is sought around the draft. */
export interface Beam {
  /** Each way, in the level that one step of gradient makes over a grade. */
  steps: number;
  /** Levels told apart each way. */
  bins: number;
}

/** The cheapest way found to reach a vertex at some level and slope. */
interface Arrival {
  levelM: number;
  slope: number;
  cost: number;
  /** Of the curve at the vertex before, and how far that reaches this way. */
  radiusM: number;
  reachM: number;
  from: Arrival | null;
}

const START_STEP_M = 0.001;
/** Wider than the usual limits on lift, so that a larger window would only blur the bins. */
const USUAL_WINDOW_M = 0.06;
/** Arrivals this near in level, between the same slopes, share one scan of the radii. */
const SAME_RADIUS_M = 0.005;
/** A held level is hit only by the right sum of steps, so the vertices before it tell more levels apart. */
const CLOSING_VERTICES = 4;
const MOST_CLOSING_BINS = 1500;
/** Missing a held level is priced like this much excess lift. */
const MISS_AS_EXCESS_M = 0.001;

/** A shortest path over rounded gradients. Levels stay exact; arrivals compete only within a narrow bin of level. */
class Path {
  private readonly bend: Bend = { vertex: 0, levelM: 0.5, arc: new Arc(), takenBehindM: 0.5, takenAheadM: 0.5 };
  private readonly scannedRadiiM = new Map<number, number>();

  constructor(
    private readonly chain: Chain,
    private readonly guide: Draft,
    private readonly lattice: Lattice,
    private readonly beam: Beam,
  ) {}

  /** How far each way from the guide a vertex's level is sought. */
  private windowM(vertex: number): number {
    const { links } = this.chain;
    const stepM = this.lattice.stepSlope * Math.max(links[vertex].lengthM, links[Math.max(vertex - 1, 0)].lengthM);
    return this.beam.steps * Math.max(Math.min(stepM, Math.max(USUAL_WINDOW_M, stepM / 3)), START_STEP_M / 2);
  }

  private binM(vertex: number): number {
    const windowM = this.windowM(vertex);
    const isClosing = this.chain.links
      .slice(vertex + 1, vertex + 1 + CLOSING_VERTICES)
      .some(({ heldLevelM }) => !Number.isNaN(heldLevelM));
    const binM = windowM / this.beam.bins;
    return isClosing ? Math.min(binM, Math.max(LEVEL_TOLERANCE_M, windowM / MOST_CLOSING_BINS)) : binM;
  }

  /** From the line's start, at whole millimetres if it is free, or from a later vertex as the guide has it. */
  departures(vertex: number): Arrival[] {
    const { chain, guide } = this;
    const levelM = guide.levelsM[vertex];
    const at = (levelM: number): Arrival => ({ levelM, slope: 0, cost: 0, radiusM: 0, reachM: 0, from: null });
    if (vertex > 0) {
      const { aheadM, slopeOut } = shapeArc(this.bend.arc, chain, guide, vertex - 1);
      return [{ ...at(levelM), slope: slopeOut, reachM: aheadM }];
    }
    if (!Number.isNaN(chain.links[0].heldLevelM)) return [at(levelM)];
    const count = Math.ceil(this.windowM(0) / START_STEP_M);
    const middle = Math.round(levelM / START_STEP_M);
    return Array.from({ length: 2 * count + 1 }, (_, step) => at((middle + step - count) / (1 / START_STEP_M)));
  }

  /** The least that the guide's next curve can take of a grade. */
  private reservedM(vertex: number): number {
    const arc = shapeArc(this.bend.arc, this.chain, this.guide, vertex);
    if (arc.radiusM === 0 || !Number.isNaN(this.chain.links[vertex].lockedRadiusM)) return arc.behindM;
    return arc.withRadius(radiusRangeM(this.chain, { ...this.bend, vertex })[0]).behindM;
  }

  /** The cost of turning from an arrival onto a slope. Leaves the curve in `bend`. */
  private turn(from: Arrival, slope: number): number {
    const { chain, bend, guide, scannedRadiiM } = this;
    const { vertex, arc } = bend;
    bend.levelM = from.levelM;
    bend.takenBehindM = from.reachM;
    arc.between(from.slope, slope).withRadius(0);
    if (vertex === 0) return 0;
    if (arc.change < chain.leastCurvedChange) return bendCost(chain, bend, chain.links[vertex].lockedRadiusM || 0);
    const band = Math.round((from.levelM - guide.levelsM[vertex]) / SAME_RADIUS_M);
    const key = ((band & 255) << 20) | (this.slopeKey(from.slope) << 10) | this.slopeKey(slope);
    const scannedM = scannedRadiiM.get(key);
    if (scannedM !== undefined) {
      const cost = bendCost(chain, bend, scannedM);
      if (from.reachM === 0 || from.reachM + chain.minStraightM + arc.behindM <= chain.links[vertex - 1].lengthM)
        return cost;
    }
    const radiusM = bestRadiusM(chain, bend);
    scannedRadiiM.set(key, radiusM);
    return bendCost(chain, bend, radiusM);
  }

  private slopeKey(slope: number): number {
    return Math.round(slope / this.lattice.stepSlope) & 1023;
  }

  /** Whether the cost at a vertex can depend on the slope by which it is reached. */
  private slopeMatters(vertex: number): boolean {
    const { chain, guide } = this;
    if (vertex === chain.last) return false;
    const swing = (grade: number) => (this.windowM(grade) + this.windowM(grade + 1)) / chain.links[grade].lengthM;
    const change = Math.abs(slopeOf(chain, guide, vertex) - slopeOf(chain, guide, vertex - 1));
    const freeChange = Math.min(chain.leastCurvedChange, chain.maxChange);
    return guide.radiiM[vertex] > 0 || change + swing(vertex - 1) + swing(vertex) > freeChange;
  }

  advance(arrivals: readonly Arrival[], grade: number): Arrival[] {
    const { chain, bend, lattice } = this;
    const { lengthM, lockedSlope } = chain.links[grade];
    const { heldLevelM } = chain.links[grade + 1];
    const isHeld = !Number.isNaN(heldLevelM);
    const guideM = this.guide.levelsM[grade + 1];
    const [windowM, binM] = [isHeld ? 0 : this.windowM(grade + 1), this.binM(grade + 1)];
    const slopeMatters = this.slopeMatters(grade + 1);
    bend.takenAheadM = this.reservedM(grade + 1);
    bend.vertex = grade;
    this.scannedRadiiM.clear();
    const best = new Map<number, Arrival>();

    const offer = (from: Arrival, slope: number, levelM: number, surcharge: number) => {
      const cost = from.cost + surcharge + gradeCost(chain, grade, from.levelM, slope) + this.turn(from, slope);
      // The guide's own level has a bin to itself, so that a guide already on the lattice is never lost.
      const offM = Math.min(Math.max(levelM - guideM, -2 * windowM), 2 * windowM);
      const bin = Math.abs(offM) < 1e-9 ? 0 : 2 * Math.round(offM / binM) + 1;
      const key = bin * 1024 + (slopeMatters ? this.slopeKey(slope) : 0);
      const rival = best.get(key);
      if (rival && rival.cost <= cost) return;
      best.set(key, { levelM, slope, cost, radiusM: bend.arc.radiusM, reachM: bend.arc.aheadM, from });
    };

    const close = (from: Arrival) => {
      const slope = (heldLevelM - from.levelM) / lengthM;
      const rounded = Math.round(slope / lattice.stepSlope) * lattice.stepSlope;
      const missM = isTied(chain, grade) ? 0 : Math.abs(rounded - slope) * lengthM;
      const mayMiss = lattice.endMayMiss && grade + 1 === chain.last && !isTied(chain, grade);
      const surcharge = missM > (mayMiss ? 0.98 * LEVEL_TOLERANCE_M : 1e-7) ? MISS_AS_EXCESS_M * chain.excessPrice : 0;
      if (mayMiss) offer(from, rounded, from.levelM + rounded * lengthM, surcharge);
      else offer(from, slope, heldLevelM, surcharge);
    };

    const stepM = lattice.stepSlope * lengthM;
    const mostSteps = Math.min(windowM / stepM, 4 * this.beam.steps);
    for (const from of arrivals) {
      if (isHeld) close(from);
      else if (isTied(chain, grade)) offer(from, lockedSlope, from.levelM + lockedSlope * lengthM, 0);
      else {
        const middle = (guideM - from.levelM) / stepM;
        const last = Math.max(Math.floor(middle + mostSteps), Math.round(middle));
        for (let step = Math.min(Math.ceil(middle - mostSteps), Math.round(middle)); step <= last; step++) {
          offer(from, step * lattice.stepSlope, from.levelM + step * stepM, 0);
        }
      }
    }
    return [...best.values()];
  }
}

/** The best design near `guide` whose gradients are whole steps from the vertex `first` on. */
export function roundGradients(chain: Chain, guide: Draft, lattice: Lattice, beam: Beam, first: number): Draft {
  const path = new Path(chain, guide, lattice, beam);
  let arrivals = path.departures(first);
  for (let grade = first; grade < chain.last; grade++) arrivals = path.advance(arrivals, grade);
  const draft = { levelsM: guide.levelsM.slice(), radiiM: guide.radiiM.slice() };
  let arrival: Arrival | null = arrivals.reduce((best, other) => (other.cost < best.cost ? other : best));
  for (let vertex = chain.last; arrival; vertex--, arrival = arrival.from) {
    draft.levelsM[vertex] = arrival.levelM;
    if (arrival.from) draft.radiiM[vertex - 1] = arrival.radiusM;
  }
  return draft;
}
