import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { enumerationOf, numberOf, referenceOf, type StepEntity, type StepFile } from './step-file';
import type { StepValue } from './step-values';

/** A STEP file with the IFC relationships that alignments use. */
export interface IfcModel {
  file: StepFile;
  /** Undefined where the file states no unit of length. */
  metresPerUnit: number | undefined;
  radiansPerUnit: number;
  /** In metres or radians; NaN for an unknown unit. */
  sizeOf(unit: StepEntity): number;
  /** What an object nests, aggregates or positions, in order. */
  partsOf(whole: StepEntity, type: string): StepEntity[];
  parentOf(part: StepEntity): StepEntity | undefined;
  /** The single values of an object's property set, by name. */
  propertiesOf(object: StepEntity, setName: string): Map<string, StepValue>;
}

const SI_PREFIXES = new Map(Object.entries({ KILO: 1e3, HECTO: 1e2, DECA: 10, DECI: 0.1, CENTI: 0.01, MILLI: 0.001 }));
const DEEPEST_CONVERSION = 4;

function sizeOf(file: StepFile, unit: StepEntity | undefined, depth = 0): number {
  if (unit?.type === 'IFCSIUNIT') {
    const prefix = enumerationOf(unit.attributes[2]);
    return prefix === undefined ? 1 : (SI_PREFIXES.get(prefix) ?? NaN);
  }
  const conversion = depth < DEEPEST_CONVERSION ? file.follow(unit?.attributes[3]) : undefined;
  if (!conversion) return NaN;
  const [factor, base] = conversion.attributes;
  return (numberOf(factor) ?? NaN) * sizeOf(file, file.follow(base), depth + 1);
}

function assignedUnit(file: StepFile, kind: string): StepEntity | undefined {
  const assignment = file.follow(file.all('IFCPROJECT')[0]?.attributes[8]) ?? file.all('IFCUNITASSIGNMENT').at(0);
  return file.followAll(assignment?.attributes[0]).find(({ attributes }) => enumerationOf(attributes[1]) === kind);
}

function readLengthUnit(file: StepFile): number | undefined {
  const unit = assignedUnit(file, 'LENGTHUNIT');
  if (!unit) return undefined;
  const metres = sizeOf(file, unit);
  if (metres > 0) return metres;
  throw new InputError(phrase(`the unit of length, #${unit.id}, is unknown.`, `无法识别长度单位 #${unit.id}。`));
}

/** Each relationship's attributes 4 and 5, as pairs of references. */
function relatedPairs(file: StepFile, types: readonly string[]): [StepValue, StepValue][] {
  const members = (value: StepValue) => (Array.isArray(value) ? value : [value]);
  return types
    .flatMap((type) => file.all(type))
    .flatMap(({ attributes }) =>
      members(attributes[4]).flatMap((first) =>
        members(attributes[5]).map((second): [StepValue, StepValue] => [first, second]),
      ),
    );
}

function groupByFirst(pairs: readonly [StepValue, StepValue][]): Map<number | undefined, StepValue[]> {
  const groups = new Map<number | undefined, StepValue[]>();
  for (const [first, second] of pairs) {
    const group = groups.get(referenceOf(first));
    if (group) group.push(second);
    else groups.set(referenceOf(first), [second]);
  }
  return groups;
}

export function ifcModelOf(file: StepFile): IfcModel {
  const wholesAndParts = relatedPairs(file, ['IFCRELNESTS', 'IFCRELAGGREGATES']);
  const parts = groupByFirst([...wholesAndParts, ...relatedPairs(file, ['IFCRELPOSITIONS'])]);
  const parents = groupByFirst(wholesAndParts.map(([whole, part]) => [part, whole]));
  const propertySets = groupByFirst(relatedPairs(file, ['IFCRELDEFINESBYPROPERTIES']));
  const angleUnit = assignedUnit(file, 'PLANEANGLEUNIT');
  return {
    file,
    metresPerUnit: readLengthUnit(file),
    radiansPerUnit: angleUnit ? sizeOf(file, angleUnit) : 1,
    sizeOf: (unit) => sizeOf(file, unit),
    partsOf(whole, type) {
      const found = file.followAll(parts.get(whole.id)).filter((part) => part.type === type);
      return [...new Map(found.map((part) => [part.id, part])).values()];
    },
    parentOf: (part) => file.follow(parents.get(part.id)?.[0]),
    propertiesOf(object, setName) {
      const sets = file.followAll(propertySets.get(object.id)).filter(({ attributes }) => attributes[2] === setName);
      const properties = sets.flatMap(({ attributes }) => file.followAll(attributes[4]));
      return new Map(properties.map(({ attributes }) => [String(attributes[0]), attributes[2]]));
    },
  };
}

/** Of a layout's segments, in order. */
export function designParameters(model: IfcModel, layout: StepEntity): StepEntity[] {
  return model.partsOf(layout, 'IFCALIGNMENTSEGMENT').map(({ id, attributes }) => {
    const parameters = model.file.follow(attributes[7]);
    if (parameters) return parameters;
    throw new InputError(phrase(`#${id} has no DesignParameters.`, `#${id} 缺少 DesignParameters。`));
  });
}
