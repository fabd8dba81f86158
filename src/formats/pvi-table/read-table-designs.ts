import { atPlace } from '../../profile/input-error';
import type { Stationing } from '../../profile/stationing';
import { readEach } from '../design/read-each';
import type { ImportedDesign } from '../imported';
import type { InputFile } from '../input-file';
import { readTables } from '../table/read-tables';
import { sheetDesigns } from './sheet-designs';

/** Every table of PVIs or segments in a text file or workbook; none if it has only other tables. */
export async function readTableDesigns(
  file: InputFile,
  name: string,
  stationing: Stationing,
): Promise<ImportedDesign[]> {
  const { sheets } = await readTables(file);
  return atPlace(file.name, () => {
    const tables = sheets.map((sheet) => sheetDesigns(sheet, stationing)).filter(({ length }) => length > 0);
    const designs = readEach(tables.flat());
    // A file's only table is better known by the file's name than as "Sheet1".
    const sheetNames = new Set(sheets.map((sheet) => sheet.name));
    return designs.map((design) => (tables.length === 1 && sheetNames.has(design.name) ? { ...design, name } : design));
  });
}
