import { InputError } from '../../profile/input-error';
import { type Phrase, phrase } from '../../profile/phrase';
import type { Plan } from '../../profile/plan/plan';
import type { Stationing } from '../../profile/stationing';
import type { SourceAlignment } from '../../project/project';
import type { InputFile } from '../input-file';
import { checkFileSize } from '../limits';
import { fileKind } from '../table/file-kind';

/** An alignment to measure chainages along. A track on it takes its `stationing` and `alignment`. */
export interface ImportedPlan {
  name: string;
  plan: Plan;
  stationing: Stationing;
  alignment: SourceAlignment;
  /** Among the file's alignments, from 1, where some of them could not be read. */
  position?: number;
  notes: Phrase[];
}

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
