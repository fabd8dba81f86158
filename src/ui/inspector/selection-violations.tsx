import type { Phrase } from '../../profile/phrase';
import { describeRelaxation } from '../../profile/relaxation';
import { describeViolation, type Violation } from '../../profile/violation';
import type { Track } from '../../project/project';
import { activeAssessment } from '../chart/navigation';
import { useSentences } from '../use-words';

interface SelectionViolationsProps {
  track: Track;
  chainageM: number;
  isOwn: (violation: Violation) => boolean;
}

/** The rules that the selection breaks, and those that it keeps only through a waiver or a looser zone. */
export function SelectionViolations({ track, chainageM, isOwn }: SelectionViolationsProps) {
  const words = useSentences();
  const { violations = [], relaxations = [] } = activeAssessment(track) ?? {};
  const isHere = (found: Violation) => found.chainage === chainageM && isOwn(found);
  const list = (className: string, messages: Phrase[]) =>
    [...new Set(messages.map(words))].map((message) => (
      <p key={message} className={className}>
        {message}
      </p>
    ));
  return (
    <>
      {list(
        'inspector-violation',
        violations.filter(isHere).map((one) => describeViolation(one, track.stationing)),
      )}
      {list(
        'inspector-warning',
        relaxations.filter(isHere).map((one) => describeRelaxation(one, track.stationing)),
      )}
    </>
  );
}
