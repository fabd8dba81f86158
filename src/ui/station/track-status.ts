import { type Phrase, phrase } from '../../profile/phrase';
import { countRelaxations } from '../../project/design-status';
import { activeDesignOf, type Track } from '../../project/project';
import { isStale } from '../../project/staleness';
import { activeAssessment } from '../chart/navigation';

export interface TrackStatus {
  tone: 'legal' | 'reserved' | 'broken' | 'none';
  words: Phrase;
  totalM?: number;
}

/** A track's verdict in a word or two. Only a design with nothing held back is plainly legal. */
export function trackStatus(track: Track): TrackStatus {
  const [design, assessment] = [activeDesignOf(track), activeAssessment(track)];
  if (track.setup.held === 'survey') return { tone: 'none', words: phrase('as surveyed', '保持现状') };
  if (!design || !assessment) return { tone: 'none', words: phrase('no design', '无方案') };
  const { feasible, violations, relaxations, unjudgedTies, partial, totals } = assessment;
  const count = violations.length;
  const reservations = [
    relaxations.length > 0 && countRelaxations(relaxations.length),
    isStale(design, track) && phrase('stale', '已过期'),
    (unjudgedTies.length > 0 || partial !== null) && phrase('partly judged', '未全部检查'),
  ].filter((words) => words !== false);
  const broken = phrase(`${count} ${count === 1 ? 'violation' : 'violations'}`, `${count} 处超限`);
  return {
    tone: !feasible ? 'broken' : reservations.length > 0 ? 'reserved' : 'legal',
    words: count > 0 ? broken : (reservations[0] ?? phrase('legal', '合规')),
    totalM: totals.total,
  };
}
