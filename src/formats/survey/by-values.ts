import { phrase } from '../../profile/phrase';
import { askForColumn, type Block, levelColumnsOf } from './block';
import { type Column, isCounter } from './columns';
import { median, shareOf, spreadOf, stepsOf, usualSpacing } from './statistics';

/** A track rises by less than a tenth of its length. */
const LEAST_RUN_PER_RISE = 10;
/** No level in metres is as large, and most grid coordinates are. */
const LEAST_COORDINATE = 10_000;
const UNCLAIMED = [undefined, 'number', 'easting', 'northing'];

const isConstant = ({ values }: Column) => spreadOf(values) === 0;

/** Numeric columns that nothing has claimed. */
function freeColumns(block: Block): Column[] {
  const { columns, ...fields } = block;
  const used = Object.values(fields);
  return columns.filter((column) => column.isNumeric && UNCLAIMED.includes(column.role) && !used.includes(column));
}

/** German tables count kilometres to one decimal, and the metres from there. */
const isHectometres = (whole: Column, rest: Column) =>
  whole.unit === 'km' &&
  rest.unit === 'm' &&
  !rest.role &&
  whole.values.every((value) => Number(value.toFixed(1)) === value) &&
  stepsOf(whole.values).includes(0);

/** Two columns that stay one step apart are a "from" and a "to", not coordinates. */
function areInStep(first: Column, second: Column): boolean {
  const gaps = second.values.map((value, at) => value - first.values[at]);
  return spreadOf(gaps) === 0 && Math.abs(gaps[0]) === usualSpacing(first.values);
}

/** Whole kilometres or miles beside the metres, chains or yards within them. */
function isSplitChainage(whole: Column | undefined, rest: Column | undefined): boolean {
  if (!whole?.isNumeric || !rest?.isNumeric) return false;
  if (!whole.values.every(Number.isInteger)) return isHectometres(whole, rest);
  if (![whole, rest].every(({ role }) => role === undefined || role === 'chainage')) return false;
  if (whole.unit === 'mi') return rest.unit === 'ch' || rest.unit === 'yd' || /^ch/i.test(rest.text);
  if (!rest.values.every((value) => value >= 0 && value < 2000)) return false;
  if (whole.unit === 'km') return true;
  // Without headings, the metres must start again where the kilometre changes.
  const [wholeSteps, restSteps] = [stepsOf(whole.values), stepsOf(rest.values)];
  const wraps = restSteps.filter((step, at) => Math.abs(wholeSteps[at]) === 1 && step * wholeSteps[at] < -500).length;
  const isMarked = whole.hasStations || whole.role === 'chainage';
  if (whole.values.length < rest.values.length) return isMarked && spreadOf(whole.values) < rest.values.length;
  return shareOf(wholeSteps, (step) => step === 0) >= 0.5 && (isMarked || wraps > 0);
}

export function withKilometres(block: Block): Block {
  const { chainage } = block;
  // The plus sign may have a column to itself.
  const columns = block.columns.filter(({ cells }) => !/^[+＋]$/.test(String(cells[0])));
  const isAbout = (index: number) => !chainage || columns[index] === chainage || columns[index + 1] === chainage;
  const at = columns.findIndex((column, index) => isAbout(index) && isSplitChainage(column, columns[index + 1]));
  if (at < 0) return block;
  const split = { ...block, kilometre: columns[at], chainage: columns[at + 1] };
  return levelColumnsOf(split).length + freeColumns(split).length > 0 ? split : block;
}

/** Chainages run one way in even steps, and usually come first. */
function likelierChainage(first: Column, second: Column): Column {
  const [firstRange, secondRange] = [spreadOf(first.values), spreadOf(second.values)];
  const evenness = ({ values }: Column) => {
    const [steps, spacing] = [stepsOf(values), usualSpacing(values)];
    const oneWay = Math.max(
      shareOf(steps, (step) => step > 0),
      shareOf(steps, (step) => step < 0),
    );
    return oneWay + shareOf(steps, (step) => Math.abs(Math.abs(step) / spacing - 1) < 0.01);
  };
  if (firstRange > secondRange * LEAST_RUN_PER_RISE) return first;
  // Kilometres can span less than the levels do.
  if (secondRange > firstRange * LEAST_RUN_PER_RISE && evenness(second) >= evenness(first)) return second;
  return evenness(second) > evenness(first) + 0.5 ? second : first;
}

function positionsAmong(measures: readonly Column[]): Column[] {
  const longest = Math.max(...measures.map(({ values }) => spreadOf(values)));
  const isPosition = ({ values, hasStations }: Column) =>
    hasStations || Math.abs(median(values)) > LEAST_COORDINATE || spreadOf(values) * LEAST_RUN_PER_RISE > longest;
  return measures.filter(isPosition);
}

/** Columns without headings that alternate between chainage and level. */
export function splitUnheaded(columns: readonly Column[]): Column[][] {
  const measures = columns.filter((column) => column.isNumeric && !isCounter(column));
  const positions = positionsAmong(measures);
  const alternate = measures.every((column, at) => positions.includes(column) === (at % 2 === 0));
  if (measures.length < 4 || measures.length % 2 === 1 || !alternate) return [[...columns]];
  return positions.map(({ index }, at) => columns.slice(at === 0 ? 0 : index, positions[at + 1]?.index));
}

export function withPointNumbers(block: Block): Block {
  const named = block.columns.find(({ role, cells }) => role === 'number' && cells.length > 0);
  return { ...block, pointNumber: block.pointNumber ?? named ?? freeColumns(block).find(isCounter) };
}

/** Where the headings do not say where the points are. A block may come back with only point numbers. */
export function withPlaceByValues(block: Block): Block {
  const free = freeColumns(block);
  const stations = free.find((column) => column.hasStations);
  if (stations) return { ...block, chainage: stations };
  const measures = free.filter((column) => !isCounter(column) && (!isConstant(column) || column === free.at(-1)));
  const spare = measures.length - (levelColumnsOf(block).length > 0 ? 0 : 1);
  if (spare <= 0) {
    const metres = free.find((column) => isCounter(column) && column.role !== 'number' && column.values[0] !== 1);
    const unreadable = block.columns.find(
      ({ role, rank, cells }) => role === 'chainage' && rank > 0 && cells.length > 0,
    );
    return (metres ?? unreadable) ? { ...block, chainage: metres ?? unreadable } : withPointNumbers(block);
  }
  if (spare === 1) return { ...block, chainage: measures.reduce(likelierChainage) };
  const positions = positionsAmong(measures);
  if (positions.length === 1) return { ...block, chainage: positions[0] };
  const arePair = positions.length === 2 && spare === 2 && positions[1].index === positions[0].index + 1;
  if (arePair && !areInStep(positions[0], positions[1])) {
    return { ...block, easting: positions[0], northing: positions[1] };
  }
  return askForColumn(phrase('which column holds the chainages?', '哪一列是里程？'), 'chainage', measures);
}

/** Where the headings do not say which column holds the levels. A block may come back without one. */
export function withLevelByValues(block: Block): Block {
  const free = freeColumns(block).filter((column) => !column.hasStations);
  // Numbers that count the rows are no levels, unless they stand where a level would.
  const placeAt = (block.chainage ?? block.easting)?.index ?? -1;
  const narrowed = [
    free.filter((column) => !isCounter(column) && !isConstant(column)),
    free.filter((column) => !isCounter(column)),
    free.filter(({ role, index }) => role !== 'number' && index > placeAt),
  ];
  const candidates = narrowed.find((columns) => columns.length > 0) ?? [];
  if (candidates.length > 1)
    askForColumn(phrase('which column holds the levels?', '哪一列是高程？'), 'level', candidates);
  const unreadable = block.columns.find(({ role }) => role === 'level');
  if (unreadable?.cells.length) return { ...block, level: unreadable };
  if (candidates.length === 0 && block.design && !unreadable)
    return { ...block, level: block.design, design: undefined };
  return { ...block, level: unreadable ?? candidates[0] };
}
