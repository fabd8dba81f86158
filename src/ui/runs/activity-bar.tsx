import { Square } from 'lucide-react';
import { phrase } from '../../profile/phrase';
import { useRuns } from '../../store/runs/state';
import { Button } from '../controls/button';
import { Progress } from '../controls/progress';
import { useWords } from '../use-words';

export function ActivityBar({ slot }: { slot: 'fitting' | 'proving' }) {
  const words = useWords();
  const activity = useRuns((runs) => runs[slot]);
  if (!activity) return null;
  return (
    <div className="activity" data-activity={slot}>
      <span role="status">{words(activity.label)}</span>
      <Progress label={activity.label} value={activity.fraction} />
      <Button
        icon={Square}
        title={words(phrase('Keeps the best so far', '保留目前最好的结果'))}
        onClick={activity.stop}
      >
        {words(phrase('Stop', '停止'))}
      </Button>
    </div>
  );
}
