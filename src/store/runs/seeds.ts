import { phrase } from '../../profile/phrase';
import { assess } from '../../project/assess';
import { readyToFit } from '../../project/fit-edits';
import { runInPool } from '../../worker/client';
import { currentTrack, gestureEnded } from '../document';
import { notifyError } from '../notices';
import { usePreferences } from '../preferences';
import { newRun, settingsFor, takeFit } from './fit';
import { beginActivity, type LastRun, useRuns } from './state';

/** Runs NSGA with `count` seeds from the chosen one up, across the pool, and takes the best. */
export async function runSeeds(count: number): Promise<void> {
  const { nsga } = usePreferences.getState();
  const before = currentTrack();
  const run = newRun(readyToFit(before), settingsFor('nsga'));
  const activity = beginActivity('fitting', phrase(`NSGA, ${count} seeds`, `NSGA，${count} 个种子`), before.id);
  const seeds: LastRun['seeds'] = [];
  const runSeed = async (seed: number) => {
    const settings = { ...run.settings, nsga: { ...nsga, seed } };
    const { vertices, fit } = await runInPool((api) => api.fit(run.job, settings), activity.signal);
    const { totals, feasible } = assess(vertices, run.job);
    seeds.push({ vertices, fit, totalM: totals.total, feasible });
    activity.setFraction(seeds.length / count);
    useRuns.setState({ last: { ...run, seeds: [...seeds] } });
  };
  const settled = await Promise.allSettled(Array.from({ length: count }, (_, index) => runSeed(nsga.seed + index)));
  await gestureEnded();
  activity.end();
  const failure = settled.find((result) => result.status === 'rejected');
  if (failure && !activity.signal.aborted) notifyError(failure.reason);
  const [best] = seeds.toSorted((a, b) => Number(b.feasible) - Number(a.feasible) || a.totalM - b.totalM);
  if (best && activity.isWanted()) takeFit(run, best, before);
}
