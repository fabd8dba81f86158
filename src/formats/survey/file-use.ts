import type { InputFile } from '../input-file';
import { markedEncoding } from '../table/decode-text';
import { fileKind } from '../table/file-kind';
import { findHeader } from '../table/header';
import { readTables } from '../table/read-tables';
import { isHeadedAsPvis } from './choose-sheets';

/** `json` is a project or a set-up. */
export type FileUse = 'survey' | 'design' | 'json';

/** No table of PVIs is larger, so a large survey is not read twice. */
const LARGEST_PVI_TABLE_BYTES = 300_000;

const textOf = ({ bytes }: InputFile) => new TextDecoder(markedEncoding(bytes)).decode(bytes);

async function holdsOnlyPvis(file: InputFile): Promise<boolean> {
  if (file.bytes.length > LARGEST_PVI_TABLE_BYTES) return false;
  const { sheets } = await readTables(file);
  const tables = sheets.filter(({ rowCount }) => rowCount > 0).map((sheet) => ({ sheet, header: findHeader(sheet) }));
  return tables.length > 0 && tables.every(isHeadedAsPvis);
}

/** What a dropped file is likely meant as. One that cannot be read is a survey, whose reader says why. */
export async function likelyUse(file: InputFile): Promise<FileUse> {
  switch (fileKind(file.bytes)) {
    case 'ifc':
      return 'design';
    case 'xml':
      return /<(?:\w+:)?ProfSurf\b/.test(textOf(file)) ? 'survey' : 'design';
    case 'json': {
      const text = textOf(file);
      return text.includes('"vertices"') && !text.includes('"tracks"') ? 'design' : 'json';
    }
    default:
      return (await holdsOnlyPvis(file).catch(() => false)) ? 'design' : 'survey';
  }
}
