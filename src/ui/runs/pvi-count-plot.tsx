import { halvingAlternative } from '../../fit/search/more-pvis';
import { phrase } from '../../profile/phrase';
import { activeDesignOf } from '../../project/project';
import { trackOf, useDocument } from '../../store/document';
import { takeAlternative } from '../../store/runs/fit';
import type { LastRun } from '../../store/runs/state';
import { Button } from '../controls/button';
import { XyPlot } from '../controls/xy-plot';
import { useWords } from '../use-words';
import { judgedPoint, TOTAL_AXIS } from './total-axis';

/** Designs far above the best would flatten the knee that the user is looking for. */
const MOST_TIMES_THE_BEST = 3;

export function PviCountPlot({ run }: { run: LastRun }) {
  const words = useWords();
  const activeLength = useDocument((state) => activeDesignOf(trackOf(state))?.vertices.length);
  const bestM = Math.min(...run.alternatives.map(({ totalM }) => totalM));
  const shown = run.alternatives.filter(({ totalM, feasible }) => feasible || totalM <= bestM * MOST_TIMES_THE_BEST);
  const points = shown.map((design) => {
    const count = design.vertices.length - 2;
    return judgedPoint(count, design, phrase(`${count} PVIs`, `${count} 个变坡点`), count + 2 === activeLength);
  });
  const active = run.alternatives.find(({ vertices }) => vertices.length === activeLength);
  const more = active && halvingAlternative(active, run.alternatives);
  return (
    <>
      {more && (
        <div className="stack">
          <p className="hint">{words(more.advice)}</p>
          <Button onClick={() => takeAlternative(run, more.alternative)}>
            {words(phrase('Take that design', '采用该方案'))}
          </Button>
        </div>
      )}
      <XyPlot
        label={phrase('Total lift against the number of PVIs', '抬落道总量与变坡点数的关系')}
        x={{ label: phrase('PVIs', '变坡点数'), integer: true }}
        y={TOTAL_AXIS}
        height={150}
        series={[
          { id: 'line', kind: 'line', colour: 'var(--border-strong)', points },
          {
            id: 'designs',
            kind: 'points',
            colour: 'var(--accent)',
            points,
            onPick: (at) => takeAlternative(run, shown[at]),
          },
        ]}
      />
      <p className="hint">
        {words(
          phrase('Click a point to take that design. Red ones break a rule.', '点击某点即采用该方案。红点表示不合规。'),
        )}
      </p>
    </>
  );
}
