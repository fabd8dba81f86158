import { TITLE_FIELDS } from '../../drawing/title-fields';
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

const OPTION_DEMANDS = new Map<string, Demand>([
  ['curves', oneOf(CURVE_SHAPES)],
  ['table', oneOf(CSV_TABLES)],
  ['intervalM', LENGTH],
  ['horizontalScale', SCALE],
  ['verticalScale', SCALE],
  ...TITLE_FIELDS.map((field) => [field, TEXT] as const),
] satisfies (readonly [keyof ExportOptions, Demand])[]);

export function demand(name: string, value: unknown, { accepts, wanted }: Demand): void {
  if (accepts(value)) return;
  const given = typeof value === 'string' ? `"${value}"` : String(value);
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
