import { phrase } from '../../profile/phrase';
import type { Action } from '../action';
import { gestureHints } from '../chart/actions';
import { Dialog } from '../controls/dialog';
import { formatKeys } from '../controls/keys';
import { useWords } from '../use-words';
import { ACTION_GROUPS } from './action-groups';
import { useDialogs } from './dialogs';
import { ShortcutGroup } from './shortcut-group';
import './shortcut-sheet.css';

const TABLE_KEYS = [
  { label: phrase('Edit the cell, or just type', '编辑单元格（也可直接输入）'), keys: ['Enter', 'F2'] },
  { label: phrase('Select a range', '选择区域'), keys: ['Shift+ArrowDown', 'Mod+A'] },
  { label: phrase('First or last row', '首行或末行'), keys: ['Mod+ArrowUp', 'Mod+ArrowDown'] },
  { label: phrase('Copy, paste', '复制、粘贴'), keys: ['Mod+C', 'Mod+V'] },
  { label: phrase('Tick or untick', '勾选或取消'), keys: ['Space'] },
  { label: phrase('Empty the cells', '清空单元格'), keys: ['Delete'] },
  { label: phrase('Delete the rows', '删除所选行'), keys: ['Mod+Delete'] },
];

function keyLine({ label, keys }: Pick<Action, 'label' | 'keys'>) {
  return keys?.length ? [{ label, how: keys.map((entry) => <kbd key={entry}>{formatKeys(entry)}</kbd>) }] : [];
}

export function ShortcutSheet() {
  const words = useWords();
  const groups = [...ACTION_GROUPS, { title: phrase('In a table', '表格内'), actions: TABLE_KEYS }];
  const gestures = gestureHints.map(({ gesture, effect }) => ({ label: gesture, how: words(effect) }));
  return (
    <Dialog
      title={phrase('Shortcuts', '快捷键')}
      width={1240}
      onClose={() => useDialogs.setState({ showsShortcuts: false })}
    >
      <div className="shortcuts">
        <ShortcutGroup title={phrase('With the pointer', '鼠标与触控')} lines={gestures} />
        {groups.map(({ title, actions }) => (
          <ShortcutGroup key={title.en} title={title} lines={actions.flatMap(keyLine)} />
        ))}
      </div>
    </Dialog>
  );
}
