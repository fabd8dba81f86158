import type { InputFile } from '../input-file';
import { chooseColumns } from '../pvi-table/choose-columns';
import { sampleOf } from '../pvi-table/sheet-designs';
import { listsKeyPoints } from '../pvi-table/tangent-points';
import { isZdm } from '../pvi-table/zdm';
import { Question } from '../question';
import { fileKind } from '../table/file-kind';
import { findHeader } from '../table/header';
import { markedEncoding } from '../table/marked-encoding';
import { readTables } from '../table/read-tables';
import type { Sheet } from '../table/sheet';
import { refusalOfFormat } from '../unread-formats';
import { isHeadedAsPvis } from './choose-sheets';

/** `json` is a project or a set-up. */
export type FileUse = 'survey' | 'design' | 'json';

/** No table of PVIs is larger, so a large survey is not read twice. */
const LARGEST_PVI_TABLE_BYTES = 300_000;

const textOf = ({ bytes }: InputFile) => new TextDecoder(markedEncoding(bytes)).decode(bytes);

/** Curves that no heading names show in the rows' names or in the values. */
function holdsCurves(sheet: Sheet, separator?: string): boolean {
  const sample = sampleOf(sheet, findHeader(sheet), separator);
  if (sample.isHeaded) return listsKeyPoints(sample.rows);
  return chooseColumns(sample, {}).length === 3;
}

async function holdsOnlyPvis(file: InputFile): Promise<boolean> {
  if (file.bytes.length > LARGEST_PVI_TABLE_BYTES) return false;
  const { sheets, separator } = await readTables(file);
  const filled = sheets.filter(({ rowCount }) => rowCount > 0);
  return (
    filled.length > 0 &&
    filled.every((sheet) => isHeadedAsPvis({ sheet, header: findHeader(sheet) }) || holdsCurves(sheet, separator))
  );
}

/** What a dropped file is likely meant as. One that cannot be read is a survey, whose reader says why. */
export async function likelyUse(file: InputFile): Promise<FileUse> {
  if (refusalOfFormat(file.bytes)) return 'survey';
  if (isZdm(file.bytes)) return 'design';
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
      return (await holdsOnlyPvis(file).catch((error) => error instanceof Question)) ? 'design' : 'survey';
  }
}
