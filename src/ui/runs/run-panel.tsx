import { activeDesignOf } from '../../project/project';
import { useDocument } from '../../store/document';
import { useRuns } from '../../store/runs/state';
import { lazyComponent } from '../controls/lazy-component';
import { finishedTrackOf } from '../shell/use-finished-track';
import { ActivityBar } from './activity-bar';
import { Advice } from './advice';
import { SteepWarning } from './steep-warning';
import './runs.css';

const ConflictList = lazyComponent(async () => (await import('./conflict-list')).ConflictList);
const RunPlot = lazyComponent(async () => (await import('./run-plot')).RunPlot);

/** Progress and Stop while work goes on, and afterwards the next step and the plot that the run left. */
export function RunPanel() {
  const trackId = useDocument((state) => state.trackId);
  const hasConflicts = useDocument((state) => Boolean(activeDesignOf(finishedTrackOf(state))?.fit?.conflicts?.length));
  const run = useRuns((runs) => runs.last);
  return (
    <>
      <ActivityBar slot="fitting" />
      <ActivityBar slot="proving" />
      <SteepWarning />
      {hasConflicts && <ConflictList />}
      <Advice />
      {run?.trackId === trackId && <RunPlot run={run} />}
    </>
  );
}
