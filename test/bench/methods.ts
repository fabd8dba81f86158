import { problemOf } from '../../src/fit/problem/problem';
import { fitByMilp } from './milp-baseline';

const NSGA_SEEDS = 20;
const DRAG_STEPS = 20;
const DRAG_STEP_M = 0.25;
const DRAG_ROOM_M = 150;

const nsga = (isWindowed) => (job, solvers) => (run) => {
  const windowGradients = isWindowed ? solvers.RECOMMENDED_WINDOW_GRADIENTS : 0;
  return { design: solvers.fitNsga(job, { ...solvers.DEFAULT_NSGA_PARAMETERS, seed: run + 1, windowGradients }) };
};

/** A PVI near the middle, clear of turnouts, is dragged along the track, and each update starts from the one before. */
function liveUpdate(job, { fitOptimal }) {
  const { roomAt } = problemOf(job);
  const isClear = ({ chainage }) => Math.min(...Object.values(roomAt(chainage))) > DRAG_ROOM_M;
  const dragged = job.setup.pvis.findIndex((pvi, index, pvis) => index >= pvis.length / 2 && isClear(pvi));
  let design = fitOptimal(job);
  return (run) => {
    const movedM = (run + 1) * DRAG_STEP_M;
    const pvis = job.setup.pvis.map((pvi, index) => (index === dragged ? { chainage: pvi.chainage + movedM } : pvi));
    const movedJob = { ...job, setup: { ...job.setup, pvis } };
    design = fitOptimal(movedJob, { start: design, effort: 'live' });
    return { design, job: movedJob };
  };
}

function proof(job, { fitOptimal, proveBound }) {
  const guide = fitOptimal(job);
  return async (_run, threads) => ({ lowerBoundM: await proveBound(job, guide, { threads }) });
}

/** The threads start afresh in each run, as they do for the command. */
function proofOnAllCores(job, solvers) {
  const prove = proof(job, solvers);
  return (run) => solvers.onAllCores((threads) => prove(run, threads));
}

/**
 * The benchmark's rows, by the name that `--methods` takes. `prepare` takes a checkout's solvers, is not timed and returns what
 * is. A method with `runs` gives a different design each time; the others repeat to steady the clock.
 * `movesPvis` marks designs that the bound does not cover.
 */
export const METHODS = {
  idle: { title: 'Node and the survey alone', prepare: () => () => ({}) },
  ls: {
    title: 'LS',
    prepare:
      (job, { fitLeastSquares }) =>
      () => ({ design: fitLeastSquares(job) }),
  },
  nsga: { title: 'NSGA', runs: NSGA_SEEDS, prepare: nsga(false) },
  windowed: { title: 'NSGA, windowed', runs: NSGA_SEEDS, prepare: nsga(true) },
  optimal: {
    title: 'Optimal fit',
    prepare:
      (job, { fitOptimal }) =>
      () => ({ design: fitOptimal(job) }),
  },
  optional: {
    title: 'Optimal fit, optional curves',
    prepare:
      (job, { fitOptimal }) =>
      () => ({ design: fitOptimal(job, { optionalCurves: true }) }),
  },
  live: { title: 'Live update', runs: DRAG_STEPS, movesPvis: true, prepare: liveUpdate },
  proof: { title: 'Proof', prepare: proof },
  cores: { title: 'Proof, on every core', prepare: proofOnAllCores },
  search: {
    title: 'PVI search',
    movesPvis: true,
    prepare:
      (job, { findPvis }) =>
      () => ({ design: findPvis(job, { maxPvis: job.setup.pvis.length }).design }),
  },
  milp: { title: 'HiGHS, one MILP', prepare: (job, _solvers, budgetSeconds) => () => fitByMilp(job, budgetSeconds) },
};
