import { geometryOf, levelAtM } from '../../../src/profile/geometry';
import { worstStep } from '../../../src/profile/measure-ties';
import { reversed } from '../../../src/profile/tie';
import { GRADIENT_TOLERANCE_PERMILLE, LENGTH_TOLERANCE_M, LEVEL_TOLERANCE_M } from '../../../src/profile/units';
import { makeJob } from '../../support/cases';
import { groupOf } from '../../support/stations';
import { dice, EDGE, randomJob } from './random-jobs';

const EDGE_M = EDGE * LEVEL_TOLERANCE_M;

function levelLimitsAround({ between, pick }, geometry) {
  const { chainagesM } = geometry;
  const places = Array.from({ length: pick([0, 1, 4]) }, () =>
    pick([between(chainagesM[0], chainagesM.at(-1)), pick([...chainagesM])]),
  );
  return [...new Set(places)].map((chainage) => {
    const levelM = levelAtM(geometry, chainage);
    const [above, below] = [levelM + EDGE_M, levelM - EDGE_M];
    return { chainage, ...pick([{ min: above }, { max: below }, { min: above, max: above }, { min: levelM - 0.01 }]) };
  });
}

/** The tightest rules for the whole track, or for a zone around some PVIs, that the design still meets. */
function finerRules({ chance }, { vertices, slopes, curves }, rules) {
  const leastM = (sense) =>
    Math.min(
      rules.maxRadius,
      ...curves
        .filter((curve) => curve && Math.sign(curve.slopeOut - curve.slopeIn) === sense)
        .map(({ radiusM }) => radiusM + EDGE * LENGTH_TOLERANCE_M),
    );
  const changes = slopes.slice(1).map((slope, index) => Math.abs(slope - slopes[index]) * 1000);
  const leastChange = Math.min(
    ...changes.map((change) => change + EDGE * GRADIENT_TOLERANCE_PERMILLE),
    rules.maxGradientChange ?? 50,
  );
  const zones = vertices.slice(1, -1).flatMap(({ chainage, radius }, index) => {
    const own = radius ? { minRadius: Math.min(radius, rules.maxRadius) } : { curveThreshold: changes[index] };
    return chance(0.3) ? [{ kind: 'other', from: chainage, to: chainage + 30, ...own }] : [];
  });
  return {
    zones,
    rules: {
      ...(chance(0.5) && { minCrestRadius: leastM(-1) }),
      ...(chance(0.5) && { minSagRadius: leastM(1) }),
      ...(chance(0.5) && { minGradientChange: leastChange }),
    },
  };
}

/** Rules that the design breaks, each with a waiver that gives back what it needs. */
function waivedRules({ chance }, { chainagesM }, rules) {
  const whole = { from: chainagesM[0], to: chainagesM.at(-1) };
  const waived = [
    ['gradient', 'maxGradient'],
    ['curve-missing', 'curveThreshold'],
  ].filter(() => chance(0.3));
  return {
    rules: Object.fromEntries(waived.map(([, key]) => [key, rules[key] / 2])),
    waivers: waived.map(([rule, key]) => ({ rule, ...whole, limit: rules[key] })),
  };
}

/** A tie on part of two designs, the second with its own chainage, that they keep at the edge of its tolerance. */
function tieAround({ between, chance }, first, second, opposite) {
  const [startM, endM] = [first[0].chainage, first.at(-1).chainage];
  const from = chance(0.2) ? startM : between(startM, endM - 40);
  const to = Math.min(from + (chance(0.5) ? 30 : between(0, 400)), endM);
  const pairing = { from, to, otherFrom: opposite(from), otherTo: opposite(to), offset: 0, tolerance: 0 };
  const [own, other] = [first, second].map(geometryOf);
  pairing.offset = levelAtM(other, pairing.otherFrom) - levelAtM(own, from);
  const stepM = Math.abs(worstStep(own, other, pairing).stepM);
  return { ...pairing, tolerance: Math.max(stepM - EDGE_M, 0) + (chance(0.5) ? 0 : 0.004) };
}

/** A design a few millimetres from another, which may run the other way. */
function besideDesign({ between, pick }, design) {
  const opposite = pick([(chainageM) => chainageM, (chainageM) => 6e5 - chainageM]);
  const moveM = pick([0, 0.004]);
  const vertices = design.map(({ chainage, elevation, radius }) => ({
    chainage: opposite(chainage),
    elevation: elevation + 0.1 + between(-moveM, moveM),
    radius,
  }));
  return { opposite, vertices: vertices.sort((a, b) => a.chainage - b.chainage) };
}

/** `randomJob` with level limits, finer rules, waivers, weights and a held neighbour, all only just kept. */
export function randomLimitedJob(seed, size) {
  const { job, design } = randomJob(seed, size);
  const roll = dice(seed + 1);
  const { between, chance, pick } = roll;
  const geometry = geometryOf(design);
  const { setup, survey } = job;
  const finer = finerRules(roll, geometry, setup.rules);
  const waived = waivedRules(roll, geometry, setup.rules);
  const zoneClearance = pick([0, 3.5]);
  const cleared = (zone) => {
    const moveM = design.some(({ chainage }) => chainage <= zone.from + 0.01 && chainage > zone.from - 60) ? 1 : -1;
    return zone.kind === 'turnout'
      ? { ...zone, from: zone.from + moveM * zoneClearance, to: zone.to + moveM * zoneClearance }
      : zone;
  };
  const beside = besideDesign(roll, design);
  const tie = tieAround(roll, design, beside.vertices, beside.opposite);
  const neighbour = {
    ...tie,
    tieIndex: 0,
    trackId: 'held',
    trackName: 'Held',
    vertices: beside.vertices,
    isHeld: true,
  };
  const limited = {
    survey: chance(0.5) ? { ...survey, weights: survey.chainagesM.map(() => pick([0, 1, between(0, 5)])) } : survey,
    setup: {
      ...setup,
      rules: { ...setup.rules, ...finer.rules, ...waived.rules, zoneClearance },
      zones: [...setup.zones.map(cleared), ...finer.zones],
      waivers: waived.waivers,
      levelLimits: levelLimitsAround(roll, geometry),
      weights: { ...setup.weights, byLength: chance(0.5) },
    },
    neighbours: chance(0.4) ? [neighbour] : [],
  };
  return { job: limited, design };
}

/** A few tracks beside a random one, with ties that their designs only just keep. */
export function randomGroup(seed, { trackCount, ...size }) {
  const { job, design } = randomJob(seed, size);
  const roll = dice(seed + 2);
  const members = Array.from({ length: trackCount - 1 }, () => {
    const { vertices, opposite } = besideDesign(roll, design);
    const geometry = geometryOf(vertices);
    const chainagesM = [...job.survey.chainagesM].map(opposite).sort((a, b) => a - b);
    const points = chainagesM.map((chainageM) => [
      chainageM,
      levelAtM(geometry, chainageM) - roll.between(-0.2, 1) * size.liftM,
    ]);
    const pvis = vertices.slice(1, -1).map(({ chainage }) => chainage);
    const rules = { maxGradient: 400, curveThreshold: 41, minRadius: 100, maxRadius: 1e6, minGradeLength: 0 };
    return { job: makeJob(points, { pvis, rules, start: 'free' }), vertices, opposite };
  });
  const ties = members.flatMap(({ vertices, opposite }, index) => [
    { ...tieAround(roll, design, vertices, opposite), tracks: [0, index + 1] },
    { ...reversed(tieAround(roll, design, vertices, opposite)), tracks: [index + 1, 0] },
  ]);
  return {
    group: groupOf([job, ...members.map((member) => member.job)], ties),
    designs: [design, ...members.map(({ vertices }) => vertices)],
  };
}
