import { Flag } from 'lucide-react';
import { phrase } from '../../profile/phrase';
import { useDocument } from '../../store/document';
import { useView } from '../../store/view';
import { spikesOf } from '../chart/scene/spikes';
import { Button } from '../controls/button';
import { showTab } from '../shell/dock-state';
import { finishedTrackOf } from '../shell/use-finished-track';
import { useWords } from '../use-words';
import { showOnChart } from './show-on-chart';

/** Says that the survey has suspect points, whichever tab is open, and steps through them. */
export function SuspectFlag() {
  const words = useWords();
  const survey = useDocument((state) => finishedTrackOf(state).survey);
  const indices = spikesOf(survey).map(({ index }) => index);
  const count = indices.length;
  if (count === 0) return null;

  function showNext() {
    const { selection } = useView.getState();
    const after = selection?.kind === 'points' ? selection.first : -1;
    const index = indices.find((suspect) => suspect > after) ?? indices[0];
    showTab('points');
    showOnChart({ kind: 'points', first: index, last: index });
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
