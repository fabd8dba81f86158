import { phrase } from '../../profile/phrase';
import { editTrack, useDocument } from '../../store/document';
import { useFinishedTrack } from '../shell/use-finished-track';
import { useWords } from '../use-words';
import './tabs.css';

const EDIT = phrase('Edit notes', '编辑备注');
const PLACEHOLDER = phrase('Notes on this track. They go into the review report.', '本股道的备注，将写入审查报告。');

/** Every keystroke is kept at once, so a closed tab loses nothing; a run of them is one undo step. */
function setNotes(notes: string): void {
  const { past, future, trackId } = useDocument.getState();
  const last = past.at(-1);
  const continues = last?.label === EDIT && last.trackId === trackId && future.length === 0;
  editTrack(continues ? null : EDIT, (track) => ({ ...track, notes }));
}

export function NotesTab() {
  const words = useWords();
  return (
    <textarea
      className="notes"
      aria-label={words(phrase('Notes on the track', '股道备注'))}
      placeholder={words(PLACEHOLDER)}
      value={useFinishedTrack().notes}
      onChange={(event) => setNotes(event.target.value)}
    />
  );
}
