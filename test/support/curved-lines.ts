import { geometryOf, levelAtM } from '../../src/profile/geometry';
import { seededRandom } from '../../src/profile/random';
import { makeJob } from './cases';

/**
 * Kinds of line that lie mostly in curves. Ranges are [least, most]. `change` is in per mille, `reversals` is the chance
 * that a sag follows a crest or the reverse, and `filled` is the share of its room that a curve takes.
 */
const KINDS = {
  tram: {
    lengthM: 3000,
    spacingM: [3, 7],
    gradeM: [60, 150],
    change: [1, 50],
    reversals: 0.5,
    filled: [0.3, 0.95],
    rules: { maxGradient: 70, minRadius: 500, maxRadius: 10_000, radiusStep: 50, minGradeLength: 30 },
    lifts: { maxRaise: 0.04, maxLower: 0.02 },
  },
  metro: {
    lengthM: 6000,
    spacingM: [4, 8],
    gradeM: [260, 580],
    change: [5, 50],
    reversals: 0.5,
    filled: [0.4, 0.95],
    rules: { maxGradient: 35, minRadius: 3000, maxRadius: 10_000, radiusStep: 500, minGradeLength: 140 },
    lifts: { maxRaise: 0.05, maxLower: 0.03 },
  },
  reverse: {
    lengthM: 3000,
    spacingM: [7, 13],
    gradeM: [150, 300],
    change: [1.5, 25],
    reversals: 1,
    filled: [0.85, 1],
    rules: { maxGradient: 25, minRadius: 5000, maxRadius: 60_000, radiusStep: 100, minGradeLength: 100 },
    lifts: { maxRaise: 0.05, maxLower: 0.02 },
  },
  /** A main line as built: noise but no settlement, PVIs at any metre, and curves also where none is required. */
  main: {
    lengthM: 20_000,
    spacingM: [10, 10],
    gradeM: [140, 1100],
    change: [0.8, 26],
    reversals: 0.6,
    filled: [0.25, 1],
    rules: { maxGradient: 30, minRadius: 3000, maxRadius: 400_000, radiusStep: 100, minGradeLength: 30 },
    lifts: { maxRaise: 0.15, maxLower: 0.15 },
    isAsBuilt: true,
  },
};

export const CURVED_KINDS = Object.keys(KINDS);

const CURVE_THRESHOLD = 2;
const NOISE_M = 0.002;

function trueDesign(kind, random, startM, lengthM) {
  const { gradeM, change, reversals, filled, rules, isAsBuilt } = kind;
  const between = ([low, high]) => low + random() * (high - low);
  const stepM = isAsBuilt ? 1 : 10;
  const chainagesM = [startM];
  while (chainagesM.at(-1) < startM + lengthM - gradeM[0]) {
    chainagesM.push(chainagesM.at(-1) + stepM * Math.round(between(gradeM) / stepM));
  }
  chainagesM[chainagesM.length - 1] = startM + lengthM;

  const vertices = [{ chainage: startM, elevation: Number(between([500, 800]).toFixed(3)), radius: null }];
  let gradient = between([-0.5, 0.5]) * rules.maxGradient;
  let direction = 1;
  let takenM = 0;
  for (let index = 1; index < chainagesM.length; index++) {
    const [behindM, chainage, aheadM] = chainagesM.slice(index - 1, index + 2);
    const elevation = vertices.at(-1).elevation + (gradient / 1000) * (chainage - behindM);
    let radius = null;
    if (aheadM !== undefined) {
      const roomM = Math.min(chainage - behindM - takenM, 0.6 * (aheadM - chainage));
      // Small changes are the commoner, and none is more than the smallest curve has room for.
      const wanted = change[0] + random() ** 1.5 * (change[1] - change[0]);
      const size = Math.min(wanted, (2000 * roomM) / rules.minRadius, 0.9 * rules.maxGradient);
      if (random() < reversals) direction = -direction;
      if (Math.abs(gradient + direction * size) > 0.95 * rules.maxGradient) direction = -direction;
      gradient += direction * size;
      const wantedM = Math.min((2000 * between(filled) * roomM) / size, rules.maxRadius);
      radius =
        rules.minRadius + rules.radiusStep * Math.max(Math.floor((wantedM - rules.minRadius) / rules.radiusStep), 0);
      if (size <= CURVE_THRESHOLD && !isAsBuilt) radius = null;
      takenM = ((radius ?? 0) * size) / 2000;
    }
    vertices.push({ chainage, elevation, radius });
  }
  return vertices;
}

/** A synthetic survey of one of the `CURVED_KINDS`, with the legal design (`truth`) that it was made from and its PVIs. */
export function curvedCase(kindName, seed, lengthM = KINDS[kindName].lengthM) {
  const kind = KINDS[kindName];
  const random = seededRandom(seed);
  const startM = 1000 * Math.floor(random() * 100);
  const truth = trueDesign(kind, random, startM, lengthM);
  const geometry = geometryOf(truth);
  const { maxRaise, maxLower } = kind.lifts;
  const [closestM, furthestM] = kind.spacingM;
  const bell = () => (random() + random() + random() - 1.5) * 2;
  const points = [];
  let settlementM = 0;
  const survey = (chainage) => {
    const liftM = Math.min(Math.max(settlementM + NOISE_M * bell(), -0.8 * maxLower), 0.8 * maxRaise);
    points.push([Number(chainage.toFixed(2)), Number((levelAtM(geometry, chainage) - liftM).toFixed(3))]);
    if (!kind.isAsBuilt) settlementM += 0.08 * (0.2 * maxRaise - settlementM) + 0.003 * bell();
  };
  const lastM = startM + lengthM - closestM;
  for (let chainage = startM; chainage <= lastM; chainage += closestM + random() * (furthestM - closestM))
    survey(chainage);
  survey(startM + lengthM);
  const job = makeJob(points, {
    pvis: truth.slice(1, -1).map(({ chainage }) => chainage),
    start: 'free',
    rules: { ...kind.rules, ...kind.lifts, curveThreshold: CURVE_THRESHOLD },
    rounding: kind.isAsBuilt ? { chainage: 1 } : {},
  });
  return { job, truth };
}
