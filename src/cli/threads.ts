import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { UnitThreads } from '../fit/fit-project';
import type { RunTask } from '../fit/proof/tasks';
import { refuse } from '../profile/input-error';
import { createPool, type PooledWorker } from '../worker/pool';
import { numberOption } from './options';
import type { ThreadApi } from './thread';

const MOST_THREADS = 256;

export const threadsOption = () =>
  numberOption('--threads <n>', 'how many cores to use; the result is the same (default: all)');

/** Node's thread, with the events of a browser's worker. */
function startThread(script: URL): PooledWorker {
  const thread = new Worker(script);
  const events = new EventTarget();
  thread.on('message', (data) => events.dispatchEvent(new MessageEvent('message', { data })));
  thread.on('error', ({ message }) => events.dispatchEvent(Object.assign(new Event('error'), { message })));
  return Object.assign(events, {
    postMessage: (message: unknown) => thread.postMessage(message),
    terminate: () => thread.terminate(),
  });
}

/** Threads start only once they are given work, and end with it. `script` is the built `thread.ts`. */
export async function withThreads<Result>(
  count = availableParallelism(),
  work: (threads: UnitThreads) => Promise<Result>,
  script = new URL('./thread.js', import.meta.url),
): Promise<Result> {
  if (!(Number.isInteger(count) && count >= 1 && count <= MOST_THREADS)) {
    refuse(
      `--threads takes a whole number from 1 to ${MOST_THREADS}, not ${count}.`,
      `--threads 须为 1 至 ${MOST_THREADS} 的整数，现为 ${count}。`,
    );
  }
  const started: PooledWorker[] = [];
  const pool = createPool<ThreadApi>(count, () => started[started.push(startThread(script)) - 1]);
  const ended = new AbortController();
  setMaxListeners(0, ended.signal);
  const run = (...task: Parameters<RunTask>) => pool.run<unknown>((api) => api.runTask(...task), ended.signal);
  try {
    return await work({
      count,
      run: run as RunTask,
      runUnit: (...input) => pool.run((api) => api.runUnit(...input), ended.signal),
      examine: (...input) => pool.run((api) => api.examine(...input), ended.signal),
    });
  } finally {
    ended.abort();
    for (const thread of started) thread.terminate();
  }
}
