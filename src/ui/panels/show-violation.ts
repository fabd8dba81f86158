import type { RuleId } from '../../profile/rules';
import { nearestIndex } from '../../profile/sorted';
import type { Violation } from '../../profile/violation';
import { activeDesignOf } from '../../project/project';
import { currentTrack } from '../../store/document';
import type { Selection } from '../../store/view';
import { showOnChart } from '../tables/show-on-chart';

/** The rules that are broken at a survey point. */
export const POINT_RULES: readonly RuleId[] = ['raise', 'lower', 'start', 'end'];

function culpritOf({ rule, chainage, from = chainage }: Violation): Selection {
  const track = currentTrack();
  if (POINT_RULES.includes(rule)) {
    const index = nearestIndex(track.survey.chainagesM, chainage);
    return { kind: 'points', first: index, last: index };
  }
  const verticesM = activeDesignOf(track)?.vertices.map((vertex) => vertex.chainage) ?? [];
  return rule === 'gradient' || rule === 'grade-length'
    ? { kind: 'grade', index: nearestIndex(verticesM, from) }
    : { kind: 'vertex', index: nearestIndex(verticesM, chainage) };
}

export function showViolation(violation: Violation): void {
  const { chainage, from = chainage, to = chainage } = violation;
  showOnChart(culpritOf(violation), { from, to });
}
