import type { Job } from './setup';
import type { Survey } from './survey';

/** The length of track that each point stands for: half the distance between its surveyed neighbours. */
export function sharesM({ chainagesM }: Survey): Float64Array {
  const last = chainagesM.length - 1;
  return chainagesM.map((_, index) => (chainagesM[Math.min(index + 1, last)] - chainagesM[Math.max(index - 1, 0)]) / 2);
}

const weightsByLength = new WeakMap<Survey, Float64Array>();

function weighByLength(survey: Survey): Float64Array {
  const lengthsM = sharesM(survey);
  const countedM = lengthsM.filter((_, index) => !survey.ignored[index]);
  const meanM = countedM.reduce((sum, lengthM) => sum + lengthM, 0) / countedM.length;
  return lengthsM.map((lengthM, index) => (lengthM / meanM) * (survey.weights?.[index] ?? 1));
}

/** How much each survey point counts, before the weights of raising and lowering. Null where each counts once. */
export function pointWeightsOf({ survey, setup }: Job): Float64Array | null {
  if (!setup.weights.byLength) return survey.weights ?? null;
  const weights = weightsByLength.get(survey) ?? weighByLength(survey);
  weightsByLength.set(survey, weights);
  return weights;
}
