import { boundSection, firstBound } from './bound-section';
import { priceCut } from './price-cut';

/** The pieces of a proof. Each takes and gives plain data and keeps no state, so any thread gives the same answer. */
const TASKS = { firstBound, priceCut, boundSection };
type Tasks = typeof TASKS;

export type RunTask = <Name extends keyof Tasks>(
  name: Name,
  input: Parameters<Tasks[Name]>,
) => Promise<ReturnType<Tasks[Name]>>;

export const runTask: RunTask = async (name, input) =>
  (TASKS[name] as (...input: unknown[]) => ReturnType<Tasks[typeof name]>)(...input);

/** Other threads that a proof may use. */
export interface Threads {
  count: number;
  run: RunTask;
}

/** With fewer sections than this, starting threads takes longer than they save. */
const LEAST_SECTIONS_FOR_THREADS = 4;

/** Runs a task once its turn comes. Its input is built only then, so that a long line is never copied whole. */
export type Enqueue = <Name extends keyof Tasks>(
  name: Name,
  inputOf: () => Parameters<Tasks[Name]>,
) => Promise<ReturnType<Tasks[Name]>>;

export function queueFor(sectionCount: number, threads?: Threads): Enqueue {
  const shared = sectionCount >= LEAST_SECTIONS_FOR_THREADS && threads && threads.count > 1 ? threads : undefined;
  // Two for each thread, so that none waits for its next task to arrive.
  let free = shared ? 2 * shared.count : 1;
  const waiting: (() => void)[] = [];
  return async (name, inputOf) => {
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    const result = await (shared?.run ?? runTask)(name, inputOf());
    // After a failure the turn is never passed on, which ends the proof's other work.
    const next = waiting.shift();
    if (next) next();
    else free++;
    return result;
  };
}
