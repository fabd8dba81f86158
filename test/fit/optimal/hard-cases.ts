import { geometryOf, levelAtM } from '../../../src/profile/geometry';
import { seededRandom } from '../../../src/profile/random';
import { makeJob, withSetup } from '../../support/cases';
import { groupOf, groupTie } from '../../support/stations';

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

/** A design within centimetres of another, with PVIs opposite the other's or near them. */
function designBeside(other, between, pick, { threshold, stepPermille }) {
  const straight = geometryOf(other.map((vertex) => ({ ...vertex, radius: null })));
  const apartM = pick([0, 0.002, 0.01]);
  const design = [];
  other.forEach(({ chainage: oppositeM }, at) => {
    const chainage = oppositeM + (at === 0 || at === other.length - 1 ? 0 : pick([0, 0, 10, -10]));
    const wantedM = levelAtM(straight, chainage) + between(-apartM, apartM);
    const previous = design.at(-1);
    const stepM = previous && stepPermille ? (stepPermille / 1000) * (chainage - previous.chainage) : 0.001;
    const fromM = previous?.elevation ?? 0;
    design.push({ chainage, elevation: fromM + stepM * Math.round((wantedM - fromM) / stepM), radius: null });
  });
  const { slopes } = geometryOf(design);
  return design.map((vertex, at) => {
    const change = Math.abs(slopes[at] - slopes[at - 1]) * 1000;
    const largestM = Math.max(1000 * Math.floor(178 / change), 5000);
    return { ...vertex, radius: change > threshold + 1e-7 ? Math.min(other[at].radius ?? 5000, largestM) : null };
  });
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
 * (`truth`, which is legal) only just meets, and locks. With `like`, another such case, it runs beside that one.
 */
export function hardCase(seed, { pviCount = 5, spacingM = 20, stepPermille = undefined, like = undefined } = {}) {
  const random = seededRandom(seed);
  const between = (low, high) => low + random() * (high - low);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const sometimes = () => random() < 0.3;
  const threshold = like?.job.setup.rules.curveThreshold ?? pick([4, 4, 3, 1, 0]);
  const truth = like
    ? designBeside(like.truth, between, pick, { threshold, stepPermille })
    : randomDesign(between, pick, pviCount, { threshold, steepest: pick([12, 12, 35]), stepPermille });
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
    rules: { ...rules, ...(like && { minGradeLength: 100 }), ...closeRules(geometry, sometimes) },
    weights: { raise: 1, lower: pick([1, 1, 3]) },
    rounding: stepPermille ? { gradient: stepPermille } : {},
  });
  return { job, truth };
}

function drawsOf(seed) {
  const random = seededRandom(seed);
  return {
    between: (low, high) => low + random() * (high - low),
    pick: (list) => list[Math.floor(random() * list.length)],
    often: () => random() < 0.5,
  };
}

/** A `hardCase` with level limits, rules by sense and by stretch, a waiver and weights, all just met by its `truth`. */
export function limitedCase(seed, options) {
  const { job, truth } = hardCase(seed, options);
  const { between, pick, often } = drawsOf(seed + 5000);
  const geometry = geometryOf(truth);
  const { slopes, curves } = geometry;
  const levelLimits = Array.from({ length: pick([1, 3, 8]) }, () => {
    const chainage = between(truth[0].chainage, truth.at(-1).chainage);
    const levelM = levelAtM(geometry, chainage);
    const [min, max] = [levelM - between(0, 0.008), levelM + between(0, 0.008)];
    return { chainage, ...pick([{ min }, { max }, { min, max }, { min, max }, { min: levelM, max: levelM }]) };
  }).sort((a, b) => a.chainage - b.chainage);

  const changes = slopes.slice(1).map((slope, at) => (slope - slopes[at]) * 1000);
  const leastRadius = (sense) =>
    Math.min(20_000, ...curves.flatMap((curve, at) => (curve && changes[at - 1] * sense > 0 ? curve.radiusM : [])));
  const rules = {
    ...(often() && { minCrestRadius: leastRadius(-1) }),
    ...(often() && { minSagRadius: leastRadius(1) }),
    ...(often() && { minGradientChange: Math.max(Math.min(...changes.map(Math.abs)) - 0.001, 0) }),
  };
  const at = pick([...changes.keys()]);
  const { chainage, radius } = truth[at + 1];
  const around = { from: chainage - 50, to: chainage + 50 };
  const own = radius ? { minRadius: radius } : { curveThreshold: Math.abs(changes[at]) + 0.001 };
  const steepest = slopes.map(Math.abs).indexOf(Math.max(...slopes.map(Math.abs)));
  const [next = 1] = slopes
    .map((slope) => Math.abs(slope) * 1000)
    .sort((a, b) => b - a)
    .slice(1);
  const stretch = { from: truth[steepest].chainage, to: truth[steepest + 1].chainage };
  const waiver = { rule: 'gradient', ...stretch, limit: job.setup.rules.maxGradient, reason: 'Steep' };
  const isWaived = often();
  const limited = withSetup(job, {
    levelLimits,
    rules: { ...rules, ...(isWaived && { maxGradient: next + 0.001 }) },
    zones: [...job.setup.zones, { kind: 'other', ...around, ...own }],
    waivers: isWaived ? [waiver] : [],
    weights: { ...job.setup.weights, byLength: often() },
  });
  const weights = job.survey.chainagesM.map(() => pick([0, 0.5, 1, 1, 1, 5]));
  return { job: { ...limited, survey: { ...job.survey, ...(often() && { weights }) } }, truth };
}

/** Awkward tracks side by side, tied anywhere, curves and PVIs included, as closely as their `truths` allow. */
export function hardGroup(seed, trackCount = 2, options = {}) {
  const { between, pick } = drawsOf(seed + 9000);
  const cases = [hardCase(seed, options)];
  const ties = [];
  for (let member = 1; member < trackCount; member++) {
    const first = pick([member - 1, member - 1, 0]);
    cases.push(hardCase(1000 * member + seed, { ...options, like: cases[first] }));
    const [near, far] = [first, member].map((each) => geometryOf(cases[each].truth));
    for (let count = pick([1, 2, 4]); count > 0; count--) {
      const lengthM = pick([0, 16, 30, 30, 150]);
      const from = between(near.chainagesM[0], near.chainagesM.at(-1) - lengthM);
      const placesM = Array.from({ length: 301 }, (_, at) => from + (lengthM * at) / 300);
      const kinksM = [...near.chainagesM, ...far.chainagesM].filter((atM) => atM > from && atM < from + lengthM);
      const stepsM = [...placesM, ...kinksM].map((atM) => levelAtM(far, atM) - levelAtM(near, atM));
      const [leastM, mostM] = [Math.min(...stepsM), Math.max(...stepsM)];
      const tolerance = Math.max((mostM - leastM) / 2 + 0.0002, pick([0.001, 0.004]));
      ties.push(groupTie([first, member], from, from + lengthM, { offset: (leastM + mostM) / 2, tolerance }));
    }
  }
  return {
    group: groupOf(
      cases.map(({ job }) => job),
      ties,
    ),
    truths: cases.map(({ truth }) => truth),
  };
}
