import { memo } from 'react';
import { phrase } from '../../profile/phrase';
import { describeRelaxation, type Relaxation } from '../../profile/relaxation';
import { trackOf, useDocument } from '../../store/document';
import { showViolation } from '../chart/actions';
import { Button } from '../controls/button';
import { showTab } from '../shell/dock-state';
import { useSentences } from '../use-words';

/** The rest are counted, and marked on the chart. */
const MOST_LISTED = 100;

/** Where the design passes the track's own limits, each with the waiver or the zone that allows it. */
export const RelaxationList = memo(function RelaxationList({ relaxations }: { relaxations: readonly Relaxation[] }) {
  const words = useSentences();
  const stationing = useDocument((state) => trackOf(state).stationing);
  const more = relaxations.length - MOST_LISTED;
  return (
    <>
      <ul className="violation-list relaxation-list" aria-label={words(phrase('Relaxations', '放宽'))}>
        {relaxations.slice(0, MOST_LISTED).map((relaxation, place) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: relaxations have no identity but their place
          <li key={place}>
            <button type="button" onClick={() => showViolation(relaxation)}>
              {words(describeRelaxation(relaxation, stationing))}
            </button>
          </li>
        ))}
      </ul>
      {more > 0 && (
        <p className="hint">
          {words(phrase(`${more} more are marked on the chart.`, `另有 ${more} 处已在图中标出。`))}
        </p>
      )}
      {relaxations.some(({ waiver }) => waiver) && (
        <Button onClick={() => showTab('waivers')}>
          {words(phrase('Edit or withdraw waivers', '修改或撤回豁免'))}
        </Button>
      )}
    </>
  );
});
