import { checkDesign } from '../../../src/profile/check';
import { geometryOf, levelAtM } from '../../../src/profile/geometry';
import { seededRandom } from '../../../src/profile/random';
import { GRADIENT_TOLERANCE_PERMILLE, LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M } from '../../../src/profile/units';
import { makeJob } from '../../support/cases';

/** How much of each of the checker's tolerances a design at the edge uses. */
export const EDGE = 0.98;

export function dice(seed) {
  const random = seededRandom(seed);
  return {
    between: (low, high) => low + random() * (high - low),
    chance: (share) => random() < share,
    pick: (choices) => choices[Math.floor(random() * choices.length)],
  };
}

/** Any slopes, steep ones too, and curves of any radius at some PVIs, up to half a grade long. */
function randomDesign({ between, chance, pick }, pviCount) {
  const mostChange = pick([0.003, 0.01, 0.04]);
  const vertices = [{ chainage: between(0, 5e5), elevation: between(0, 900), radius: null }];
  let slope = between(-1, 1) * pick([0.004, 0.035, 0.15]);
  for (let grade = 0; grade <= pviCount; grade++) {
    const from = vertices[grade];
    const lengthM = between(120, 300);
    const change = between(0.1, 1) * pick([-mostChange, mostChange]);
    if (grade > 0) slope += change;
    if (grade > 0 && chance(0.7)) from.radius = (2 * between(4, 58)) / Math.abs(change);
    vertices.push({ chainage: from.chainage + lengthM, elevation: from.elevation + slope * lengthM, radius: null });
  }
  return vertices;
}

/** Rules that the design meets, many of them only through the checker's tolerance. */
function rulesAround({ between, chance }, { vertices, slopes, curves }) {
  const changes = slopes.slice(1).map((slope, index) => Math.abs(slope - slopes[index]) * 1000);
  const placed = curves.filter(Boolean);
  const radiiM = placed.map(({ radiusM }) => radiusM);
  const above = (value, tolerance) => (chance(0.5) ? Math.max(value - EDGE * tolerance, 0) : value * between(1, 3));
  const below = (value, tolerance) => (chance(0.5) ? value + EDGE * tolerance : value * between(0.3, 1));
  const minRadius = below(Math.min(...radiiM, 30_000), LENGTH_TOLERANCE_M);
  const straightsM = curves.flatMap((curve, index) =>
    curve && curves[index + 1] ? [curves[index + 1].startM - curve.endM] : [],
  );
  const innerM = vertices.slice(2, -1).map(({ chainage }, index) => chainage - vertices[index + 1].chainage);
  return {
    maxGradient: above(Math.max(...slopes.map(Math.abs)) * 1000, GRADIENT_TOLERANCE_PERMILLE),
    curveThreshold: above(
      Math.max(0, ...changes.filter((_, index) => !curves[index + 1])),
      GRADIENT_TOLERANCE_PERMILLE,
    ),
    minRadius,
    maxRadius: Math.max(above(Math.max(...radiiM, 1000), LENGTH_TOLERANCE_M), minRadius),
    minGradeLength: below(Math.min(...innerM, 300), LENGTH_TOLERANCE_M),
    ...(chance(0.4) && { maxGradientChange: above(Math.max(0, ...changes), GRADIENT_TOLERANCE_PERMILLE) }),
    ...(chance(0.4) && { minStraight: below(Math.min(...straightsM, 400), LENGTH_TOLERANCE_M) }),
    ...(chance(0.4) && {
      minCurveLength: below(Math.min(...placed.map(({ lengthM }) => lengthM), 100), LENGTH_TOLERANCE_M),
    }),
  };
}

/** Short turnouts that the design's curves, or its bare PVIs, enter by almost the tolerance. */
function turnoutsAround({ chance }, { vertices, curves }) {
  return vertices.slice(1, -1).flatMap(({ chainage }, index) => {
    const from = (curves[index + 1]?.endM ?? chainage) - EDGE * LENGTH_TOLERANCE_M;
    const to = (curves[index + 1]?.startM ?? chainage) + EDGE * LENGTH_TOLERANCE_M;
    if (chance(0.2)) return [{ kind: 'turnout', from, to: from + 1 }];
    return chance(0.2) ? [{ kind: 'turnout', from: to - 1, to }] : [];
  });
}

function lockedPvis({ chance }, { vertices, slopes }) {
  return vertices.slice(1, -1).map(({ chainage, elevation, radius }, index) => ({
    chainage,
    ...(chance(0.1) && { elevation }),
    ...(chance(0.1) && { radius }),
    ...(chance(0.1) && { gradient: slopes[index + 1] * 1000 }),
  }));
}

/**
 * A small job built around a design that is only just legal. With `liftM` 0 the lift limits leave
 * no room beyond the checker's tolerance.
 */
export function randomJob(seed, { pviCount, liftM, locks = true }) {
  const roll = dice(seed);
  const { between, chance, pick } = roll;
  const design = randomDesign(roll, pviCount);
  const geometry = geometryOf(design);
  const [startM, endM] = [design[0].chainage, design.at(-1).chainage];
  const count = Math.ceil((endM - startM) / pick([9, 20, 30]));
  const [start, end] = [pick(['pinned', 'free']), pick(['pinned', 'free'])];
  const [maxRaise, maxLower] = [liftM * between(0.3, 1), liftM * between(0, 1)];
  const edgeM = EDGE * LEVEL_TOLERANCE_M;
  const bridge = { kind: 'bridge', from: between(startM, endM - 60), maxRaise: 2 * maxRaise, maxLower: maxLower / 2 };
  bridge.to = bridge.from + 60;
  const points = Array.from({ length: count + 1 }, (_, index) => {
    const chainage = index === count ? endM : startM + ((endM - startM) * index) / count;
    const levelM = levelAtM(geometry, chainage);
    if (index % 2 === 1 && chance(0.1)) return [chainage, levelM + between(-5, 5), true];
    const isPinned = (index === 0 && start === 'pinned') || (index === count && end === 'pinned');
    const limits = chainage >= bridge.from && chainage <= bridge.to ? bridge : { maxRaise, maxLower };
    const [low, high] = isPinned ? [-edgeM, edgeM] : [-limits.maxLower - edgeM, limits.maxRaise + edgeM];
    return [chainage, levelM - (chance(0.1) ? pick([low, high]) : between(low, high))];
  });
  const job = makeJob(points, {
    pvis: locks ? lockedPvis(roll, geometry) : design.slice(1, -1).map(({ chainage }) => chainage),
    zones: [bridge, ...turnoutsAround(roll, geometry)],
    rules: { ...rulesAround(roll, geometry), maxRaise, maxLower },
    weights: { raise: pick([1, 0.2]), lower: pick([1, 3]) },
    start,
    end,
  });
  return { job, design };
}

function* combinations([choices, ...rest]) {
  if (!choices) return yield [];
  for (const tail of combinations(rest)) for (const choice of choices) yield [choice, ...tail];
}

/**
 * The best legal design by brute force, with the checker alone: every combination of three levels
 * at each vertex and four curves at each PVI, on a grid that shrinks around the best so far.
 */
export function bruteForce(job, legal) {
  let best = { design: legal, objectiveM: checkDesign(legal, job).objectiveM };
  const { minRadius, maxRadius } = job.setup.rules;
  for (let stepM = 0.04; stepM > 2e-5; stepM *= 0.6) {
    const choices = best.design.map(({ chainage, elevation, radius }, index) => {
      const radiusM = radius ?? minRadius + stepM * 25 * (maxRadius - minRadius);
      const isEnd = index === 0 || index === legal.length - 1;
      const radii = isEnd ? [null] : [null, radiusM, radiusM * (1 - 10 * stepM), radiusM * (1 + 10 * stepM)];
      return [-stepM, 0, stepM].flatMap((moveM) =>
        radii.map((each) => ({ chainage, elevation: elevation + moveM, radius: each })),
      );
    });
    for (const design of combinations(choices)) {
      const { feasible, objectiveM } = checkDesign(design, job);
      if (feasible && objectiveM < best.objectiveM) best = { design, objectiveM };
    }
  }
  return best;
}

/** Illegal, so that a bound cannot hide behind the guide's own objective. */
export const lifted = (design) => design.map((vertex) => ({ ...vertex, elevation: vertex.elevation + 1 }));
