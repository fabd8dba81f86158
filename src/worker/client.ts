import type { RunTask, Threads } from '../fit/proof/tasks';
import { createPool } from './pool';
import type { WorkerApi } from './worker';

const MOST_WORKERS = 8;

const startWorker = () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

const coreCount = Math.min(globalThis.navigator?.hardwareConcurrency ?? 2, MOST_WORKERS);

/** For fits and proofs, which may queue. */
export const runInPool = createPool<WorkerApi>(Math.max(coreCount, 2), startWorker).run;

/** A pool of its own, as the proofs that wait for these tasks may hold every worker of the other. */
const taskPool = createPool<WorkerApi>(coreCount, startWorker);

export function proofThreads(signal: AbortSignal): Threads {
  const run = (...task: Parameters<RunTask>) => taskPool.run<unknown>((api) => api.runTask(...task), signal);
  return { count: coreCount, run: run as RunTask };
}

/** For what the user is waiting on (reading, exporting, live updates), so that it never queues behind a fit. */
export const runInWorker = createPool<WorkerApi>(2, startWorker).run;
