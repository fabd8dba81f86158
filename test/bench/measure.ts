// Measures one method on one line, in a process of its own, and prints the row as JSON.
import { median } from 'd3-array';
import { checkDesign } from '../../src/profile/check';
import { CASES } from './cases';
import { solversOf } from './checkout';
import { METHODS } from './methods';

/** A repeated method runs until this much time has gone, so that quick ones are timed warm. */
const STEADYING_MS = 2000;
const MOST_REPEATS = 200;

const warm = (times) => (times.length > 1 ? times.slice(1) : times);

function judge({ design, job }) {
  const { feasible, totals, objectiveM } = checkDesign(design, job);
  return { feasible, totalM: totals.total, objectiveM, pviCount: design.length - 2 };
}

async function measure(size, name, budgetSeconds, root) {
  const { job } = await CASES[size].load();
  const { prepare, runs } = METHODS[name];
  const work = prepare(job, await solversOf(root), budgetSeconds);
  // The second run is the first warm one, so it gets the whole budget: a ratio must not set cold against warm.
  const allowedMs = (run) => (runs || run < 2 ? budgetSeconds * 1000 : STEADYING_MS);
  const timesMs = [];
  const cpuTimesMs = [];
  const verdicts = [];
  let first;
  for (let run = 0, spentMs = 0; run < (runs ?? MOST_REPEATS) && spentMs < allowedMs(run); run++) {
    const [startedMs, startedCpu] = [performance.now(), process.cpuUsage()];
    const outcome = await work(run);
    timesMs.push(performance.now() - startedMs);
    const { user, system } = process.cpuUsage(startedCpu);
    cpuTimesMs.push((user + system) / 1000);
    spentMs += timesMs[run];
    first ??= { ...outcome, peakMb: process.resourceUsage().maxRSS / 1024 };
    if (outcome.design && (runs || run === 0)) verdicts.push(judge({ job, ...outcome }));
  }
  return {
    pointCount: job.survey.chainagesM.length,
    givenPviCount: job.setup.pvis.length,
    verdicts,
    lowerBoundM: first.lowerBoundM,
    timedOut: first.timedOut,
    medianMs: median(warm(timesMs)),
    cpuMs: median(warm(cpuTimesMs)),
    firstMs: timesMs[0],
    slowestMs: Math.max(...timesMs),
    peakMb: first.peakMb,
  };
}

const [size, name, budgetSeconds, root] = process.argv.slice(2);
console.log(JSON.stringify(await measure(size, name, Number(budgetSeconds), root)));
