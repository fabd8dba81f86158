import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { askForColumn } from '../survey/block';
import { type Column, columnNamed, describeColumn } from '../survey/columns';
import type { LimitTableOptions } from '../survey/options';
import { foldWords } from '../table/vocabulary';
import { allowancesHeaded, kindHeaded, kindNamed } from './headings';
import { LIMIT_KINDS, type LimitKind } from './measures';

/** What the columns of a table of level limits hold. */
export interface LimitColumns {
  chainage: Column;
  /** Without a kind, each row names its own. */
  levels: { column: Column; kind?: LimitKind }[];
  allowances: Column[];
  kind?: Column;
  name?: Column;
  track?: Column;
}

const KIND = /\b(?:kind|type)\b|^limit$|类型|种类|类别/;
const NAME = /\bname\b|名称/;
const END = /^(?:to|end)\b|终点|止点/;

const headed = (columns: readonly Column[], pattern: RegExp) =>
  columns.find(({ text }) => pattern.test(foldWords(text)));

function chainageColumn(columns: readonly Column[], { chainageColumn: given }: LimitTableOptions): Column {
  if (given !== undefined) return columnNamed(columns, given);
  const end = headed(columns, END);
  if (end?.isNumeric) {
    const name = describeColumn(end);
    throw new InputError(
      phrase(
        `column ${name} ends a stretch, but a level limit holds at one chainage. Give a row for each place.`,
        `${name} 列是区段终点，而高程限制只针对单个里程。请每处各写一行。`,
      ),
    );
  }
  const numeric = columns.filter(({ isNumeric }) => isNumeric);
  const found =
    numeric.find(({ role }) => role === 'continuous') ??
    numeric.find(({ role, rank }) => role === 'chainage' && rank > 0) ??
    numeric.find(({ hasStations }) => hasStations) ??
    numeric.find(({ role, text }) => role === 'chainage' || text === '');
  return found ?? askForColumn(phrase('which column holds the chainages?', '哪一列是里程？'), 'chainage', numeric);
}

function levelColumns(free: readonly Column[], chainage: Column, options: LimitTableOptions): LimitColumns['levels'] {
  if (options.levelColumn !== undefined) return [{ column: columnNamed(free, options.levelColumn) }];
  const ofKind = free.flatMap((column) => {
    const given = LIMIT_KINDS.find((kind) => {
      const name = options[`${kind}Column`];
      return name !== undefined && name !== 'none' && columnNamed(free, name) === column;
    });
    const kind = given ?? kindHeaded(column.text);
    return kind && (given || options[`${kind}Column`] === undefined) ? [{ column, kind }] : [];
  });
  if (ofKind.length > 0) {
    // Beside a column of kinds, a plain level is of its row's kind.
    const plain =
      headed(free, KIND) &&
      free.find((column) => column.role === 'level' && !ofKind.some((own) => own.column === column));
    return plain ? [{ column: plain }, ...ofKind] : ofKind;
  }
  const numeric = free.filter(({ values }) => values.length > 0);
  const [lowest, highest] = [1, 2].map((step) => free.find(({ index }) => index === chainage.index + step));
  const isPair = lowest && highest?.isNumeric && numeric.every((column) => column === lowest || column === highest);
  if (isPair && free.every(({ text }) => text === '')) {
    return [
      { column: lowest, kind: 'lowest' },
      { column: highest, kind: 'highest' },
    ];
  }
  const named = numeric.filter(({ role }) => role === 'level' || role === 'design');
  const candidates = named.length > 0 ? named : numeric;
  if (candidates.length === 1) return [{ column: candidates[0] }];
  return askForColumn(phrase('which column holds the levels?', '哪一列是高程？'), 'level', candidates);
}

export function findLimitColumns(columns: readonly Column[], options: LimitTableOptions): LimitColumns {
  const chainage = chainageColumn(columns, options);
  const others = columns.filter((column) => column !== chainage);
  const track = others.find(({ role }) => role === 'track');
  const allowances = others.filter(({ text }) => allowancesHeaded(text).length > 0);
  const free = others.filter((column) => column !== track && !allowances.includes(column));
  const levels = levelColumns(free, chainage, options);
  const texts = free.filter((column) => !levels.some((level) => level.column === column));
  const kind =
    headed(texts, KIND) ??
    texts.find(({ text, cells }) => text === '' && cells.length > 0 && cells.every((cell) => kindNamed(String(cell))));
  const words = texts.filter((column) => column !== kind && !column.isNumeric && column.cells.length > 0);
  return { chainage, levels, allowances, kind, track, name: headed(texts, NAME) ?? words[0] };
}
