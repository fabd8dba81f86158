import type { Job } from './setup';
import type { Survey } from './survey';

/** The length of track that a point stands for: half the distance between its surveyed neighbours. */
export function shareOfPointM(chainagesM: Float64Array, index: number): number {
  return (chainagesM[Math.min(index + 1, chainagesM.length - 1)] - chainagesM[Math.max(index - 1, 0)]) / 2;
}

const weightsByLength = new WeakMap<Survey, Float64Array>();

function weighByLength(survey: Survey): Float64Array {
  const lengthsM = survey.chainagesM.map((_, index) => shareOfPointM(survey.chainagesM, index));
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
