import { fitLeastSquares } from '../../src/fit/least-squares';
import { fitNsga } from '../../src/fit/nsga/fit-nsga';
import { RECOMMENDED_WINDOW_GRADIENTS } from '../../src/fit/nsga/parameters';
import { fitOptimal } from '../../src/fit/optimal/fit-optimal';
import { proveBound } from '../../src/fit/proof/prove-bound';
import { findPvis } from '../../src/fit/search/find-pvis';
import { curveRoomM } from '../../src/profile/limits';
import { DEFAULT_NSGA_PARAMETERS } from '../../src/project/fit-settings';
import { fitByMilp } from './milp-baseline';

const NSGA_SEEDS = 20;
const DRAG_STEPS = 20;
const DRAG_STEP_M = 0.25;
const DRAG_ROOM_M = 150;

const nsga = (windowGradients) => (job) => (run) => ({
  design: fitNsga(job, { ...DEFAULT_NSGA_PARAMETERS, seed: run + 1, windowGradients }),
});

/** A PVI near the middle, clear of turnouts, is dragged along the track, and each update starts from the one before. */
function liveUpdate(job) {
  const isClear = ({ chainage }) => Math.min(...Object.values(curveRoomM(job.setup.zones, chainage))) > DRAG_ROOM_M;
  const dragged = job.setup.pvis.findIndex((pvi, index, pvis) => index >= pvis.length / 2 && isClear(pvi));
  let design = fitOptimal(job);
  return (run) => {
    const pvis = job.setup.pvis.with(dragged, { chainage: job.setup.pvis[dragged].chainage + (run + 1) * DRAG_STEP_M });
    const movedJob = { ...job, setup: { ...job.setup, pvis } };
    design = fitOptimal(movedJob, { start: design, effort: 'live' });
    return { design, job: movedJob };
  };
}

function proof(job) {
  const incumbent = fitOptimal(job);
  return async () => ({ lowerBoundM: await proveBound(job, incumbent) });
}

/**
 * The benchmark's rows, by the name that `--methods` takes. `prepare` is not timed and returns what
 * is. A method with `runs` gives a different design each time; the others repeat to steady the clock.
 * `movesPvis` marks designs that the bound does not cover.
 */
export const METHODS = {
  idle: { title: 'Node and the survey alone', prepare: () => () => ({}) },
  ls: { title: 'LS', prepare: (job) => () => ({ design: fitLeastSquares(job) }) },
  nsga: { title: 'NSGA', runs: NSGA_SEEDS, prepare: nsga(0) },
  windowed: { title: 'NSGA, windowed', runs: NSGA_SEEDS, prepare: nsga(RECOMMENDED_WINDOW_GRADIENTS) },
  optimal: { title: 'Optimal fit', prepare: (job) => () => ({ design: fitOptimal(job) }) },
  optional: {
    title: 'Optimal fit, optional curves',
    prepare: (job) => () => ({ design: fitOptimal(job, { optionalCurves: true }) }),
  },
  live: { title: 'Live update', runs: DRAG_STEPS, movesPvis: true, prepare: liveUpdate },
  proof: { title: 'Proof', prepare: proof },
  search: {
    title: 'PVI search',
    movesPvis: true,
    prepare: (job) => () => ({ design: findPvis(job, { maxPvis: job.setup.pvis.length }).design }),
  },
  milp: { title: 'HiGHS, one MILP', prepare: (job, budgetSeconds) => () => fitByMilp(job, budgetSeconds) },
};
