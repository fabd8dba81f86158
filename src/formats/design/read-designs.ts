import { atPlace } from '../../profile/input-error';
import type { Stationing } from '../../profile/stationing';
import type { ImportedDesign } from '../imported';
import type { InputFile } from '../input-file';
import { decodeMarkedText } from './marked-text';

export { selectProfile } from './select-profile';

export interface DesignOptions {
  /** The track's, for the written chainages in a table. */
  stationing?: Stationing;
}

const HEAD_BYTES = 4096;

function formatOf({ bytes }: InputFile): 'landxml' | 'ifc' | 'json' | 'table' {
  const head = decodeMarkedText(bytes.subarray(0, HEAD_BYTES));
  if (/^(?:\/\*.*?\*\/\s*)?ISO-10303-21/s.test(head)) return 'ifc';
  if (/^(?:\{|\[\s*[{\]])/.test(head)) return 'json';
  // Spreadsheets are also saved as XML and as HTML.
  return head.startsWith('<') && !/<(?:html|table|(?:\w+:)?Workbook)\b/i.test(head) ? 'landxml' : 'table';
}

/** The designs in a file of any format, told by its content, in file order and continuous metres. */
export async function readDesigns(file: InputFile, _options: DesignOptions = {}): Promise<ImportedDesign[]> {
  const name = file.name.replace(/^.*[\\/]/, '').replace(/\.\w+$/, '');
  switch (atPlace(file.name, () => formatOf(file))) {
    case 'landxml':
      return (await import('../landxml/read-landxml')).readLandXmlDesigns(file);
    case 'ifc':
      return (await import('../ifc/read-ifc')).readIfcDesigns(file);
    default:
      return (await import('./read-json-designs')).readJsonDesigns(file, name);
  }
}
