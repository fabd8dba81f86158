import { phrase } from '../../profile/phrase';
import { plainText } from '../table/numbers';
import type { Role } from '../table/vocabulary';
import { askForColumn, type Block } from './block';
import { type Column, isCounter } from './columns';
import { headedRailCoordinates } from './coordinates/rail-columns';
import { shareOf, spreadOf } from './statistics';

const LEVEL_ROLES: (Role | undefined)[] = ['level', 'left', 'right'];
const LEAST_FIXED = 5;

/** The numeric columns of a role that share its highest rank. */
function likeliest(columns: readonly Column[], role: Role): Column[] {
  const own = columns.filter((column) => column.role === role && column.isNumeric);
  const rank = Math.max(...own.map((column) => column.rank));
  return own.filter((column) => column.rank === rank);
}

/** Splits where chainages start again after levels. Two chainages over one level are one block. */
export function splitSideBySide(columns: readonly Column[]): Column[][] {
  const isLevel = (column: Column) => column.isNumeric && LEVEL_ROLES.includes(column.role);
  const isChainage = (column: Column) => column.isNumeric && column.role === 'chainage';
  const first = columns.find(isChainage);
  const starts = columns.filter(
    (column) => isChainage(column) && column.rank === first?.rank && column.unit === first.unit,
  );
  const parts: Column[][] = [];
  let from = 0;
  for (const { index } of starts.slice(1)) {
    // The columns before the first chainage, such as a point number, come before each later one too.
    let start = index;
    while (
      index - start < starts[0].index &&
      columns[start - 1].text === columns[starts[0].index - 1 - index + start].text
    )
      start--;
    if (!columns.slice(from, start).some(isLevel) || !columns.slice(start).some(isLevel)) continue;
    parts.push(columns.slice(from, start));
    from = start;
  }
  return [...parts, columns.slice(from)];
}

/** Takes back what a heading says where the values say otherwise. */
export function withRolesChecked(columns: readonly Column[]): Column[] {
  const numeric = columns.filter(({ isNumeric }) => isNumeric);
  const hasChainage = numeric.some(({ role }) => role === 'chainage');
  const longest = Math.max(...numeric.map(({ values }) => spreadOf(values)));
  return columns.map((column) => {
    const { text, role, unit, values } = column;
    // A "rail height" that never changes is the rail's own, where there is another level.
    const isFixed = role === 'level' && values.length > LEAST_FIXED && spreadOf(values) === 0;
    if (isFixed) return { ...column, rank: Math.min(column.rank, 0.5) };
    if (unit) return column;
    // "Station" over 1, 2, 3 numbers the points.
    if (/^st(?:a|n|ation)\b/i.test(text) && values[0] === 1 && isCounter(column)) return { ...column, role: 'number' };
    // A title such as "Track 7 levels, May" can pass for a header, but no level runs the furthest.
    const isTitle = role === 'level' && !hasChainage && text.split(' ').length > 2 && numeric.length === 2;
    return isTitle && spreadOf(values) === longest && !numeric.some(isCounter)
      ? { ...column, role: undefined }
      : column;
  });
}

/** One chainage beside a column of levels for each track, headed by its name. */
export function splitByTrack(columns: readonly Column[]): Column[][] {
  const tracks = columns.filter(
    ({ role, isNumeric, values }) => role === 'track' && isNumeric && !values.every(Number.isInteger),
  );
  if (columns.some(({ role }) => LEVEL_ROLES.includes(role))) return [];
  const shared = columns.filter((column) => !tracks.includes(column));
  return tracks.map((track) => [...shared, { ...track, role: 'level', trackName: track.text }]);
}

function chainageByHeading(columns: readonly Column[]): Partial<Block> {
  const named = likeliest(columns, 'chainage');
  // "Distance" beside written chainages is the step between them.
  const stations =
    named[0]?.rank > 0
      ? undefined
      : columns.find(({ role, hasStations }) => hasStations && (!role || role === 'number'));
  const chainage =
    stations ?? named.find((column) => column.hasStations) ?? named.find(({ unit }) => unit === 'm') ?? named[0];
  const [continuous] = likeliest(columns, 'continuous');
  const written = columns.find((column) => column.role === 'chainage' && /as written|标注/.test(column.text));
  if (continuous) return { chainage: continuous, written: written ?? chainage };
  const [[back], [ahead]] = [likeliest(columns, 'back'), likeliest(columns, 'ahead')];
  return { chainage: chainage ?? back ?? ahead, back, ahead, written: written === chainage ? undefined : written };
}

export function levelsByHeading(columns: readonly Column[]): Partial<Block> {
  const levels = likeliest(columns, 'level');
  const [[leftRail], [rightRail]] = [likeliest(columns, 'left'), likeliest(columns, 'right')];
  const hasCentre = levels.length > 0 && levels[0].rank > 0;
  if ((leftRail && rightRail && !(levels[0]?.rank > 1)) || (!hasCentre && (leftRail || rightRail)))
    return { leftRail, rightRail };
  // The same level in two units is no choice.
  const rivals = levels.filter(({ unit }) => !unit || !levels[0].unit || unit === levels[0].unit);
  if (rivals.length > 1) {
    askForColumn(
      phrase('several columns hold levels. Which is the survey?', '有多列高程，哪一列是实测高程？'),
      'level',
      rivals,
    );
  }
  return { level: levels[0] };
}

/** A name repeats down its rows, or stands once at the top of them; a line number does neither. */
function isTrackColumn({ role, cells }: Column, rowCount: number): boolean {
  return role === 'track' && cells.length > 0 && new Set(cells).size <= rowCount / 2;
}

const isPrefixColumn = ({ cells }: Column) =>
  shareOf(cells, (cell) => /^\p{L}{0,3}\d?K$/u.test(plainText(String(cell)))) > 0.9;

/** What the headings say, levels apart. */
export function placesByHeading(columns: readonly Column[]): Partial<Block> {
  const rowCount = Math.max(...columns.map(({ cells }) => cells.length));
  const tracks = columns.filter((column) => isTrackColumn(column, rowCount));
  const [eastings, northings] = [likeliest(columns, 'easting'), likeliest(columns, 'northing')];
  const [[easting], [northing]] = [eastings, northings];
  return {
    ...chainageByHeading(columns),
    ...(easting && northing && { easting, northing }),
    ...headedRailCoordinates(eastings, northings),
    design: likeliest(columns, 'design')[0],
    track: tracks.find(({ cells }) => new Set(cells).size > 1) ?? tracks[0],
    prefix: columns.find(isPrefixColumn),
  };
}
