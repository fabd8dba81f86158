import { PAPERS, ROLL_LENGTHS_MM } from '../../drawing/paper';
import { REVISION_FIELDS, TITLE_FIELDS } from '../../drawing/title-fields';
import { InputError } from '../../profile/input-error';
import { LANGUAGES, type Phrase, phrase } from '../../profile/phrase';
import { CSV_TABLES, CURVE_SHAPES, type ExportJob, type ExportOptions } from './export-job';

interface Demand {
  accepts: (value: unknown) => boolean;
  wanted: Phrase;
}

export const LARGEST_SCALE = 10;
export const SMALLEST_SCALE = 1_000_000;

export const oneOf = (choices: readonly string[]): Demand => ({
  accepts: (value) => choices.some((choice) => choice === value),
  wanted: phrase(`one of ${choices.join(', ')}`, `${choices.join('、')} 之一`),
});

const SCALE: Demand = {
  accepts: (value) => typeof value === 'number' && value >= LARGEST_SCALE && value <= SMALLEST_SCALE,
  wanted: phrase(
    `a number from ${LARGEST_SCALE} to ${SMALLEST_SCALE}, such as 2000 for 1:2000`,
    `${LARGEST_SCALE} 至 ${SMALLEST_SCALE} 之间的数，如 1:2000 写作 2000`,
  ),
};

const LENGTH: Demand = {
  accepts: (value) => typeof value === 'number' && value > 0 && Number.isFinite(value),
  wanted: phrase('a number of metres above 0', '大于 0 的米数'),
};

const TEXT: Demand = { accepts: (value) => typeof value === 'string', wanted: phrase('text', '文本') };

const RAMP: Demand = { ...LENGTH, wanted: phrase('a number of per mille above 0', '大于 0 的千分率') };

const ROLL_LENGTH: Demand = {
  accepts: (value) => typeof value === 'number' && value >= ROLL_LENGTHS_MM.least && value <= ROLL_LENGTHS_MM.most,
  wanted: phrase(
    `a number of millimetres from ${ROLL_LENGTHS_MM.least} to ${ROLL_LENGTHS_MM.most}`,
    `${ROLL_LENGTHS_MM.least} 至 ${ROLL_LENGTHS_MM.most} 之间的毫米数`,
  ),
};

const hasOnly = (keys: readonly string[], accepts: Demand['accepts']) => (value: unknown) =>
  typeof value === 'object' &&
  value !== null &&
  Object.entries(value).every(([key, member]) => keys.includes(key) && (member === undefined || accepts(member)));

const WORK: Demand = {
  accepts: hasOnly(['from', 'to'], Number.isFinite),
  wanted: phrase('{ from, to } in metres', '以米计的 { from, to }'),
};

const REVISIONS: Demand = {
  accepts: (value) => Array.isArray(value) && value.every(hasOnly(REVISION_FIELDS, TEXT.accepts)),
  wanted: phrase(
    `a list of { ${REVISION_FIELDS.join(', ')} } as text`,
    `文本 { ${REVISION_FIELDS.join(', ')} } 的列表`,
  ),
};

const OPTION_DEMANDS = new Map<string, Demand>([
  ['curves', oneOf(CURVE_SHAPES)],
  ['table', oneOf(CSV_TABLES)],
  ['intervalM', LENGTH],
  ['maxPassM', LENGTH],
  ['rampPermille', RAMP],
  ['chordM', LENGTH],
  ['work', WORK],
  ['paper', oneOf(PAPERS)],
  ['rollLengthMm', ROLL_LENGTH],
  ['revisions', REVISIONS],
  ['horizontalScale', SCALE],
  ['verticalScale', SCALE],
  ...TITLE_FIELDS.map((field) => [field, TEXT] as const),
] satisfies (readonly [keyof ExportOptions, Demand])[]);

export function demand(name: string, value: unknown, { accepts, wanted }: Demand): void {
  if (accepts(value)) return;
  const given = typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : String(value);
  throw new InputError(
    phrase(`${name} must be ${wanted.en}, not ${given}.`, `${name} 应为：${wanted.zh}；现为 ${given}。`),
  );
}

/** Scripts call the writers without types, so a misspelt option is refused rather than passed over. */
export function validateExport({ tracks, language, options }: ExportJob): void {
  if (tracks.length === 0) throw new InputError(phrase('There is no track to export.', '没有可导出的股道。'));
  demand('language', language, oneOf(LANGUAGES));
  for (const [name, value] of Object.entries(options)) {
    demand('option', name, oneOf([...OPTION_DEMANDS.keys()]));
    const known = OPTION_DEMANDS.get(name);
    if (known && value !== undefined) demand(name, value, known);
  }
}
