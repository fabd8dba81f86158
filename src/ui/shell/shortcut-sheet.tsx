import { phrase } from '../../profile/phrase';
import { Dialog } from '../controls/dialog';
import { formatKeys } from '../controls/keys';
import { useWords } from '../use-words';
import { ACTION_GROUPS } from './action-groups';
import { useDialogs } from './dialogs';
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

export function ShortcutSheet() {
  const words = useWords();
  const groups = [...ACTION_GROUPS, { title: phrase('In a table', '表格内'), actions: TABLE_KEYS }];
  return (
    <Dialog
      title={phrase('Shortcuts', '快捷键')}
      width={1120}
      onClose={() => useDialogs.setState({ showsShortcuts: false })}
    >
      <div className="shortcuts">
        {groups.map(({ title, actions }) => (
          <section key={title.en}>
            <h3>{words(title)}</h3>
            <dl>
              {actions
                .filter(({ keys }) => keys)
                .map(({ label, keys = [] }) => (
                  <div key={label.en}>
                    <dt>{words(label)}</dt>
                    <dd>
                      {keys.map((entry) => (
                        <kbd key={entry}>{formatKeys(entry)}</kbd>
                      ))}
                    </dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
