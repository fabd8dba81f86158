import { create } from 'zustand';
import { checkFileSize } from '../../formats/limits';
import type { FileUse } from '../../formats/survey/file-use';
import { phrase } from '../../profile/phrase';
import { notifyError } from '../../store/notices';
import { currentLanguage } from '../../store/preferences';
import { openJsonFile } from '../project/actions';

/** Files that wait to be imported. Surveys go first, as set-ups and designs need their track. */
interface ImportQueue extends Record<FileUse, File[]> {
  showsPasteBox: boolean;
}

const EMPTY: ImportQueue = { survey: [], json: [], design: [], showsPasteBox: false };

export const useImportQueue = create<ImportQueue>(() => EMPTY);

export const keyOfFile = ({ name, size, lastModified }: File): string => `${name} ${size} ${lastModified}`;

export const cancelImport = (): void => useImportQueue.setState(EMPTY);

/** Goes on from the surveys to the project and set-up files, and from those to the designs. */
export async function finishSurveys(): Promise<void> {
  const { json, design } = useImportQueue.getState();
  useImportQueue.setState(EMPTY);
  for (const file of json) await openJsonFile(file);
  useImportQueue.setState({ design });
}

function enqueue(files: Record<FileUse, File[]>): Promise<void> | undefined {
  useImportQueue.setState({ ...EMPTY, ...files });
  return files.survey.length === 0 ? finishSurveys() : undefined;
}

/** For a file that was taken for the wrong thing. */
export function moveFile(file: File, to: 'survey' | 'design'): void {
  const { survey, json, design } = useImportQueue.getState();
  const others = (files: File[]) => files.filter((other) => other !== file);
  const files = { survey: others(survey), json, design: others(design) };
  enqueue({ ...files, [to]: [...files[to], file] });
}

export function dropSurvey(file: File): void {
  const { survey, json, design } = useImportQueue.getState();
  enqueue({ survey: survey.filter((other) => other !== file), json, design });
}

export function finishDesign(): void {
  useImportQueue.setState(({ design }) => ({ design: design.slice(1) }));
}

/** Starts importing files, each as what it looks like unless `use` says. */
export async function importFiles(files: readonly File[], use?: 'design'): Promise<void> {
  const sorted: Record<FileUse, File[]> = { survey: [], json: [], design: [] };
  try {
    for (const { name, size } of files) checkFileSize(name, size);
    const { runInWorker } = await import('../../worker/client');
    for (const file of files) sorted[use ?? (await runInWorker((api) => api.likelyUse(file)))].push(file);
    await enqueue(sorted);
  } catch (error) {
    notifyError(error);
  }
}

export function importText(text: string): Promise<void> {
  return importFiles([new File([text], phrase('Pasted', '粘贴的数据')[currentLanguage()])]);
}
