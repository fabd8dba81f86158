import { expect, it } from 'vitest';
import { thinProgress } from '../../src/worker/thin-progress';

/** A run on a clock of its own, which improves in each of its 1 ms generations up to the 990th. */
function run(sendMs) {
  let clockMs = 0;
  const sent = [];
  const send = (progress) => {
    clockMs += sendMs;
    sent.push(progress);
  };
  const { report, flush } = thinProgress(send, () => clockMs);
  for (let generation = 0; generation < 1000; generation++) {
    clockMs++;
    report({ generation, fraction: generation / 1000, improved: generation <= 990 ? [] : undefined });
  }
  flush();
  return { clockMs, generations: sent.filter(({ improved }) => improved).map(({ generation }) => generation) };
}

it('passes on every improvement where that is cheap', () => {
  expect(run(0.02).generations).toHaveLength(991);
});

it('adds under a tenth to a run whose improvements are dear, and keeps the first and the last', () => {
  const { clockMs, generations } = run(2);
  expect(clockMs).toBeLessThan(1100);
  expect([generations[0], generations.at(-1)]).toEqual([0, 990]);
  expect(generations.filter((generation) => generation > 500).length).toBeGreaterThan(10);
});
