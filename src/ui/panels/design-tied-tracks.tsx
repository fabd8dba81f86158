import { type Phrase, phrase } from '../../profile/phrase';
import type { Track } from '../../project/project';
import { showTrack, useDocument } from '../../store/document';
import { trackStatus } from '../station/track-status';
import { useWords } from '../use-words';

/** Worst first. */
const WARNINGS: Record<'illegal' | 'eased', { className: string; heading: Phrase }> = {
  illegal: { className: 'design-trouble', heading: phrase('Tied, and not legal:', '关联股道不合规：') },
  eased: { className: 'design-reservation', heading: phrase('Tied, with reservations:', '关联股道有保留事项：') },
};

/** The other tracks of a group that are not plainly legal, since this one cannot be built without them. */
export function TiedTrackWarnings({ track }: { track: Track }) {
  const words = useWords();
  const tracks = useDocument(({ finished }) => finished.tracks);
  const others = tracks
    .filter(({ id }) => id !== track.id && track.group?.jobs.some((member) => member.id === id))
    .map((other) => ({ other, status: trackStatus(other) }));
  return Object.entries(WARNINGS).map(([tone, { className, heading }]) => {
    const listed = others.filter(({ status }) => status.tone === tone);
    return (
      listed.length > 0 && (
        <p key={tone} className={className}>
          {words(heading)}
          {listed.map(({ other: { id, name }, status }, place) => (
            <span key={id}>
              {place > 0 ? ', ' : ' '}
              <button type="button" className="design-link" title={words(status.words)} onClick={() => showTrack(id)}>
                {name}
              </button>
            </span>
          ))}
        </p>
      )
    );
  });
}
