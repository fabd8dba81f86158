import { formatChainage } from '../../profile/chainage-text';
import type { Conflict } from '../../profile/conflict';
import { phrase } from '../../profile/phrase';
import { surveyExtent } from '../../profile/survey';
import { chooseCure, firstCures as firstCuresOf } from '../../project/cure-edits';
import { activeDesignOf } from '../../project/project';
import { isStale } from '../../project/staleness';
import { currentTrack, trackOf, useDocument } from '../../store/document';
import { applyCures } from '../../store/runs/fit';
import { useRuns } from '../../store/runs/state';
import { reveal } from '../../store/view';
import { Button } from '../controls/button';
import { Section } from '../controls/section';
import { useSentences } from '../use-words';
import './runs.css';

const MOST_LISTED = 100;

/** Why the active fit is not legal, with the changes that would make it so. */
export function ConflictList() {
  const words = useSentences();
  const isBusy = useRuns((runs) => runs.fitting !== null);
  const stationing = useDocument((state) => trackOf(state).stationing);
  const conflicts = useDocument(({ finished, trackId }) => {
    const track = trackOf({ project: finished, trackId });
    const design = activeDesignOf(track);
    return design?.fit?.conflicts && !isStale(design, track) ? design.fit.conflicts : undefined;
  });
  if (!conflicts?.length) return null;

  const firstCures = firstCuresOf([currentTrack()]);
  const placeOf = ({ from, to }: Conflict) =>
    [...new Set([from, to].map((chainageM) => formatChainage(chainageM, stationing, 0)))].join(' – ');
  const cureAll = firstCures.length > 1 && (
    <Button
      disabled={isBusy}
      title={words(
        phrase('Applies the first cure of each conflict and fits again', '采用每处冲突的第一个办法并重新拟合'),
      )}
      onClick={() => applyCures(firstCures)}
    >
      {words(phrase('Cure all', '全部解决'))}
    </Button>
  );
  return (
    <Section title={phrase(`Conflicts (${conflicts.length})`, `冲突（${conflicts.length}）`)} actions={cureAll}>
      <ul className="conflicts">
        {conflicts.slice(0, MOST_LISTED).map((conflict) => (
          <li key={`${conflict.from} ${conflict.cause.en}`} className="conflict">
            <button
              type="button"
              className="conflict-place"
              onClick={() => reveal(conflict, surveyExtent(currentTrack().survey))}
            >
              {placeOf(conflict)}
            </button>
            <strong>
              {words(
                conflict.proven
                  ? phrase('Proven impossible', '已证明无解')
                  : phrase('None found, not proven', '未找到，未证明无解'),
              )}
            </strong>
            <p>{words(conflict.cause)}</p>
            {conflict.cures.map((cure) => (
              <Button
                key={cure.description.en}
                className="conflict-cure"
                disabled={isBusy}
                onClick={() => applyCures([chooseCure(currentTrack(), conflict, cure)])}
              >
                {words(cure.label ?? cure.description)}
              </Button>
            ))}
          </li>
        ))}
      </ul>
      {conflicts.length > MOST_LISTED && (
        <p className="hint">{words(phrase(`The first ${MOST_LISTED} are listed.`, `仅列出前 ${MOST_LISTED} 处。`))}</p>
      )}
    </Section>
  );
}
