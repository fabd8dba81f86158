import { phrase } from '../../profile/phrase';
import { lazyComponent } from '../controls/lazy-component';
import { useWords } from '../use-words';
import { keyOfFile, useImportQueue } from './queue';
import { useDropAndPaste } from './use-drop-and-paste';
import './import-host.css';

const SurveyDialog = lazyComponent(async () => (await import('./survey-dialog')).SurveyDialog);
const DesignDialog = lazyComponent(async () => (await import('./design-dialog')).DesignDialog);
const PasteDialog = lazyComponent(async () => (await import('./paste-dialog')).PasteDialog);

const DROP_HERE = phrase('Drop surveys, designs, a set-up or a project', '松开以导入测量数据、方案、设置或项目');

/** Takes drops and pastes, and shows the dialog for whatever waits to be imported. */
export function ImportHost() {
  const words = useWords();
  const isOver = useDropAndPaste();
  const { survey, design, showsPasteBox } = useImportQueue();
  return (
    <>
      {isOver && <div className="import-drop">{words(DROP_HERE)}</div>}
      {showsPasteBox && <PasteDialog />}
      {survey.length > 0 && <SurveyDialog files={survey} />}
      {survey.length === 0 && design.length > 0 && <DesignDialog key={keyOfFile(design[0])} file={design[0]} />}
    </>
  );
}
