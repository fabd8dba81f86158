import { phrase } from '../../profile/phrase';
import { notifyError } from '../../store/notices';
import { useUpdate } from '../../store/offline';
import { openRecent } from '../../store/session';
import { dismissRival } from '../../store/storage/autosave';
import { type Unreadable, useStorage } from '../../store/storage/status';
import type { Action } from '../action';
import { download } from '../download';
import { projectActions } from './actions';
import { Banner } from './banner';

const FAILURES = {
  full: phrase(
    "This browser's storage is full, so your edits are not being saved. Save the project as a file, or delete stored projects.",
    '浏览器存储空间已满，编辑未被保存。请将项目保存为文件，或删除已存项目。',
  ),
  unavailable: phrase(
    "This browser's storage is unavailable, so your edits are not being saved. Save the project as a file before you leave.",
    '浏览器存储不可用，编辑未被保存。离开前请将项目保存为文件。',
  ),
};

const RIVAL = phrase(
  'This project was changed in another tab. Neither tab overwrites the other: edits here are kept as a separate version.',
  '该项目已在另一标签页中修改。两者不会互相覆盖：此处的编辑将另存为一个版本。',
);

function rescueActions(item: Unreadable): Action[] {
  const save = () => item.content().then((text) => download(`${item.name}.json`, text), notifyError);
  const dismiss = () =>
    useStorage.setState(({ unreadable }) => ({ unreadable: unreadable.filter((one) => one !== item) }));
  return [
    { label: phrase('Download it', '下载'), run: save },
    { label: phrase('Dismiss', '知道了'), run: dismiss },
  ];
}

/** Whatever puts the user's work at risk, and a release that is ready. */
export function StorageBanner() {
  const { state, rival, unreadable } = useStorage();
  const applyUpdate = useUpdate((update) => update.apply);
  return (
    <>
      {(state === 'full' || state === 'unavailable') && (
        <Banner message={FAILURES[state]} actions={[projectActions.saveProject]} />
      )}
      {rival && (
        <Banner
          message={RIVAL}
          actions={[
            { label: phrase("Open the other tab's version", '打开另一标签页的版本'), run: () => openRecent(rival) },
            { label: phrase('Keep this one', '继续使用此版本'), run: dismissRival },
          ]}
        />
      )}
      {unreadable.map((item) => (
        <Banner
          key={item.name}
          message={phrase(
            `The stored "${item.name}" cannot be read, and has been kept. ${item.reason.en}`,
            `已存的“${item.name}”无法读取，原数据已保留。${item.reason.zh}`,
          )}
          actions={rescueActions(item)}
        />
      ))}
      {applyUpdate && (state === 'saved' || state === 'untouched') && (
        <Banner
          message={phrase(
            'A new version of Gradeline is ready. Your work is saved.',
            'Gradeline 有新版本。您的工作已保存。',
          )}
          actions={[
            { label: phrase('Reload now', '立即更新'), run: applyUpdate },
            { label: phrase('Later', '稍后'), run: () => useUpdate.setState({ apply: null }) },
          ]}
        />
      )}
    </>
  );
}
