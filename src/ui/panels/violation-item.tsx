import { memo } from 'react';
import { describeViolation, type Violation } from '../../profile/violation';
import { trackOf, useDocument } from '../../store/document';
import { showOnChart } from '../tables/show-on-chart';
import { useWords } from '../use-words';

function show({ chainage, from = chainage, to = chainage }: Violation): void {
  showOnChart({ kind: 'stretch', from, to }, { from, to });
}

export const ViolationItem = memo(function ViolationItem(violation: Violation) {
  const stationing = useDocument((state) => trackOf(state).stationing);
  return (
    <li>
      <button type="button" onClick={() => show(violation)}>
        {useWords()(describeViolation(violation, stationing))}
      </button>
    </li>
  );
});
