import { geometryOf, levelAtM } from '../../../src/profile/geometry';
import { seededRandom } from '../../../src/profile/random';
import { makeJob } from '../../support/cases';

function randomDesign(between, pick, pviCount, { threshold, steepest, stepPermille }) {
  const design = [{ chainage: 1000, elevation: Number(between(50, 400).toFixed(3)), radius: null }];
  const onGrid = pick([true, false]);
  const rounded = (gradient) => (stepPermille ? Math.round(gradient / stepPermille) * stepPermille : gradient);
  let gradient = rounded(between(-steepest, steepest));
  for (let index = 0; index <= pviCount; index++) {
    const previous = design.at(-1);
    const lengthM = onGrid ? 10 * Math.round(between(20, 50)) : between(200, 500);
    const elevation = previous.elevation + (gradient / 1000) * lengthM;
    const size = pick([between(0.1, 3), threshold + between(-0.3, 0.3), between(4, 0.8 * steepest)]);
    const next = rounded(
      gradient + size * (Math.abs(gradient) + size > steepest ? -Math.sign(gradient) : pick([-1, 1])),
    );
    const change = Math.abs(next - gradient);
    const largestM = Math.max(Math.min(30000, 198_000 / change), 5000);
    const radius = 1000 * Math.floor(pick([5, between(5, largestM / 1000), largestM / 1000]));
    const hasCurve = index < pviCount && change > threshold + 1e-7;
    design.push({ chainage: previous.chainage + lengthM, elevation, radius: hasCurve ? radius : null });
    gradient = next;
  }
  return design;
}

/** Rules that the design only just meets. */
function closeRules({ slopes, curves }, sometimes) {
  const present = curves.filter(Boolean);
  const changes = slopes.slice(1).map((slope, index) => Math.abs(slope - slopes[index]) * 1000);
  const straightsM = curves.flatMap((curve, at) =>
    curve && curves[at + 1] ? [curves[at + 1].startM - curve.endM] : [],
  );
  return {
    maxGradient: Math.max(...slopes.map(Math.abs)) * 1000 + (sometimes() ? 0.001 : 5),
    ...(sometimes() && changes.length > 0 && { maxGradientChange: Math.max(...changes) + 0.001 }),
    ...(sometimes() &&
      present.length > 0 && { minCurveLength: Math.min(...present.map((curve) => curve.lengthM)) - 0.01 }),
    ...(sometimes() && straightsM.length > 0 && { minStraight: Math.min(...straightsM) - 0.01 }),
  };
}

/**
 * A synthetic job made awkward: changes of gradient near the threshold, steep grades, limits that its own design
 * (`truth`, which is legal) only just meets, and locks.
 */
export function hardCase(seed, { pviCount = 5, spacingM = 20, stepPermille = undefined } = {}) {
  const random = seededRandom(seed);
  const between = (low, high) => low + random() * (high - low);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const sometimes = () => random() < 0.3;
  const threshold = pick([4, 4, 3, 1, 0]);
  const truth = randomDesign(between, pick, pviCount, { threshold, steepest: pick([12, 12, 35]), stepPermille });
  const geometry = geometryOf(truth);
  const [start, end] = [pick(['pinned', 'free']), sometimes() ? 'pinned' : 'free'];
  const [maxRaise, maxLower] = pick([
    [0.15, 0.03],
    [0.15, 0.03],
    [0.08, 0],
    [0.02, 0.02],
    [0.002, 0.001],
  ]);

  const count = Math.round((truth.at(-1).chainage - 1000) / spacingM);
  let driftM = 0;
  const points = Array.from({ length: count + 1 }, (_, index) => {
    const chainage = index === count ? truth.at(-1).chainage : 1000 + index * spacingM;
    driftM = 0.9 * driftM + between(-0.02, 0.02);
    const isPinned = (index === 0 && start === 'pinned') || (index === count && end === 'pinned');
    const liftM = Math.min(Math.max(0.02 + driftM + between(-0.01, 0.01), -maxLower), maxRaise);
    return [chainage, levelAtM(geometry, chainage) - (isPinned ? 0 : liftM), !isPinned && random() < 0.02];
  });

  const zones = truth.slice(1, -1).flatMap(({ chainage }, index) => {
    const from = (geometry.curves[index + 1]?.endM ?? chainage) + between(0, 1);
    const clearToM = geometry.curves[index + 2]?.startM ?? truth[index + 2].chainage;
    return sometimes() && from < clearToM ? [{ kind: 'turnout', from, to: Math.min(from + 30, clearToM) }] : [];
  });
  if (sometimes()) {
    const [from, elevation] = pick(points);
    zones.push({ kind: 'bridge', from, to: from + 1, maxRaise: levelAtM(geometry, from) - elevation + 0.001 });
  }

  const hasLocks = sometimes();
  const pvis = truth.slice(1, -1).map(({ chainage, elevation, radius }, index) => ({
    chainage,
    ...(hasLocks && sometimes() && { elevation }),
    ...(hasLocks && sometimes() && { radius }),
    ...(hasLocks && sometimes() && { gradient: geometry.slopes[index + 1] * 1000 }),
  }));
  const rules = { maxRaise, maxLower, curveThreshold: threshold, radiusStep: pick([100, 100, 1000]) };
  const job = makeJob(points, {
    pvis,
    zones,
    start,
    end,
    rules: { ...rules, ...closeRules(geometry, sometimes) },
    weights: { raise: 1, lower: pick([1, 1, 3]) },
    rounding: stepPermille ? { gradient: stepPermille } : {},
  });
  return { job, truth };
}
