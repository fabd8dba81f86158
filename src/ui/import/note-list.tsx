import type { Phrase } from '../../profile/phrase';
import { useWords } from '../use-words';

export function NoteList({ notes, isWarning = false }: { notes: readonly Phrase[]; isWarning?: boolean }) {
  const texts = [...new Set(notes.map(useWords()))];
  if (texts.length === 0) return null;
  return (
    <ul className={`import-notes ${isWarning ? 'import-problem' : ''}`}>
      {texts.map((text) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}
