import { useDocument } from '../../store/document';
import { fitLabel } from '../../store/runs/fit';
import { type LastRun, useRuns } from '../../store/runs/state';
import { Section } from '../controls/section';
import { ActivityBar } from './activity-bar';
import { Advice } from './advice';
import { PviCountPlot } from './pvi-count-plot';
import { Replay } from './replay';
import { SeedSpread } from './seed-spread';
import { SteepWarning } from './steep-warning';
import './runs.css';

function plotOf(run: LastRun) {
  if (run.seeds.length > 0) return <SeedSpread run={run} />;
  if (run.alternatives.length > 1) return <PviCountPlot run={run} />;
  const isWorthReplaying = run.improvements.length > 1 && (run.settings.method === 'nsga' || run.settings.search);
  return isWorthReplaying ? <Replay key={run.id} run={run} /> : null;
}

/** Progress and Stop while work goes on, and afterwards the plot that the run left. */
export function RunPanel() {
  const trackId = useDocument((state) => state.trackId);
  const run = useRuns((runs) => runs.last);
  const plot = run?.trackId === trackId && plotOf(run);
  return (
    <>
      <ActivityBar slot="fitting" />
      <ActivityBar slot="proving" />
      <SteepWarning />
      <Advice />
      {plot && <Section title={fitLabel(run.settings)}>{plot}</Section>}
    </>
  );
}
