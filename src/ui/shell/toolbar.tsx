import { Keyboard } from 'lucide-react';
import { IconButton } from '../controls/icon-button';
import { ExportMenu } from '../export/export-menu';
import { ProjectMenu } from '../project/project-menu';
import { SaveStatus } from '../project/save-status';
import { FitButtons } from '../runs/fit-buttons';
import { SHOW_SHORTCUTS } from './actions';
import { AppearanceMenus } from './appearance-menus';
import { HistoryButtons } from './history-buttons';
import { TrackMenu } from './track-menu';
import './toolbar.css';

export function Toolbar() {
  return (
    <header className="toolbar">
      <h1>Gradeline</h1>
      <ProjectMenu />
      <TrackMenu />
      <span className="toolbar-divider" />
      <ExportMenu />
      <span className="toolbar-divider" />
      <HistoryButtons />
      <SaveStatus />
      <span className="toolbar-space" />
      <FitButtons />
      <span className="toolbar-divider" />
      <AppearanceMenus />
      <IconButton icon={Keyboard} label={SHOW_SHORTCUTS.label} onClick={SHOW_SHORTCUTS.run} />
    </header>
  );
}
