import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import type { Notation } from '../../profile/stationing';
import { choicesOf, Question } from '../question';
import { type DecimalMark, looseNumber, namesPicket, plainText, splitUnit } from '../table/numbers';
import { excerpt } from '../table/sheet';
import { type LengthUnit, unitNamed } from '../table/units';
import { foldWords } from '../table/vocabulary';
import { type Block, levelColumnsOf } from './block';
import { type Column, describeColumn } from './columns';
import { decimalMarks } from './decimal-marks';
import { addNote, type Context, recordGuesses } from './findings';
import { UNIT_LABELS } from './labels';
import { type ChainageUnit, LEVEL_UNITS, type LevelUnit } from './options';
import { parseMiles, parsePlus, splitLabel } from './station-text';
import { spreadOf, usualSpacing } from './statistics';
import { writtenNotation } from './written-stations';

/** How a block's figures become metres. */
export interface Scales {
  markOf: (column: Column) => DecimalMark;
  chainageUnit: ChainageUnit;
  /** What the number before a plus counts, in `chainageUnit`; undefined where chainages have no plus. */
  plusBlock?: 100 | 1000;
  levelUnitOf: (column: Column) => LevelUnit;
  notation: Notation;
}

/** No railway is as steep over its whole length, or as high. */
const STEEPEST_SLOPE = 0.08;
const HIGHEST_LEVEL = 9000;

const isFeet = (unit: string | undefined) => unit === 'ft' || unit === 'us-ft';
const asLevelUnit = (unit: string | undefined) => LEVEL_UNITS.find((own) => own === unit);

function statedUnit(column: Column | undefined): LengthUnit | undefined {
  return column?.unit ?? column?.cells.map((cell) => splitUnit(cell).unit).find(Boolean);
}

/** From a title such as "Units: feet" or "单位：mm". */
function unitInTitles(titles: readonly string[]): LengthUnit | undefined {
  const stated = titles.map((title) =>
    /(?:\bunits?|einheit|unites?|单位|(?:levels|elevations|heights) in) ?(?:in )?(\S+)/.exec(foldWords(title)),
  );
  return stated.map((match) => unitNamed(match?.[1] ?? '')).find(Boolean);
}

function askChainageUnit(column: Column, units: ChainageUnit[]): never {
  const example = excerpt(column.cells[1] ?? column.cells[0]);
  throw new Question(
    phrase(`in which unit are chainages such as "${example}"?`, `“${example}”这样的里程用的是什么单位？`),
    'chainageUnit',
    choicesOf(UNIT_LABELS, units),
  );
}

function refuseBarePickets(column: Column): never {
  const name = describeColumn(column);
  throw new Question(
    phrase(
      `column ${name} may count pickets of 100 m. If so, write each with its metres in one cell, as ПК10+20. Otherwise, in which unit is it?`,
      `${name} 列可能是以 100 m 计的桩号。若是，请连同米数写在同一单元格中，如 ПК10+20；否则，其单位是什么？`,
    ),
    'chainageUnit',
    choicesOf(UNIT_LABELS, ['m', 'km']),
  );
}

/** Plain numbers are metres unless the heading, or a track that would be absurdly steep or short, says otherwise. */
function unitOfNumbers(block: Block, column: Column, mark: DecimalMark, context: Context): ChainageUnit | undefined {
  const values = column.cells.map((cell) => looseNumber(splitLabel(cell).figure, mark)).filter(Number.isFinite);
  const [spacing, length] = [usualSpacing(values), spreadOf(values)];
  const name = foldWords(column.text);
  if (/\bm(?:iles?)? (?:and )?ch(?:ains?)?\b/.test(name)) return 'miles-chains';
  const stated = statedUnit(column);
  // "km" also heads chainages in metres.
  if (stated === 'km' && spacing >= 5) return name === 'km' ? 'm' : askChainageUnit(column, ['km', 'm']);
  if (!stated && namesPicket(column.text) && spacing <= 1) refuseBarePickets(column);
  if (stated || !(spacing < 1)) return stated;
  const [level] = levelColumnsOf(block);
  const isShort = spacing <= 0.1 && length < 20 && values.length > 2;
  const isNamed =
    /\b(?:pk|kp|mp|milepost)\b|kilomet|公里/.test(name) || /^(?:k|pk)/i.test(splitLabel(column.cells[0]).label);
  const isSteep = !['mm', 'cm'].includes(level.unit ?? '') && spreadOf(level.values) / length > STEEPEST_SLOPE;
  if (!isShort && !isNamed && !isSteep) return undefined;
  if (/mile|\bmp\b/.test(name) || isFeet(level.unit)) return askChainageUnit(column, ['km', 'mi', 'miles-chains', 'm']);
  addNote(context, phrase('The chainages are taken as kilometres.', '里程按千米读取。'));
  return 'km';
}

/** Under a heading of pickets, `10+020` still counts kilometres. */
function countsPickets({ text, cells }: Column): boolean {
  const pluses = cells.flatMap((cell) => parsePlus(cell) ?? []);
  return (
    pluses.some(({ prefix }) => namesPicket(prefix)) || (namesPicket(text) && pluses.every(({ digits }) => digits <= 2))
  );
}

function placeScale(
  block: Block,
  mark: (column: Column) => DecimalMark,
  levelUnit: string | undefined,
  context: Context,
) {
  const given = context.options.chainageUnit;
  const { chainage, kilometre } = block;
  if (!chainage) return { unit: given ?? statedUnit(block.easting) };
  if (kilometre) return { unit: given ?? (kilometre.unit === 'mi' ? (chainage.unit ?? 'ch') : 'm') };
  if (chainage.cells.some((cell) => !Number.isNaN(parseMiles(cell)))) return { unit: given ?? 'miles-chains' };
  const pluses = [...(block.chainagesBefore ?? []), ...chainage.cells].flatMap((cell) => parsePlus(cell) ?? []);
  if (!pluses.some(({ blocks }) => blocks !== undefined)) {
    return { unit: given ?? unitOfNumbers(block, chainage, mark(chainage), context) };
  }
  if (countsPickets(chainage)) return { unit: 'm' as const, plusBlock: 100 as const };
  const stated = given ?? chainage.unit;
  if (pluses.some(({ prefix, digits }) => digits > 2 || /k/i.test(prefix))) {
    return { unit: isFeet(stated) ? stated : ('m' as const), plusBlock: 1000 as const };
  }
  if (!stated && levelUnit && !isFeet(levelUnit)) askChainageUnit(chainage, ['ft', 'us-ft', 'm']);
  const unit = stated === 'km' ? 'm' : (stated ?? asLevelUnit(levelUnit) ?? 'ft');
  return { unit, plusBlock: stated === 'km' ? (1000 as const) : (100 as const) };
}

/** How a column of chainages in this unit is written. */
function notationOf(block: Block, unit: ChainageUnit): Notation {
  const { chainage, kilometre, prefix } = block;
  if (isFeet(unit)) return { style: unit === 'ft' ? 'feet-plus' : 'us-feet-plus', prefix: '' };
  if (['mi', 'ch', 'yd', 'miles-chains'].includes(unit)) return { style: 'miles-chains', prefix: '' };
  if (chainage && countsPickets(chainage)) return { style: 'metres', prefix: '' };
  const plus = chainage?.cells.map(parsePlus).find((station) => station?.blocks !== undefined);
  const letters =
    plus?.prefix || (prefix ? plainText(String(prefix.cells[0])) : splitLabel(kilometre?.cells[0] ?? '').label);
  if (letters || kilometre || (plus && plus.digits > 2)) return { style: 'km-plus', prefix: letters };
  return { style: unit === 'km' ? 'kilometres' : 'metres', prefix: '' };
}

function unstatedLevelUnit(level: Column, chainageUnit: ChainageUnit, context: Context): LevelUnit {
  if (isFeet(chainageUnit)) {
    addNote(context, phrase('The levels are taken as feet, like the chainages.', '高程与里程一样按英尺读取。'));
    return chainageUnit;
  }
  if (level.values.length === 0 || level.values.some((value) => Math.abs(value) < HIGHEST_LEVEL)) return 'm';
  const example = excerpt(level.cells[0]);
  throw new Question(
    phrase(
      `levels such as "${example}" are too high for metres. In which unit are they?`,
      `“${example}”这样的高程按米计过高，其单位是什么？`,
    ),
    'levelUnit',
    choicesOf(UNIT_LABELS, ['mm', 'cm', 'ft', 'm']),
  );
}

const PART_OF_UNIT = /(?<![\d.,])(?:0[.,]0*1|1\/10+)\s*(?:[cm]?m\b|[毫厘]?米)/i;
const HECTOMETRES = /^(?:hm|he[ck]tomet\w*|百米[标数]?)$/;

/** In "Level (0.1 mm)" the fraction may be the precision or the unit. */
function refusePartOfUnit(levels: readonly Column[]): void {
  const doubtful = levels.find(
    ({ text, unit, values }) => PART_OF_UNIT.test(text) && (unit !== 'm' || values.every(Number.isInteger)),
  );
  if (!doubtful) return;
  const name = describeColumn(doubtful);
  throw new Question(
    phrase(
      `column ${name} names a fraction of a unit. If that is its precision, in which unit are the levels? If they count such fractions, convert them first.`,
      `${name} 列的表头含有单位的分数。若指精度，高程的单位是什么？若高程以该分数为单位，请先换算。`,
    ),
    'levelUnit',
    choicesOf(UNIT_LABELS, ['m', 'cm', 'mm']),
  );
}

/** Without its hectometres a chainage in three columns would still look like one. */
function refuseHectometres({ columns, chainage }: Block): void {
  const hectometres = columns.find(
    ({ text, isNumeric, values }) =>
      isNumeric && HECTOMETRES.test(foldWords(text)) && values.every((value) => Number.isInteger(value) && value < 10),
  );
  const isWhole = chainage?.hasStations || chainage?.values.some((value) => value >= 100 && chainage.unit !== 'km');
  if (!hectometres || isWhole) return;
  const name = describeColumn(hectometres);
  throw new InputError(
    phrase(
      `column ${name} holds hectometres, which cannot be read apart. Add them to the metres, so that the chainage is in one column or two.`,
      `${name} 列是百米标，无法单独读取。请并入米数，使里程只占一列或两列。`,
    ),
  );
}

export function findScales(block: Block, titles: readonly string[], context: Context): Scales {
  const { options } = context;
  const markOf = decimalMarks(block, context);
  const levels = levelColumnsOf(block);
  if (options.levelUnit === undefined) refusePartOfUnit(levels);
  if (options.chainageColumn === undefined) refuseHectometres(block);
  const titled = unitInTitles(titles);
  // A title's millimetres may be those of the lifts; levels in them are whole numbers.
  const titledLevel = isFeet(titled) || levels[0].values.every(Number.isInteger) ? titled : undefined;
  const stated = options.levelUnit ?? asLevelUnit(levels.map(statedUnit).find(Boolean) ?? titledLevel);
  const place = placeScale(block, markOf, stated, context);
  const takesFeet = place.unit === undefined && isFeet(stated) && (block.chainage ?? block.easting) !== undefined;
  if (takesFeet && !isFeet(titled)) askChainageUnit(block.chainage ?? block.easting ?? levels[0], [stated, 'm']);
  const chainageUnit = place.unit ?? (takesFeet ? stated : 'm');
  recordGuesses(context, { chainageUnit });
  const levelUnit = stated ?? unstatedLevelUnit(levels[0], chainageUnit, context);
  recordGuesses(context, { levelUnit });
  return {
    markOf,
    chainageUnit,
    plusBlock: 'plusBlock' in place ? place.plusBlock : undefined,
    levelUnitOf: (column) => options.levelUnit ?? asLevelUnit(column.unit) ?? levelUnit,
    notation:
      block.written && block.chainage
        ? writtenNotation(block.written, block.chainage)
        : notationOf(block, chainageUnit),
  };
}
