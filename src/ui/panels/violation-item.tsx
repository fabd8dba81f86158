import { memo } from 'react';
import { describeViolation, type Violation } from '../../profile/violation';
import { trackOf, useDocument } from '../../store/document';
import { showViolation } from '../chart/actions';
import { useSentences } from '../use-words';

export const ViolationItem = memo(function ViolationItem(violation: Violation) {
  const stationing = useDocument((state) => trackOf(state).stationing);
  return (
    <li>
      <button type="button" onClick={() => showViolation(violation)}>
        {useSentences()(describeViolation(violation, stationing))}
      </button>
    </li>
  );
});
