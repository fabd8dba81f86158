import { FolderOpen } from 'lucide-react';
import { useState } from 'react';
import { phrase } from '../../profile/phrase';
import { useDocument } from '../../store/document';
import { currentLanguage } from '../../store/preferences';
import { openRecent } from '../../store/session';
import { useStorage } from '../../store/storage/status';
import { lazyComponent } from '../controls/lazy-component';
import { Menu, type MenuItem } from '../controls/menu';
import { exampleActions, projectActions } from './actions';
import { formatSavedAt } from './saved-at';
import './project.css';

const ProjectsDialog = lazyComponent(async () => (await import('./projects-dialog')).ProjectsDialog);

const RECENT_IN_MENU = 5;

function recentItems(): MenuItem[] {
  const { recent, openKey } = useStorage.getState();
  const items = recent
    .filter(({ key }) => key !== openKey)
    .slice(0, RECENT_IN_MENU)
    .map((entry) => ({
      label: phrase(entry.name, entry.name),
      detail: formatSavedAt(entry, currentLanguage()),
      run: () => openRecent(entry),
    }));
  return items.length > 0 ? ['separator', { heading: phrase('Recent', '最近的项目') }, ...items] : [];
}

export function ProjectMenu() {
  const name = useDocument((state) => state.finished.name);
  const [isManaging, setManaging] = useState(false);
  const items = (): MenuItem[] => [
    projectActions.openProject,
    projectActions.saveProject,
    projectActions.saveSetup,
    { label: phrase('Rename, and all stored projects…', '重命名及全部已存项目…'), run: () => setManaging(true) },
    ...recentItems(),
    'separator',
    { heading: phrase('Synthetic examples', '示例（合成数据）') },
    ...exampleActions,
  ];
  return (
    <>
      <Menu label={phrase('Project', '项目')} text={name} icon={FolderOpen} items={items} />
      {isManaging && <ProjectsDialog onClose={() => setManaging(false)} />}
    </>
  );
}
