import { phrase } from '../../profile/phrase';
import { Question } from '../question';
import { columnLetter } from '../table/sheet';
import { askForColumn, type Block, FIELDS, type Field, levelColumnsOf } from './block';
import { levelsByHeading, placesByHeading, splitByTrack, splitSideBySide, withRolesChecked } from './by-headings';
import { splitUnheaded, withKilometres, withLevelByValues, withPlaceByValues, withPointNumbers } from './by-values';
import { type Column, columnNamed } from './columns';
import { unheadedRailColumns } from './coordinates/rail-columns';
import { type Context, recordGuesses } from './findings';
import { withHeadedExtras, withoutLimitRoles } from './limit-columns';
import type { SurveyOptions } from './options';
import { parsePlus } from './station-text';

/** A field that is present but undefined was given as `none`. */
type Given = Partial<Record<Field, Column>>;

function givenColumns(columns: readonly Column[], options: SurveyOptions): Given {
  const given: Given = {};
  for (const field of FIELDS) {
    const name = options[`${field}Column`];
    if (name !== undefined) given[field] = name === 'none' ? undefined : columnNamed(columns, name);
  }
  return given;
}

/** A column that the user has given one use has no other. */
function withoutTaken(found: Partial<Block>, given: Given): Partial<Block> {
  const taken: unknown[] = Object.values(given);
  return Object.fromEntries(Object.entries(found).filter(([, column]) => !taken.includes(column)));
}

function withPlace(block: Block, given: Given, { options: { interval }, references }: Context): Block {
  const noCoordinates = { easting: undefined, northing: undefined };
  const hasCoordinates = block.easting !== undefined && block.northing !== undefined;
  if (!given.chainage && (given.pointNumber || interval !== undefined) && !given.easting) {
    // A "station" column beside an interval counts the points.
    const counted = {
      ...block,
      ...noCoordinates,
      chainage: undefined,
      pointNumber: given.pointNumber ?? block.chainage,
    };
    return 'pointNumber' in given ? { ...counted, pointNumber: given.pointNumber } : withPointNumbers(counted);
  }
  if (hasCoordinates && !given.chainage && (given.easting || given.northing || references))
    return { ...block, chainage: undefined };
  const loose = { ...block, ...noCoordinates };
  const split = 'kilometre' in given ? loose : withKilometres(loose);
  // Coordinates beside the chainages are kept for the track's plan.
  if (split.chainage)
    return hasCoordinates && levelColumnsOf(block).length > 0
      ? { ...split, easting: block.easting, northing: block.northing }
      : split;
  // X and Y with no third column are a chainage and a level.
  if (hasCoordinates && levelColumnsOf(withLevels(block)).length > 0) return block;
  return 'chainage' in given ? withPointNumbers(loose) : withPlaceByValues(loose);
}

const withLevels = (block: Block): Block => (levelColumnsOf(block).length > 0 ? block : withLevelByValues(block));

function blockOf(columns: Column[], given: Given, context: Context): Block {
  const taken: unknown[] = Object.values(given);
  const hasLevels = given.level !== undefined || (given.leftRail !== undefined && given.rightRail !== undefined);
  const open = columns.filter((column) => !taken.includes(column));
  const levels = hasLevels ? {} : levelsByHeading(open);
  const rails = !given.level && (given.leftRail || given.rightRail) ? { level: undefined } : {};
  const headed = { ...withoutTaken(placesByHeading(columns), given), ...levels, ...rails, ...given, columns };
  const block = withLevels(withPlace(headed, given, context));
  if (levelColumnsOf(block).length > 0) return withHeadedExtras(block, context);
  const numeric = columns.filter((column) => column.isNumeric && column !== block.chainage);
  return askForColumn(phrase('no column of levels was found.', '未找到高程列。'), 'level', numeric);
}

function requireInterval({ chainage, easting }: Block, { interval }: SurveyOptions): void {
  if (chainage || easting || (interval !== undefined && interval !== 0 && Number.isFinite(interval))) return;
  throw new Question(
    phrase(
      'no column of chainages was found. If the points are evenly spaced, give the interval between them in metres.',
      '未找到里程列。若测点等间距，请给出测点间距（米）。',
    ),
    'interval',
  );
}

function withChainagesBefore(block: Block, at: number, blocks: readonly Block[]): Block {
  const { chainage } = block;
  if (!blocks[0].chainage?.hasStations || !chainage || parsePlus(chainage.cells[0])?.blocks !== undefined) return block;
  return { ...block, chainagesBefore: blocks.slice(0, at).flatMap((before) => before.chainage?.cells ?? []) };
}

/** Which columns hold what: by the user's word, then by the headings, then by the values. */
export function findBlocks(sampled: readonly Column[], context: Context): Block[] {
  const { options } = context;
  const columns = withoutLimitRoles(withRolesChecked(sampled));
  const named = givenColumns(columns, options);
  const rails = named.chainage || named.level || options.interval ? undefined : unheadedRailColumns(columns);
  const given: Given = { ...rails, ...named };
  const isHeaded = columns.some(({ role }) => role === 'chainage' || role === 'level');
  const byTrack = given.level ? [] : splitByTrack(columns);
  const split = isHeaded ? splitSideBySide : splitUnheaded;
  const parts = byTrack.length > 0 ? byTrack : given.rightEasting ? [columns] : split(columns);
  const chosen = given.chainage ?? given.level ?? given.easting;
  const own = byTrack.length > 0 ? undefined : parts.find((part) => chosen && part.includes(chosen));
  const blocks = (own ? [own] : parts).map((part) => blockOf(part, given, context)).map(withChainagesBefore);
  for (const field of FIELDS) {
    const column = blocks[0][field];
    if (column) recordGuesses(context, { [`${field}Column`]: columnLetter(column.index) });
  }
  const used = blocks.flatMap(({ columns: _all, chainagesBefore: _cells, ...fields }) =>
    Object.values(fields).map((column) => column?.index),
  );
  if (context.findings.unused.length === 0)
    context.findings.unused = columns.filter(
      ({ isNumeric, index, role }) => isNumeric && role !== 'number' && !used.includes(index),
    );
  for (const block of blocks) requireInterval(block, options);
  return blocks;
}
