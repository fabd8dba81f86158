import { useMemo } from 'react';
import { phrase } from '../../profile/phrase';
import { describeSteepSurvey, steepestOf, steepStretches } from '../../profile/steep-survey';
import { Button } from '../controls/button';
import { useFinishedTrack } from '../shell/use-finished-track';
import { showOnChart } from '../tables/show-on-chart';
import { useWords } from '../use-words';

const WHAT_TO_DO = phrase('Check the levels there, and the maximum gradient.', '请核对该处高程及最大坡度。');

/** Said before any fit, since none can then be legal. */
export function SteepWarning() {
  const words = useWords();
  const { survey, setup, stationing } = useFinishedTrack();
  const stretches = useMemo(() => steepStretches({ survey, setup }), [survey, setup]);
  if (stretches.length === 0 || setup.held) return null;
  const { from, to } = steepestOf(stretches);
  return (
    <div className="stack run-advice" role="status">
      <p className="hint design-reservation">
        {words(describeSteepSurvey(stretches, stationing))} {words(WHAT_TO_DO)}
      </p>
      <Button onClick={() => showOnChart({ kind: 'stretch', from, to })}>
        {words(phrase('Show the place', '显示该处'))}
      </Button>
    </div>
  );
}
