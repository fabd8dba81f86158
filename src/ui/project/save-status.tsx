import { TriangleAlert } from 'lucide-react';
import { phrase } from '../../profile/phrase';
import { useStorage } from '../../store/storage/status';
import { Button } from '../controls/button';
import { Popover } from '../controls/popover';
import { useWords } from '../use-words';
import { projectActions } from './actions';
import './project.css';

const NOT_SAVED = phrase('Not saved', '未保存');
const STATES = {
  untouched: phrase('Example', '示例'),
  saving: phrase('Saving…', '保存中…'),
  saved: phrase('Saved', '已保存'),
  full: NOT_SAVED,
  unavailable: NOT_SAVED,
};

const STORED_HERE = phrase('Every edit is stored in this browser, and nowhere else.', '每次编辑都只保存在此浏览器中。');
const MAY_BE_CLEARED = phrase('Browser may clear it', '浏览器可能清除');
const REFUSED = phrase(
  'This browser has not granted lasting storage. It may clear saved projects when space is short, and Safari does after a week unused. Keep a file of work that matters.',
  '此浏览器未授予持久存储。空间不足时它可能清除已保存的项目，Safari 在一周未使用后即会清除。重要的工作请保存为文件。',
);

function EvictionWarning() {
  const words = useWords();
  const { label, run } = projectActions.saveProject;
  const trigger = (
    <Button variant="quiet" className="save-warning" icon={TriangleAlert} title={words(REFUSED)}>
      <span className="menu-label">{words(MAY_BE_CLEARED)}</span>
    </Button>
  );
  return (
    <Popover label={MAY_BE_CLEARED} trigger={trigger}>
      <p>{words(REFUSED)}</p>
      <Button onClick={() => run()}>{words(label)}</Button>
    </Popover>
  );
}

export function SaveStatus() {
  const words = useWords();
  const state = useStorage((storage) => storage.state);
  const isAtRisk = useStorage((storage) => storage.isEvictable && (state === 'saved' || state === 'saving'));
  return (
    <>
      <span className="hint save-status" data-state={state} title={words(STORED_HERE)}>
        {words(STATES[state])}
      </span>
      {isAtRisk && <EvictionWarning />}
    </>
  );
}
