import { drawSheet, planSheets } from '../../drawing/long-section';
import { renderSvg } from '../../drawing/render-svg';
import type { Shape } from '../../drawing/shapes';
import type { Sheet } from '../../drawing/sheet';
import { phrase } from '../../profile/phrase';
import { type ExportJob, exportedDesignOf } from './export-job';

/** Each track's sheets, numbered through. */
export function sheetsOf({ tracks, ...issue }: ExportJob): Sheet[] {
  const subjects = tracks.map((track) => ({ track, design: exportedDesignOf(track) }));
  return planSheets(subjects, issue);
}

function* drawEach(sheets: readonly Sheet[]): Generator<Shape[]> {
  for (const sheet of sheets) yield drawSheet(sheet);
}

export function svgOfSheets(sheets: readonly Sheet[]): string {
  const { projectName, language } = sheets[0].issue;
  const title = phrase(`${projectName}: long section`, `${projectName} 纵断面图`);
  return renderSvg(drawEach(sheets), sheets[0].layout.paper, title[language], language);
}

export function writeSvg(job: ExportJob): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${svgOfSheets(sheetsOf(job))}`;
}

export async function writeDxf(job: ExportJob): Promise<string> {
  const { renderDxf } = await import('../../drawing/render-dxf');
  const sheets = sheetsOf(job);
  return renderDxf(drawEach(sheets), sheets[0].layout.paper);
}
