import { phrase } from '../../profile/phrase';
import { describeBreaches } from '../../project/design-status';
import { trackOf, useDocument } from '../../store/document';
import { Section } from '../controls/section';
import { useWords } from '../use-words';
import { useAssessment } from './use-assessment';
import { usePaused } from './use-paused';
import { ViolationList } from './violation-list';
import './violations.css';

const NO_DESIGN = phrase('There is no design to check.', '没有可检查的方案。');
const LEGAL = phrase('The design meets every rule.', '该方案满足全部规则。');
const LEGAL_IN_PART = phrase(
  'The design meets every rule on the part of the survey that it covers.',
  '该方案在其覆盖的范围内满足全部规则。',
);

export function ViolationsPanel() {
  const words = useWords();
  const assessment = useAssessment(useDocument((state) => trackOf(state).activeDesignId));
  const listed = usePaused(assessment);
  const count = assessment?.violations.length ?? 0;
  return (
    <Section
      className="violations"
      title={phrase('Violations', '超限')}
      actions={count > 0 && <span className="violation-count">{count}</span>}
    >
      {!assessment && <p className="muted">{words(NO_DESIGN)}</p>}
      {assessment?.feasible && <p className="violation-none">{words(assessment.partial ? LEGAL_IN_PART : LEGAL)}</p>}
      {assessment && count > 0 && <p className="violation-verdict">{words(describeBreaches(assessment.violations))}</p>}
      {listed && count > 0 && <ViolationList violations={listed.violations} />}
    </Section>
  );
}
