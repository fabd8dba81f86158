import { Check, TriangleAlert } from 'lucide-react';
import { phrase } from '../../profile/phrase';
import { formatTotal } from '../../profile/units';
import { useWords } from '../use-words';
import { useAssessment } from './use-assessment';

/** A design's total and whether it is legal, following the pointer. */
export function DesignVerdict({ id }: { id: string }) {
  const words = useWords();
  const assessment = useAssessment(id);
  if (!assessment) return null;
  const count = assessment.violations.length;
  return (
    <span className="design-verdict">
      <span className="design-total" title={words(phrase('Total raising and lowering', '抬落道总量'))}>
        {formatTotal(assessment.totals.total)}
      </span>
      {count === 0 ? (
        <span className="design-legal">
          <Check size={13} aria-hidden />
          {words(phrase('legal', '合规'))}
        </span>
      ) : (
        <span className="design-illegal">
          <TriangleAlert size={12} aria-hidden />
          {words(phrase(`${count} ${count === 1 ? 'violation' : 'violations'}`, `${count} 处超限`))}
        </span>
      )}
    </span>
  );
}
