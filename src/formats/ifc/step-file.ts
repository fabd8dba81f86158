import { atPlace, InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { parseParameters, type StepValue } from './step-values';

export interface StepEntity {
  id: number;
  /** In capitals. */
  type: string;
  attributes: StepValue[];
}

/** An index of a STEP file. An entity's attributes are parsed only when it is asked for. */
export interface StepFile {
  schema: string;
  /** In file order. */
  all(type: string): StepEntity[];
  /** The entity that a reference points to; undefined for any other value. */
  follow(value: StepValue | undefined): StepEntity | undefined;
  /** The entities of a list of references. */
  followAll(value: StepValue | undefined): StepEntity[];
}

const INSTANCE = /^#(\d+)\s*=\s*([A-Za-z]\w*)/;

function cutShort(): InputError {
  return new InputError(
    phrase('the file is cut short: it stops before END-ISO-10303-21.', '文件不完整：未到 END-ISO-10303-21 即结束。'),
  );
}

/** The text between semicolons, which do not count inside strings and comments. */
function* statements(text: string): Generator<string> {
  const marks = /'|\/\*|;/g;
  let start = 0;
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    if (match[0] === ';') {
      yield text.slice(start, match.index).trim();
      start = marks.lastIndex;
      continue;
    }
    const closer = match[0] === "'" ? "'" : '*/';
    const closedAt = text.indexOf(closer, marks.lastIndex);
    if (closedAt < 0) return;
    marks.lastIndex = closedAt + closer.length;
    if (closer === '*/' && text.slice(start, match.index).trim() === '') start = marks.lastIndex;
  }
  yield text.slice(start).trim();
}

function indexEntities(text: string) {
  const sources = new Map<number, string>();
  const idsByType = new Map<string, number[]>();
  let schema = '';
  for (const statement of statements(text)) {
    const instance = INSTANCE.exec(statement);
    if (instance) {
      const [id, type] = [Number(instance[1]), instance[2].toUpperCase()];
      if (sources.has(id)) throw new InputError(phrase(`#${id} is defined twice.`, `#${id} 重复定义。`));
      sources.set(id, statement);
      if (!idsByType.has(type)) idsByType.set(type, []);
      idsByType.get(type)?.push(id);
    } else if (statement.startsWith('FILE_SCHEMA')) schema = /'([^']*)'/.exec(statement)?.[1] ?? '';
    else if (statement.startsWith('END-ISO-10303-21')) return { sources, idsByType, schema };
  }
  throw cutShort();
}

export function parseStepFile(text: string): StepFile {
  const { sources, idsByType, schema } = indexEntities(text);
  const entity = (id: number): StepEntity => {
    const source = sources.get(id) ?? '';
    const instance = INSTANCE.exec(source);
    if (!instance) throw new InputError(phrase(`#${id} is referred to but missing.`, `引用的 #${id} 不存在。`));
    const attributes = atPlace(`#${id}`, () => parseParameters(source.slice(instance[0].length)));
    return { id, type: instance[2].toUpperCase(), attributes };
  };
  const follow: StepFile['follow'] = (value) => {
    const id = referenceOf(value);
    return id === undefined ? undefined : entity(id);
  };
  return {
    schema,
    all: (type) => (idsByType.get(type) ?? []).map(entity),
    follow,
    followAll: (value) => (Array.isArray(value) ? value.flatMap((member) => follow(member) ?? []) : []),
  };
}

export function referenceOf(value: StepValue | undefined): number | undefined {
  return typeof value === 'object' && value !== null && 'ref' in value ? value.ref : undefined;
}

export function enumerationOf(value: StepValue | undefined): string | undefined {
  return typeof value === 'object' && value !== null && 'enumeration' in value ? value.enumeration : undefined;
}

export function numberOf(value: StepValue | undefined): number | undefined {
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

export function textOf(value: StepValue | undefined): string {
  return typeof value === 'string' ? value : '';
}

export function requiredNumber(value: StepValue | undefined, name: string): number {
  const number = numberOf(value);
  if (number === undefined) throw new InputError(phrase(`${name} is not a number.`, `${name} 不是数字。`));
  return number;
}
