import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import type { ImportedPlan } from '../imported';
import type { InputFile } from '../input-file';
import { checkFileSize } from '../limits';
import { fileKind } from '../table/file-kind';

/** The plans in a LandXML or IFC file, in file order and metres. Never empty. */
export async function readPlans(file: InputFile): Promise<ImportedPlan[]> {
  checkFileSize(file.name, file.bytes.length);
  const kind = fileKind(file.bytes);
  if (kind === 'xml') return (await import('../landxml/read-landxml')).readLandXmlPlans(file);
  if (kind === 'ifc') return (await import('../ifc/read-ifc')).readIfcPlans(file);
  throw new InputError(
    phrase(
      `${file.name}: it is empty, or is not LandXML or IFC, which a plan is read from.`,
      `${file.name}：文件为空，或不是 LandXML、IFC 文件，无法读取平面线形。`,
    ),
  );
}
