import { phrase } from '../../profile/phrase';
import type { Action } from '../action';
import { importFiles, useImportQueue } from './queue';

/** No filter by ending: instruments write text under endings of their own, and files are told by content. */
function pickFiles(use?: 'design'): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => importFiles([...(input.files ?? [])], use));
  input.click();
}

export const importActions = {
  importSurvey: { label: phrase('Import a survey…', '导入测量数据…'), keys: ['Mod+I'], run: () => pickFiles() },
  pasteSurvey: {
    label: phrase('Paste a survey…', '粘贴测量数据…'),
    run: () => useImportQueue.setState({ showsPasteBox: true }),
  },
  importDesign: { label: phrase('Import a design…', '导入设计…'), run: () => pickFiles('design') },
} satisfies Record<string, Action>;
