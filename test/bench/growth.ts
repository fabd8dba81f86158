// Times one method on long lines and on lines a tenth as long, and prints the ratio as JSON.
// The two take turns in one process, because a machine's speed drifts by more than the target's margin.
import { syntheticCase } from '../support/synthetic';
import { CASES } from './cases';
import { solversOf } from './checkout';
import { METHODS } from './methods';

const SHORT_RUNS = 10;
const MOST_ROUNDS = 15;

const [size, name, budgetSeconds, lines] = process.argv.slice(2);
const solvers = await solversOf();

/** Some lines are harder than others, kilometre for kilometre; fresh ones even that out. */
async function timeMs(lengthKm, seed) {
  const { job } = lines === 'fresh' ? syntheticCase(seed, lengthKm * 1000) : await CASES[lengthKm].load();
  const work = METHODS[name].prepare(job, solvers);
  const startedMs = performance.now();
  await work(0);
  return performance.now() - startedMs;
}

async function meanShortMs(round) {
  let sumMs = 0;
  for (let run = 1; run <= SHORT_RUNS; run++) sumMs += await timeMs(size / 10, round * SHORT_RUNS + run);
  return sumMs / SHORT_RUNS;
}

// Round 0 only warms the code up.
await meanShortMs(0);
let longMs = 0;
let shortMs = 0;
for (let round = 1; round <= MOST_ROUNDS && longMs + SHORT_RUNS * shortMs < budgetSeconds * 1000; round++) {
  longMs += await timeMs(size, round);
  shortMs += await meanShortMs(round);
}
console.log(JSON.stringify({ ratio: longMs / shortMs }));
