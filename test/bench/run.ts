// npm run bench -- [--sizes 2,10,tram,…] [--methods ls,optimal,…] [--budget SECONDS] [--against CHECKOUT]
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { againstTable } from './against';
import { CASES } from './cases';
import { isCheckout } from './checkout';
import { METHODS } from './methods';
import { caseTable } from './tables';
import { GROWING, targetTable } from './targets';

/** A row is given up after this many budgets. */
const PATIENCE = 10;

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function chosen(list, known) {
  const names = list?.split(',') ?? Object.keys(known);
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown !== undefined) refuse(`"${unknown}" is not one of ${Object.keys(known).join(', ')}.`);
  return names;
}

/** In a process of its own, so that no row inherits another's memory or compiled code. */
function runApart(script, size, name, budgetSeconds, ...more) {
  console.error(`${CASES[size].title}: ${METHODS[name].title} (${script})`);
  const path = fileURLToPath(new URL(`./${script}.ts`, import.meta.url));
  const { status, signal, stdout, error } = spawnSync(
    process.execPath,
    ['--import', 'tsx', path, size, name, String(budgetSeconds), ...more],
    { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'], timeout: PATIENCE * budgetSeconds * 1000 },
  );
  if (status === 0) return JSON.parse(stdout);
  return { failure: error?.code === 'ETIMEDOUT' ? `over ${PATIENCE * budgetSeconds} s` : `exit ${status ?? signal}` };
}

const { values } = parseArgs({
  options: {
    sizes: { type: 'string' },
    methods: { type: 'string' },
    budget: { type: 'string', default: '15' },
    against: { type: 'string' },
  },
});
const sizes = chosen(values.sizes, CASES);
const names = chosen(values.methods, METHODS);
const budgetSeconds = Number(values.budget);
if (!(Number.isInteger(budgetSeconds) && budgetSeconds > 0)) refuse('--budget takes a whole number of seconds.');
const { against } = values;
if (against !== undefined && !isCheckout(against))
  refuse(`--against takes a checkout of Gradeline, and "${against}" is none.`);

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, budget ${budgetSeconds} s a row.`);
if (!CASES.real) console.log('Real lines are left out: see docs/public-files.md.');
const rowsBySize = {};
const pairs = [];
console.log();
for (const size of sizes) {
  rowsBySize[size] = {};
  for (const name of names) {
    const here = runApart('measure', size, name, budgetSeconds);
    rowsBySize[size][name] = here;
    // Straight after its twin, so that the machine's speed has had no time to drift.
    if (against === undefined || ['idle', 'milp'].includes(name)) continue;
    pairs.push({ size, name, here, there: runApart('measure', size, name, budgetSeconds, against) });
  }
  console.log(caseTable(size, rowsBySize[size]));
}
for (const { size, name, lines } of GROWING) {
  if (!(sizes.includes(size) && names.includes(name))) continue;
  rowsBySize[size][`${name}-${lines}`] = runApart('growth', size, name, budgetSeconds, lines);
}
if (pairs.length > 0) console.log(againstTable(pairs));
console.log(await targetTable(rowsBySize, pairs));
