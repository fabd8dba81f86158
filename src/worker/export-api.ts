import { transfer } from 'comlink';
import type { PaperSize } from '../drawing/paper';
import type { ExportJob } from '../formats/export/export-job';
import type { ExportFormat } from '../formats/export/formats';

/** One sheet of a drawing, with the scales that were chosen for it. */
export interface SheetPreview {
  svg: string;
  /** From 1. */
  number: number;
  sheetCount: number;
  horizontalScale: number;
  verticalScale: number;
}

const loadDrawing = () => import('../formats/export/write-drawing');

export const exportApi = {
  async exportFile(format: ExportFormat, job: ExportJob): Promise<Uint8Array> {
    const bytes = await (await import('../formats/export/export-file')).exportFile(format, job);
    return transfer(bytes, [bytes.buffer]);
  },

  /** The sheet with this number, or the last if there are fewer. */
  async previewSheet(job: ExportJob, wanted: number): Promise<SheetPreview> {
    const { sheetsOf, svgOfSheets } = await loadDrawing();
    const sheets = sheetsOf(job);
    const sheet = sheets[Math.min(wanted, sheets.length) - 1];
    const { number, sheetCount, horizontalScale, verticalScale } = sheet;
    return { svg: svgOfSheets([sheet]), number, sheetCount, horizontalScale, verticalScale };
  },

  /** An SVG for each page. */
  async sheetsToPrint(job: ExportJob): Promise<{ svgs: string[]; paper: PaperSize }> {
    const { sheetsOf, svgOfSheets } = await loadDrawing();
    const sheets = sheetsOf(job);
    return { svgs: sheets.map((sheet) => svgOfSheets([sheet])), paper: sheets[0].layout.paper };
  },
};
