import type { Vertex } from '../../profile/design';
import { seededRandom } from '../../profile/random';
import type { Job } from '../../profile/setup';
import type { NsgaParameters } from '../../project/fit-settings';
import { heldLevelsM, leastSquaresGrades } from '../least-squares';
import { designWithCurves } from '../radius-scan';
import { type Evolution, evolve } from './evolve';
import { judgeOf, measureFitness } from './fitness';
import { genomeOf, type Window } from './genome';
import { validateNsgaParameters } from './parameters';

export interface NsgaProgress {
  /** With windows, both numbers count through all of them. */
  generation: number;
  generations: number;
  /** The new best design, where there is one. */
  improved?: Vertex[];
}

/** How often a run reports besides the paper's method's improvements, however long the line is. */
const REPORTS = 50;

/** Each window starts halfway through the one before, whose second half only looked ahead. */
function windowsOver(gradeCount: number, windowGradients: number): Window[] {
  const size = windowGradients || gradeCount;
  const stride = Math.ceil(size / 2);
  const count = 1 + Math.max(Math.ceil((gradeCount - size) / stride), 0);
  return Array.from({ length: count }, (_, index) => ({
    first: index * stride,
    end: Math.min(index * stride + size, gradeCount),
  }));
}

/** The paper's neighbourhood-search genetic algorithm. A seed repeats a run exactly. */
export function fitNsga(job: Job, parameters: NsgaParameters, onProgress?: (progress: NsgaProgress) => void): Vertex[] {
  validateNsgaParameters(parameters);
  const judge = judgeOf(job);
  const { site } = judge;
  const heldM = heldLevelsM(job);
  const grades = leastSquaresGrades(site, heldM);
  const random = seededRandom(parameters.seed);
  const windows = windowsOver(grades.slopes.length, parameters.windowGradients);
  const generations = windows.length * parameters.generations;
  const report = (generation: number) =>
    onProgress?.({ generation, generations, improved: designWithCurves(site, grades) });
  if (windows.length > 1) report(0);

  windows.forEach((window, index) => {
    const genome = genomeOf(site, heldM, grades, window, parameters);
    const evolution: Evolution = {
      coding: genome,
      evaluate(chromosome, into) {
        genome.decode(chromosome);
        // The window's first curve reaches back over the grade before it.
        measureFitness(judge, grades, Math.max(window.first - 1, 0), window.end, into);
      },
      onGeneration(generation, improved) {
        if (improved && windows.length === 1 && onProgress) {
          genome.decode(improved);
          report(generation);
        } else if (generation > 0) {
          const done = index * parameters.generations + generation;
          if (isDue(done, generations)) onProgress?.({ generation: done, generations });
        }
      },
    };
    if (parameters.windowGradients > 0)
      evolution.seedling = new Int32Array(genome.leversM.length).fill(2 ** (genome.bits - 1));
    if (genome.leversM.length > 0) genome.decode(evolve(evolution, parameters, random));
    if (windows.length > 1 && isDue(index + 1, windows.length)) report((index + 1) * parameters.generations);
  });
  return designWithCurves(site, grades);
}

/** True at most `REPORTS` times as `done` counts up to `total`, and at the end. */
function isDue(done: number, total: number): boolean {
  return done === total || done % Math.ceil(total / REPORTS) === 0;
}
