import { create } from 'zustand';
import type { ExportOptions } from '../../formats/export/export-job';

/**
 * Kept until the page closes, and shared with the tamping tab, so that the plan on screen is the one exported. The
 * title block is not among them: it belongs to the project.
 */
export const useExportOptions = create<ExportOptions>(() => ({}));

export function setExportOptions(change: ExportOptions): void {
  useExportOptions.setState(change);
}
