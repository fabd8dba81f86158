import { atPlace, InputError } from '../../profile/input-error';
import { type Phrase, phrase } from '../../profile/phrase';
import { PLAIN_STATIONING } from '../../profile/stationing';
import { formatTrimmed } from '../../profile/units';
import { designFromSegments, shapeOfSegmentType } from '../design/from-segments';
import { readEach } from '../design/read-each';
import type { Segment } from '../design/segments';
import type { ImportedDesign } from '../imported';
import type { InputFile } from '../input-file';
import { decodeText } from '../table/decode-text';
import { type IfcModel, ifcModelOf } from './ifc-model';
import { readStationing } from './read-stationing';
import { enumerationOf, numberOf, parseStepFile, type StepEntity, textOf } from './step-file';

const SEGMENT_NUMBERS = ['StartDistAlong', 'HorizontalLength', 'StartHeight', 'StartGradient', 'EndGradient'];
const DEEPEST_PLACEMENT = 32;

/** Where an alignment's distances and heights count from. */
interface Origin {
  startM: number;
  heightM: number;
}

function designParameters(model: IfcModel, layout: StepEntity): StepEntity[] {
  return model.partsOf(layout, 'IFCALIGNMENTSEGMENT').map(({ id, attributes }) => {
    const parameters = model.file.follow(attributes[7]);
    if (parameters) return parameters;
    throw new InputError(phrase(`#${id} has no DesignParameters.`, `#${id} 缺少 DesignParameters。`));
  });
}

function readSegment({ attributes }: StepEntity, metresPerUnit: number, origin: Origin): Segment {
  const shape = shapeOfSegmentType(enumerationOf(attributes[8]) ?? '');
  const [distance, length, height, slopeIn, slopeOut] = SEGMENT_NUMBERS.map((name, index) => {
    const value = numberOf(attributes[index + 2]);
    if (value === undefined) throw new InputError(phrase(`${name} is not a number.`, `${name} 不是数字。`));
    return value;
  });
  return {
    shape,
    startM: origin.startM + distance * metresPerUnit,
    lengthM: length * metresPerUnit,
    startElevationM: origin.heightM + height * metresPerUnit,
    slopeIn,
    slopeOut,
    radiusM: Math.abs(numberOf(attributes[7]) ?? 0) * metresPerUnit || null,
  };
}

/** Heights are relative to the alignment's own placement, which may sit on others. */
function placementHeight({ file }: IfcModel, alignment: StepEntity): number {
  let height = 0;
  let placement = file.follow(alignment.attributes[5]);
  for (let depth = 0; placement?.type === 'IFCLOCALPLACEMENT' && depth < DEEPEST_PLACEMENT; depth++) {
    const coordinates = file.follow(file.follow(placement.attributes[1])?.attributes[0])?.attributes[0];
    height += (Array.isArray(coordinates) && numberOf(coordinates[2])) || 0;
    placement = file.follow(placement.attributes[0]);
  }
  return height;
}

function heightNotes(model: IfcModel, placementM: number): Phrase[] {
  const notes: Phrase[] = [];
  if (model.metresPerUnit === undefined) {
    notes.push(phrase('The file states no unit of length; metres are assumed.', '文件未注明长度单位，按米读取。'));
  }
  if (placementM !== 0) {
    const height = formatTrimmed(placementM, 4);
    notes.push(
      phrase(`Levels include the alignment's placement, ${height} m.`, `高程已计入线路的定位高度 ${height} m。`),
    );
  }
  const mapHeight = numberOf(model.file.all('IFCMAPCONVERSION')[0]?.attributes[4]);
  if (mapHeight) {
    notes.push(
      phrase(
        `Levels are the model's own. Its map conversion's OrthogonalHeight, ${mapHeight}, is not added.`,
        `高程取模型自身的数值，未叠加地图转换的 OrthogonalHeight（${mapHeight}）。`,
      ),
    );
  }
  return notes;
}

function readVertical(model: IfcModel, vertical: StepEntity, alignment: StepEntity): ImportedDesign {
  const metresPerUnit = model.metresPerUnit ?? 1;
  // Alignments that share a plan are parts of the one that holds it, and take its stationing.
  const parent = model.parentOf(alignment);
  const family = parent?.type === 'IFCALIGNMENT' ? [alignment, parent] : [alignment];
  const plans = family.flatMap((member) => model.partsOf(member, 'IFCALIGNMENTHORIZONTAL')).slice(0, 1);
  const { startM, equations, notes: stationingNotes } = readStationing(model, [...family, ...plans]);
  const stationing = { ...PLAIN_STATIONING, equations };
  const origin = { startM, heightM: placementHeight(model, alignment) * metresPerUnit };
  const segments = designParameters(model, vertical).map((parameters) =>
    atPlace(`#${parameters.id}`, () => readSegment(parameters, metresPerUnit, origin)),
  );
  const { vertices, notes } = designFromSegments(segments, stationing);
  const planLength = plans
    .flatMap((plan) => designParameters(model, plan))
    .reduce((sum, { attributes }) => sum + (numberOf(attributes[6]) ?? 0), 0);
  const lengthM = planLength * metresPerUnit || vertices[vertices.length - 1].chainage - startM;
  const alignmentName = textOf(alignment.attributes[2]) || `#${alignment.id}`;
  return {
    name: textOf(vertical.attributes[2]) || alignmentName,
    vertices,
    stationing,
    alignment: { name: alignmentName, startM, lengthM },
    notes: [...heightNotes(model, origin.heightM), ...stationingNotes, ...notes],
  };
}

/** Every `IfcAlignmentVertical`, in file order. */
export function readIfcDesigns(input: InputFile): ImportedDesign[] {
  return atPlace(input.name, () => {
    const file = parseStepFile(decodeText(input.bytes).text);
    const verticals = file.all('IFCALIGNMENTVERTICAL');
    if (verticals.length === 0) {
      throw new InputError(
        phrase(
          `it has no IfcAlignmentVertical. Its schema is "${file.schema}"; export the alignment as IFC 4.3.`,
          `其中没有 IfcAlignmentVertical。其模式为“${file.schema}”，请将线路导出为 IFC 4.3。`,
        ),
      );
    }
    const model = ifcModelOf(file);
    return readEach(
      verticals.map((vertical) => ({
        place: `IfcAlignmentVertical #${vertical.id} ${textOf(vertical.attributes[2])}`.trim(),
        read: () => readVertical(model, vertical, model.parentOf(vertical) ?? vertical),
      })),
    );
  });
}
