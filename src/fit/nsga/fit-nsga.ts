import type { Vertex } from '../../profile/design';
import { seededRandom } from '../../profile/random';
import type { Job } from '../../profile/setup';
import type { NsgaParameters } from '../../project/fit-settings';
import { fixedLevelsM, leastSquaresGrades } from '../least-squares';
import { problemOf } from '../problem/problem';
import { designWithCurves, RADIUS_SCAN } from '../radius-scan';
import { type Evolution, evolve } from './evolve';
import { measureFitness, scoringOf } from './fitness';
import { genomeOf } from './genome';
import { validateNsgaParameters } from './parameters';
import { isDue, type NsgaProgress } from './progress';
import { evolveInWindows } from './windowed';

/** The paper's neighbourhood-search genetic algorithm, or our windowed form of it. A seed repeats a run exactly. */
export function fitNsga(job: Job, parameters: NsgaParameters, onProgress?: (progress: NsgaProgress) => void): Vertex[] {
  validateNsgaParameters(parameters);
  const problem = problemOf(job);
  if (parameters.windowGradients > 0) return evolveInWindows(problem, parameters, onProgress);

  const { generations } = parameters;
  const scoring = scoringOf(problem, RADIUS_SCAN);
  const grades = leastSquaresGrades(problem);
  const gradeCount = problem.grades.length;
  const genome = genomeOf(problem, fixedLevelsM(problem), grades, 0, gradeCount, parameters);
  const evolution: Evolution = {
    coding: genome,
    evaluate(chromosome, into) {
      genome.decode(chromosome);
      measureFitness(scoring, grades, 0, gradeCount, null, into);
    },
    onGeneration(generation, improved) {
      if (improved && onProgress) {
        genome.decode(improved);
        onProgress({ generation, generations, improved: designWithCurves(problem, grades) });
      } else if (isDue(generation, generations)) onProgress?.({ generation, generations });
    },
  };
  if (genome.leversM.length > 0) genome.decode(evolve(evolution, parameters, seededRandom(parameters.seed)));
  return designWithCurves(problem, grades);
}
