import { type Phrase, phrase } from '../../profile/phrase';
import type { Track } from '../../project/project';
import type { ExportOptions } from '../export/export-job';
import { comparisonTable } from './comparison-table';
import { liftTable } from './lift-table';
import { marginTable } from './rule-tables';
import { settingOutTable } from './setting-out-table';
import type { Table } from './table';
import { vertexTable } from './vertex-table';

export interface TrackTable {
  name: Phrase;
  build: (track: Track, options: ExportOptions) => Table;
}

/** The tables that a CSV can hold, in the order of a workbook's sheets. */
export const TRACK_TABLES: Record<NonNullable<ExportOptions['table']>, TrackTable> = {
  lifts: { name: phrase('Lifts', '抬落道量'), build: liftTable },
  pvis: { name: phrase('PVIs', '变坡点'), build: vertexTable },
  'setting-out': { name: phrase('Setting out', '放样'), build: settingOutTable },
  comparison: { name: phrase('Comparison', '方案比较'), build: comparisonTable },
  rules: { name: phrase('Rules', '规则'), build: marginTable },
};
