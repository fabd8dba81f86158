import { createPool } from './pool';

const MOST_WORKERS = 8;

const startWorker = () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

/** For fits and proofs, which may queue. */
export const runInPool = createPool(
  Math.min(Math.max(globalThis.navigator?.hardwareConcurrency ?? 2, 2), MOST_WORKERS),
  startWorker,
).run;

/** For what the user is waiting on (reading, exporting, live updates), so that it never queues behind a fit. */
export const runInWorker = createPool(2, startWorker).run;
