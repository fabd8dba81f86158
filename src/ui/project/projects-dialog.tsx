import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { editProject, useDocument } from '../../store/document';
import { usePreferences } from '../../store/preferences';
import { forgetRecent, openRecent } from '../../store/session';
import { useStorage } from '../../store/storage/status';
import { Button } from '../controls/button';
import { Dialog } from '../controls/dialog';
import { IconButton } from '../controls/icon-button';
import { TextField } from '../controls/text-field';
import { useWords } from '../use-words';
import { formatSavedAt } from './saved-at';

function rename(text: string): void {
  const name = text.trim();
  if (name === '') throw new InputError(phrase('A name is needed.', '请输入名称。'));
  editProject(phrase('Rename project', '重命名项目'), (project) => ({ ...project, name }));
}

export function ProjectsDialog({ onClose }: { onClose: () => void }) {
  const words = useWords();
  const language = usePreferences((preferences) => preferences.language);
  const name = useDocument((state) => state.finished.name);
  const { recent, openKey } = useStorage();
  // Deleting cannot be undone, so it takes a second click.
  const [doomedKey, setDoomedKey] = useState<string | null>(null);
  return (
    <Dialog title={phrase('Projects', '项目')} width={600} onClose={onClose}>
      <div className="stack projects">
        <TextField label={phrase('Name of this project', '本项目名称')} value={name} onCommit={rename} />
        <h3>{words(phrase('Stored in this browser', '保存在此浏览器中'))}</h3>
        {recent.length === 0 && <p className="hint">{words(phrase('Nothing yet.', '暂无。'))}</p>}
        {recent.map((entry) => (
          <div key={entry.key} className="row stored-project">
            <span className="stored-name">{entry.name}</span>
            <span className="hint">
              {words(phrase(`Tracks: ${entry.trackCount}`, `股道：${entry.trackCount}`))} ·{' '}
              {formatSavedAt(entry, language)}
            </span>
            <Button disabled={entry.key === openKey} onClick={() => openRecent(entry).then(onClose)}>
              {words(phrase('Open', '打开'))}
            </Button>
            {doomedKey === entry.key ? (
              <Button onClick={() => forgetRecent(entry)}>{words(phrase('Delete for good', '永久删除'))}</Button>
            ) : (
              <IconButton
                icon={Trash2}
                label={phrase(`Delete ${entry.name}`, `删除 ${entry.name}`)}
                disabled={entry.key === openKey}
                onClick={() => setDoomedKey(entry.key)}
              />
            )}
          </div>
        ))}
      </div>
    </Dialog>
  );
}
