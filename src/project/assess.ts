import { type Assessment, checkDesign } from '../profile/check';
import type { Design } from '../profile/design';
import type { Job } from '../profile/setup';

const verdicts = new WeakMap<Design, { inputs: unknown[]; assessment: Assessment }>();

/** `checkDesign`, remembered until something that it reads changes. Moving a PVI rechecks one design. */
export function assess(design: Design, job: Job): Assessment {
  const { zones, rules, start, end, weights, levelLimits, waivers } = job.setup;
  const inputs = [
    job.survey,
    zones,
    rules,
    start,
    end,
    weights,
    levelLimits,
    waivers,
    job.neighbours,
    job.neighbours && job.name,
  ];
  const known = verdicts.get(design);
  if (known?.inputs.every((input, index) => input === inputs[index])) return known.assessment;
  const assessment = checkDesign(design, job, known?.inputs[0] === job.survey ? known.assessment : undefined);
  verdicts.set(design, { inputs, assessment });
  return assessment;
}
