import { Flag } from 'lucide-react';
import { phrase } from '../../profile/phrase';
import { useDocument } from '../../store/document';
import { useView } from '../../store/view';
import { Button } from '../controls/button';
import { showTab } from '../shell/dock-state';
import { finishedTrackOf } from '../shell/use-finished-track';
import { useWords } from '../use-words';
import { showOnChart } from './show-on-chart';
import { suspectsOf } from './suspects';

/** Says that the survey has suspect points, whichever tab is open, and steps through them. */
export function SuspectFlag() {
  const words = useWords();
  const survey = useDocument((state) => finishedTrackOf(state).survey);
  const indices = [...suspectsOf(survey).keys()];
  const count = indices.length;
  if (count === 0) return null;

  function showNext() {
    const { selection } = useView.getState();
    const after = selection?.kind === 'points' ? selection.first : -1;
    const index = indices.find((suspect) => suspect > after) ?? indices[0];
    const chainageM = survey.chainagesM[index];
    showTab('points');
    showOnChart({ kind: 'points', first: index, last: index }, { from: chainageM, to: chainageM });
  }

  return (
    <Button
      variant="quiet"
      className="suspect-flag"
      icon={Flag}
      title={words(
        phrase('Show the next one. They count until you ignore them.', '查看下一个。忽略之前它们仍参与计算。'),
      )}
      onClick={showNext}
    >
      {words(phrase(`${count} suspect ${count === 1 ? 'point' : 'points'}`, `${count} 个可疑测点`))}
    </Button>
  );
}
