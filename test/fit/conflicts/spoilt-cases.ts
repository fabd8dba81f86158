import { seededRandom } from '../../../src/profile/random';
import { hardCase } from '../optimal/hard-cases';

export const withSetup = (job, setup, rules = {}) => ({
  ...job,
  setup: { ...job.setup, ...setup, rules: { ...job.setup.rules, ...rules } },
});

export function withSpike(job, point, heightM) {
  const elevationsM = job.survey.elevationsM.map((levelM, index) => (index === point ? levelM + heightM : levelM));
  return { ...job, survey: { ...job.survey, elevationsM } };
}

/** A synthetic job with two things done to it that usually leave no legal design. */
export function spoiltCase(seed, options = {}) {
  const random = seededRandom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const withZone = (job, zone) => withSetup(job, { zones: [...job.setup.zones, zone] });
  const nearPvi = (job, byM) => pick(job.setup.pvis).chainage + byM;
  const spoilers = [
    (job) => withSpike(job, pick([...job.survey.chainagesM.keys()]), pick([0.3, -0.3])),
    (job) => withSetup(job, {}, { maxLower: -job.setup.rules.maxRaise / 4 }),
    (job) => withSetup(job, {}, { maxGradient: 0.8 * job.setup.rules.maxGradient }),
    (job) => withSetup(job, {}, { minGradeLength: 260 }),
    (job) => withSetup(job, {}, { minRadius: 20000 }),
    (job) => withSetup(job, {}, { maxGradientChange: 3 }),
    (job) => {
      const from = nearPvi(job, pick([-20, 3]));
      return withZone(job, { kind: 'turnout', from, to: from + 40 });
    },
    (job) =>
      withZone(job, { kind: 'platform', from: nearPvi(job, -600), to: 1e5, maxRaise: 0.6 * job.setup.rules.maxRaise }),
  ];
  return pick(spoilers)(pick(spoilers)(hardCase(seed, options).job));
}
