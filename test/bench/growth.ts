// Times one method on a line and on one ten times as long, and prints the median ratio as JSON.
// The two take turns in one process, because a machine's speed drifts by more than the target's margin.
import { median } from 'd3-array';
import { CASES } from './cases';
import { METHODS } from './methods';

const SHORT_RUNS = 10;
const MOST_ROUNDS = 15;

async function meanMs(work, runs) {
  const startedMs = performance.now();
  for (let run = 0; run < runs; run++) await work(run);
  return (performance.now() - startedMs) / runs;
}

const [size, name, budgetSeconds] = process.argv.slice(2);
const workAt = async (key) => METHODS[name].prepare((await CASES[key].load()).job);
const short = await workAt(String(size / 10));
const long = await workAt(size);

await meanMs(short, SHORT_RUNS);
const ratios = [];
const endMs = performance.now() + budgetSeconds * 1000;
while (ratios.length < MOST_ROUNDS && performance.now() < endMs) {
  ratios.push((await meanMs(long, 1)) / (await meanMs(short, SHORT_RUNS)));
}
console.log(JSON.stringify({ ratio: median(ratios) }));
