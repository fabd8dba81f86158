import { describeViolation, type Violation } from '../../profile/violation';
import type { Track } from '../../project/project';
import { activeAssessment } from '../chart/navigation';
import { useSentences } from '../use-words';

interface SelectionViolationsProps {
  track: Track;
  chainageM: number;
  isOwn: (violation: Violation) => boolean;
}

/** The rules that the selected PVI, grade or point breaks. */
export function SelectionViolations({ track, chainageM, isOwn }: SelectionViolationsProps) {
  const words = useSentences();
  const own = activeAssessment(track)?.violations.filter((found) => found.chainage === chainageM && isOwn(found));
  const messages = new Set(own?.map((violation) => words(describeViolation(violation, track.stationing))));
  return [...messages].map((message) => (
    <p key={message} className="inspector-violation">
      {message}
    </p>
  ));
}
