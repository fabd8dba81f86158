import { branchAndBound } from './branch-and-bound';
import { offsetM } from './curve-family';
import { narrowSection } from './narrow';
import { pooled } from './pooling';
import { relaxationOf } from './relaxation';
import { guideSlope, type Section } from './section';
import { Solver } from './solver';

export interface SectionBound {
  /** No design on the section costs less, with its prices. Infinite where it has none. */
  bound: number;
  /** The guide's cost less the bound, as a share of its objective. */
  gap: number;
  /** Each vertex's height above the guide in the cheapest solution, in mean lifts. */
  strays: number[];
}

/** The search stops within this share of the best possible. */
const PRECISION = 0.0004;
const FIRST_PRECISION = 0.05;
const LEAST_PRECISION_M = 1e-6;
/** A node takes time in step with the points, so a dense section gets fewer. */
const NODES = { perVertex: 160, timesPoints: 1.5e6, least: 100 };
const LEAST_MEAN_LIFT_M = 1e-4;

/** The guide's cost with the section's prices, and its objective without them. */
export function measureGuide(section: Section) {
  const { guideLiftsM, raiseCosts, lowerCosts } = section.points;
  let costM = 0;
  let weight = 0;
  let weightedLiftM = 0;
  guideLiftsM.forEach((liftM, point) => {
    costM += liftM * (liftM > 0 ? raiseCosts[point] : -lowerCosts[point]);
    weight += (raiseCosts[point] + lowerCosts[point]) / 2;
    weightedLiftM += (Math.abs(liftM) * (raiseCosts[point] + lowerCosts[point])) / 2;
  });
  const objectiveM = Math.abs(costM);
  for (const [vertex, { prices, guideHalfLengthM: halfLengthM }] of section.vertices.entries()) {
    if (!prices) continue;
    const curve = { halfLengthM, change: guideSlope(section, vertex) - guideSlope(section, vertex - 1) };
    costM += prices.halfLength * halfLengthM;
    for (const { distanceM, price } of prices.offsets) costM += price * offsetM(curve, distanceM);
  }
  const meanLiftM = Math.max(weightedLiftM / weight || 0, LEAST_MEAN_LIFT_M);
  return { costM, objectiveM, meanLiftM, meanCost: weight / guideLiftsM.length || 1 };
}

export function boundSection(section: Section, guideIsLegal: boolean): SectionBound {
  const { costM, objectiveM, meanLiftM, meanCost } = measureGuide(section);
  const domain = guideIsLegal ? section : narrowSection(section);
  if (!domain) return { bound: Infinity, gap: 0, strays: [] };
  // An illegal guide may be far from the best, and then says nothing of the objective's size.
  const sizeM = guideIsLegal ? objectiveM : Math.min(objectiveM, Math.abs(firstBound({ ...section, ...domain })));
  const precision = PRECISION * sizeM + LEAST_PRECISION_M;
  const cutoff = guideIsLegal ? costM - precision : Infinity;
  const solver = new Solver(relaxationOf([section]));
  const coarse = guideIsLegal && pooled(section);
  const affordable = Math.max(NODES.timesPoints / section.points.chainagesM.length, NODES.least);
  const mostNodes = Math.min(NODES.perVertex * section.vertices.length, affordable);
  const limits = { cutoff, precision, mostNodes, meanLiftM, meanCost };
  const { bound, solution } = branchAndBound(
    solver,
    domain,
    limits,
    coarse ? new Solver(relaxationOf([coarse])) : solver,
  );
  return {
    bound,
    gap: (costM - bound) / (objectiveM + LEAST_PRECISION_M),
    strays: solution?.heightsM.map((heightM) => heightM / meanLiftM) ?? [],
  };
}

/** The relaxation's own bound, roughly: a small part of the work of `boundSection`. */
export function firstBound(section: Section): number {
  const solver = new Solver(relaxationOf([pooled(section) ?? section]));
  return solver.load(section)
    ? solver.bound(measureGuide(section).objectiveM * FIRST_PRECISION + LEAST_PRECISION_M)
    : Infinity;
}
