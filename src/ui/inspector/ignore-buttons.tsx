import { phrase } from '../../profile/phrase';
import type { Track } from '../../project/project';
import { EDIT_LABELS, ignoreRange } from '../chart/edits';
import { Button } from '../controls/button';
import { useWords } from '../use-words';

export function IgnoreButtons({ track, first, last }: { track: Track; first: number; last: number }) {
  const words = useWords();
  const flags = track.survey.ignored.subarray(first, last + 1);
  return (
    <>
      {flags.includes(0) && <Button onClick={() => ignoreRange(first, last, true)}>{words(EDIT_LABELS.ignore)}</Button>}
      {flags.includes(1) && (
        <Button onClick={() => ignoreRange(first, last, false)}>{words(phrase('Count again', '恢复测点'))}</Button>
      )}
    </>
  );
}
