import { phrase } from '../../profile/phrase';
import { useStorage } from '../../store/storage/status';
import { useWords } from '../use-words';
import './project.css';

const NOT_SAVED = phrase('Not saved', '未保存');
const STATES = {
  untouched: phrase('Example', '示例'),
  saving: phrase('Saving…', '保存中…'),
  saved: phrase('Saved', '已保存'),
  full: NOT_SAVED,
  unavailable: NOT_SAVED,
};

export function SaveStatus() {
  const words = useWords();
  const state = useStorage((storage) => storage.state);
  const title = phrase('Every edit is stored in this browser, and nowhere else.', '每次编辑都只保存在此浏览器中。');
  return (
    <span className="hint save-status" data-state={state} title={words(title)}>
      {words(STATES[state])}
    </span>
  );
}
