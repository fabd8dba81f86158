import { phrase } from '../../profile/phrase';
import { trackOf, useDocument } from '../../store/document';
import { fitLabel } from '../../store/runs/fit';
import { type LastRun, useRuns } from '../../store/runs/state';
import { Button } from '../controls/button';
import { Section } from '../controls/section';
import { useWords } from '../use-words';
import { fitActions } from './actions';
import { ActivityBar } from './activity-bar';
import { PviCountPlot } from './pvi-count-plot';
import { Replay } from './replay';
import { SeedSpread } from './seed-spread';
import './runs.css';

function plotOf(run: LastRun) {
  if (run.seeds.length > 0) return <SeedSpread run={run} />;
  if (run.alternatives.length > 1) return <PviCountPlot run={run} />;
  const isWorthReplaying = run.improvements.length > 1 && (run.settings.method === 'nsga' || run.settings.search);
  return isWorthReplaying ? <Replay key={run.id} run={run} /> : null;
}

/** Progress and Stop while work goes on, and afterwards the plot that the run left. */
export function RunPanel() {
  const words = useWords();
  const trackId = useDocument((state) => state.trackId);
  const isBare = useDocument((state) => {
    const { setup, designs } = trackOf(state);
    return setup.pvis.length === 0 && !designs.some(({ fit }) => fit?.search);
  });
  const isFitting = useRuns((runs) => runs.fitting !== null);
  const run = useRuns((runs) => runs.last);
  const plot = run?.trackId === trackId && plotOf(run);
  return (
    <>
      <ActivityBar slot="fitting" />
      <ActivityBar slot="proving" />
      {isBare && !isFitting && (
        <div className="stack run-advice">
          <p className="hint">
            {words(
              phrase(
                'This track has no PVIs yet. Check the rules, then let the survey show where they are, or add them on the chart.',
                '本股道还没有变坡点。请先核对规则，再由测量数据自动搜索，或在图上添加。',
              ),
            )}
          </p>
          <Button onClick={() => fitActions.findPvis.run()}>{words(phrase('Find them for me', '自动搜索'))}</Button>
        </div>
      )}
      {plot && <Section title={fitLabel(run.settings)}>{plot}</Section>}
    </>
  );
}
