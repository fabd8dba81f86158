import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';

/** Runs `work` and puts the line before any input error from it. */
export function atLine<T>(line: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw error.reworded(phrase(`line ${line}: ${error.phrase.en}`, `第 ${line} 行：${error.phrase.zh}`));
  }
}
