import { useDocument } from '../../store/document';
import { fitLabel } from '../../store/runs/fit';
import { type LastRun, useRuns } from '../../store/runs/state';
import { lazyComponent } from '../controls/lazy-component';
import { Section } from '../controls/section';
import { ActivityBar } from './activity-bar';
import { Advice } from './advice';
import { ConflictList } from './conflict-list';
import { SteepWarning } from './steep-warning';
import './runs.css';

const PviCountPlot = lazyComponent(async () => (await import('./pvi-count-plot')).PviCountPlot);
const Replay = lazyComponent(async () => (await import('./replay')).Replay);
const SeedSpread = lazyComponent(async () => (await import('./seed-spread')).SeedSpread);

function plotOf(run: LastRun) {
  if (run.seeds.length > 0) return <SeedSpread run={run} />;
  if (run.alternatives.length > 1) return <PviCountPlot run={run} />;
  const isWorthReplaying = run.improvements.length > 1 && (run.settings.method === 'nsga' || run.settings.search);
  return isWorthReplaying ? <Replay key={run.id} run={run} /> : null;
}

/** Progress and Stop while work goes on, and afterwards the next step and the plot that the run left. */
export function RunPanel() {
  const trackId = useDocument((state) => state.trackId);
  const run = useRuns((runs) => runs.last);
  const plot = run?.trackId === trackId && plotOf(run);
  return (
    <>
      <ActivityBar slot="fitting" />
      <ActivityBar slot="proving" />
      <SteepWarning />
      <ConflictList />
      <Advice />
      {plot && <Section title={fitLabel(run.settings)}>{plot}</Section>}
    </>
  );
}
