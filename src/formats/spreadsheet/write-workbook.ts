import { phrase } from '../../profile/phrase';
import { assess } from '../../project/assess';
import { designStatus } from '../../project/design-status';
import type { Track } from '../../project/project';
import { RELEASE } from '../../project/release';
import { type ExportJob, exportedDesignOf } from '../export/export-job';
import { settingTable, violationTable, zoneTable } from './rule-tables';
import { figure, ORIGIN_HEADINGS, type Table } from './table';
import { TRACK_TABLES, type TrackTable } from './track-tables';
import { packWorkbook, sheetName } from './xlsx-package';
import type { Sheet } from './xlsx-sheet';

const SHEET_TABLES: TrackTable[] = [
  ...Object.values(TRACK_TABLES),
  { name: phrase('Violations', '超限'), build: violationTable },
  { name: phrase('Set-up', '参数'), build: settingTable },
  { name: phrase('Zones', '区段'), build: zoneTable },
];

function summaryTable(tracks: readonly Track[]): Table {
  const designs = tracks.map(exportedDesignOf);
  const assessments = tracks.map((track, row) => assess(designs[row].vertices, track));
  const centimetres = (key: 'total' | 'raise' | 'lower') => (row: number) =>
    figure(assessments[row].totals[key] * 100, 1);
  return {
    rowCount: tracks.length,
    columns: [
      { heading: ORIGIN_HEADINGS.track, cell: (row) => tracks[row].name },
      { heading: ORIGIN_HEADINGS.design, cell: (row) => designs[row].name },
      { heading: phrase('Points', '测点数'), cell: (row) => figure(tracks[row].survey.chainagesM.length, 0) },
      { heading: phrase('Total (cm)', '抬落道总量 (cm)'), cell: centimetres('total') },
      { heading: phrase('Raising (cm)', '抬道总量 (cm)'), cell: centimetres('raise') },
      { heading: phrase('Lowering (cm)', '落道总量 (cm)'), cell: centimetres('lower') },
      { heading: ORIGIN_HEADINGS.status, cell: (row) => designStatus(designs[row], tracks[row]).words },
    ],
    breaksRule: (row) => !assessments[row].feasible,
  };
}

/** Every table of every track, each under its design's status. A yard starts with a summary. */
export function writeWorkbook({ projectName, tracks, language, date, options }: ExportJob): Uint8Array {
  const issued = `${date} · Gradeline ${RELEASE}`;
  const isYard = tracks.length > 1;
  const sheets: Sheet[] = [];
  if (isYard) {
    const name = phrase('Summary', '汇总')[language];
    sheets.push({ name, banners: [{ text: `${projectName} · ${issued}` }], table: summaryTable(tracks) });
  }
  for (const track of tracks) {
    const design = exportedDesignOf(track);
    const { sound, words } = designStatus(design, track);
    const banners = [
      { text: `${track.name} · ${design.name} · ${issued}` },
      { text: words[language], warning: !sound },
    ];
    for (const { name, build } of SHEET_TABLES) {
      const table = build(track, options);
      const taken = sheets.map((sheet) => sheet.name);
      if (table.rowCount > 0)
        sheets.push({ name: sheetName(isYard ? track.name : '', name[language], taken), banners, table });
    }
  }
  return packWorkbook(sheets, language);
}
