import { gradientsPermille } from '../../../src/profile/design';
import { geometryOf, levelAtM } from '../../../src/profile/geometry';
import { seededRandom } from '../../../src/profile/random';
import { withSetup } from '../../support/cases';
import { syntheticCase } from '../../support/synthetic';

/** Platform edges, wires, formation levels and fixed levels about `spacingM` apart, which a design only just meets. */
export function levelLimitsAround(design, random, spacingM) {
  const geometry = geometryOf(design);
  const limits = [];
  for (let from = design[0].chainage; from + spacingM < design.at(-1).chainage; from += spacingM) {
    const chainage = from + spacingM * (0.2 + 0.6 * random());
    const levelM = levelAtM(geometry, chainage);
    const [min, max] = [levelM - 0.008 * random(), levelM + 0.008 * random()];
    const kinds = [{ min, max }, { min }, { max }, { min, max }, { min: levelM, max: levelM }];
    limits.push({ chainage, ...kinds[Math.floor(random() * kinds.length)] });
  }
  return limits;
}

/** A held track with the same profile as a design over a stretch, but 20 cm higher and with its own chainage. */
export function neighbourAlong(design, from, to, tolerance) {
  const vertices = design.map((vertex) => ({
    ...vertex,
    chainage: vertex.chainage + 1234,
    elevation: vertex.elevation + 0.2,
  }));
  const pairing = { from, to, otherFrom: from + 1234, otherTo: to + 1234, offset: 0.2, tolerance };
  return { ...pairing, tieIndex: 0, trackId: 'main', trackName: 'Main', vertices, isHeld: true };
}

/** A synthetic job under every kind of limit at once, each as tight as its `truth` allows, which is therefore legal. */
export function limitedCase(seed, lengthM) {
  const { job, truth } = syntheticCase(seed, lengthM, { spacingM: 10 });
  const random = seededRandom(seed + 1000);
  const gradients = gradientsPermille(truth);
  const pvis = truth
    .slice(1, -1)
    .map((vertex, index) => ({ ...vertex, change: gradients[index + 1] - gradients[index] }));
  const leastRadius = (sense) =>
    Math.min(12_000, ...pvis.filter(({ radius, change }) => radius && sense * change > 0).map(({ radius }) => radius));
  const middle = 1 + Math.floor(random() * (pvis.length - 1));
  const [before, pvi] = [pvis[middle - 1], pvis[middle]];
  const zone = {
    kind: 'other',
    from: before.chainage + 20,
    to: pvi.chainage - 20,
    minGradeLength: pvi.chainage - before.chainage,
    minRadius: 20_000,
    curveThreshold: 1,
  };
  const limited = withSetup(job, {
    rules: {
      minCrestRadius: leastRadius(-1),
      minSagRadius: leastRadius(1),
      zoneClearance: 1.9,
      minGradientChange: 0.75,
    },
    zones: [...job.setup.zones, zone],
    levelLimits: levelLimitsAround(truth, random, 300),
    weights: { raise: 1, lower: 2, byLength: true },
  });
  const { chainage } = pvis[Math.floor(random() * pvis.length)];
  return {
    job: {
      ...limited,
      survey: { ...job.survey, weights: job.survey.chainagesM.map(() => Math.floor(4 * random())) },
      neighbours: [neighbourAlong(truth, chainage - 60, chainage + 90, 0.001 + 0.01 * random() ** 2)],
    },
    truth,
  };
}
