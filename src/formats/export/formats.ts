import { InputError } from '../../profile/input-error';
import { type Phrase, phrase } from '../../profile/phrase';

export const EXPORT_FORMATS = ['csv', 'xlsx', 'landxml', 'ifc', 'dxf', 'svg', 'html', 'project'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const FORMAT_DETAILS: Record<ExportFormat, { ending: string; mediaType: string; name: Phrase }> = {
  csv: { ending: '.csv', mediaType: 'text/csv', name: phrase('Table (CSV)', '表格（CSV）') },
  xlsx: {
    ending: '.xlsx',
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    name: phrase('Workbook (XLSX)', '工作簿（XLSX）'),
  },
  landxml: { ending: '.xml', mediaType: 'application/xml', name: phrase('LandXML 1.2', 'LandXML 1.2') },
  ifc: { ending: '.ifc', mediaType: 'application/x-step', name: phrase('IFC 4.3', 'IFC 4.3') },
  dxf: { ending: '.dxf', mediaType: 'image/vnd.dxf', name: phrase('Long section (DXF)', '纵断面图（DXF）') },
  svg: { ending: '.svg', mediaType: 'image/svg+xml', name: phrase('Long section (SVG)', '纵断面图（SVG）') },
  html: { ending: '.html', mediaType: 'text/html', name: phrase('Review report (HTML)', '审查报告（HTML）') },
  project: { ending: '.gradeline.json', mediaType: 'application/json', name: phrase('Project file', '项目文件') },
};

export function formatOfFileName(name: string): ExportFormat {
  const format = EXPORT_FORMATS.find((known) => name.toLowerCase().endsWith(FORMAT_DETAILS[known].ending));
  if (format) return format;
  const endings = EXPORT_FORMATS.map((known) => FORMAT_DETAILS[known].ending);
  throw new InputError(
    phrase(
      `Cannot tell which format to write to "${name}". End its name with one of ${endings.join(', ')}.`,
      `无法确定“${name}”的格式，文件名应以 ${endings.join('、')} 之一结尾。`,
    ),
  );
}
