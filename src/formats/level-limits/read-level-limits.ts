import { atPlace, InputError } from '../../profile/input-error';
import type { LevelLimit } from '../../profile/level-limit';
import { type Phrase, phrase } from '../../profile/phrase';
import type { Stationing } from '../../profile/stationing';
import type { InputFile } from '../input-file';
import { checkCount } from '../limits';
import type { Column as FigureColumn } from '../pvi-table/columns';
import {
  cellAt,
  chainageAtM,
  type DesignTable,
  designTableOf,
  lengthAtM,
  type Row,
  rowError,
  withGivenUnit,
} from '../pvi-table/design-table';
import { withWholeChainages } from '../pvi-table/whole-chainages';
import { choicesOf, Question } from '../question';
import { listNames, sheetNamed } from '../survey/choose-sheets';
import { type Column, describeUnused, sampleColumns } from '../survey/columns';
import { type LimitTableOptions, validateOptions } from '../survey/options';
import { atLine } from '../table/at-line';
import { findHeader } from '../table/header';
import { isValue } from '../table/numbers';
import { readTables } from '../table/read-tables';
import { excerpt, isEmptyRow, type Sheet } from '../table/sheet';
import { namesTotal } from '../table/summary-rows';
import { allowancesM } from './allowances';
import { allowancesHeaded, kindHeaded, kindNamed } from './headings';
import { findLimitColumns, type LimitColumns } from './limit-columns';
import { type Allowance, checkAllowance, LIMIT_KIND_LABELS, LIMIT_KINDS, type LimitKind, limitOf } from './measures';

export interface LimitReading {
  /** In the order of the table, at continuous chainages. */
  limits: LevelLimit[];
  notes: Phrase[];
  /** The table has a column of track names, so these are one track's limits. */
  namesTracks: boolean;
}

const UNHEADED = phrase(
  'The table has no header; its columns are read as chainage, lowest level and highest level.',
  '表格没有表头，各列依次按里程、最低高程、最高高程读取。',
);

const asFigures = ({ index, text, unit }: Column, kind: FigureColumn['kind'] = 'level'): FigureColumn => ({
  index,
  kind,
  heading: text,
  unit,
  namesPvi: false,
});

const textAt = (row: Row, column: Column | undefined) =>
  String(cellAt(row, column && asFigures(column))).replace(/^'/, '');

function kindOfRow(row: Row, columns: LimitColumns, { limitKind }: LimitTableOptions): LimitKind {
  const text = textAt(row, columns.kind);
  const kind = kindNamed(text) ?? limitKind;
  if (kind) return kind;
  const words = text
    ? phrase(
        `"${excerpt(text)}" is no kind of limit. What is its level?`,
        `“${excerpt(text)}”不是已知的限制类型。其高程是什么？`,
      )
    : phrase('nothing says what this level is.', '未说明此高程是什么。');
  throw new Question(words, 'limitKind', choicesOf(LIMIT_KIND_LABELS, LIMIT_KINDS));
}

/** A row's lowest and highest level make one limit, and each measured level another. */
function limitsOfRow(table: DesignTable, row: Row, columns: LimitColumns, options: LimitTableOptions): LevelLimit[] {
  const chainage = chainageAtM(table, row, table.columns[0]);
  if (chainage === undefined) throw rowError(row, phrase('a limit has no chainage.', '高程限制缺少里程。'));
  const given = columns.allowances.map((column) => ({
    serves: allowancesHeaded(column.text),
    valueM: lengthAtM(table, row, asFigures(column)),
  }));
  const inRow = (allowance: Allowance) =>
    given.find(({ serves, valueM }) => serves.includes(allowance) && valueM !== undefined)?.valueM;
  const name = textAt(row, columns.name);
  const limits = new Map<string, LevelLimit>();
  for (const { column, kind: headedKind } of columns.levels) {
    const levelM = lengthAtM(table, row, { ...asFigures(column), unit: options.levelUnit ?? column.unit });
    if (levelM === undefined) continue;
    atLine(row.line, () => {
      const kind = headedKind ?? kindOfRow(row, columns, options);
      const allowances =
        kind === 'fixed'
          ? [checkAllowance('platformTolerance', inRow('platformTolerance') ?? 0)]
          : allowancesM(kind, options, inRow);
      const key = kind === 'lowest' || kind === 'highest' ? 'range' : kind;
      limits.set(key, { ...limits.get(key), ...limitOf(chainage, kind, levelM, allowances), ...(name && { name }) });
    });
  }
  if (limits.size === 0) throw rowError(row, phrase('a limit has no level.', '高程限制缺少高程。'));
  const { min = -Infinity, max = Infinity } = limits.get('range') ?? {};
  if (min <= max) return [...limits.values()];
  throw rowError(
    row,
    phrase(
      `the lowest level${name && ` of "${excerpt(name)}"`}, ${min} m, is above the highest, ${max} m.`,
      `${name && `“${excerpt(name)}”的`}最低高程 ${min} m 高于最高高程 ${max} m。`,
    ),
  );
}

/** An empty cell continues the track above. */
function rowsOfTrack(rows: Row[], column: Column | undefined, { track }: LimitTableOptions, notes: Phrase[]): Row[] {
  let above = '';
  const names = rows.map((row) => {
    above = textAt(row, column) || above;
    return above;
  });
  const known = [...new Set(names)].filter(Boolean);
  if (known.length === 0 || (track === undefined && known.length === 1)) return rows;
  const list = listNames(known.map((name) => ({ name })));
  if (track === undefined) {
    const choices = known.slice(0, 40).map((name) => ({ value: name, label: phrase(name, name) }));
    throw new Question(
      phrase(`the limits are for ${list}. Which track is meant?`, `表中有 ${list} 的限制。读取哪条股道？`),
      'track',
      choices,
    );
  }
  const own = rows.filter((_, at) => names[at] === '' || names[at].toLowerCase() === String(track).toLowerCase());
  if (own.length === 0)
    notes.push(
      phrase(`No limit is for "${track}"; they are for ${list}.`, `没有“${track}”的限制；表中只有 ${list} 的限制。`),
    );
  return own;
}

function limitsOfSheet(sheet: Sheet, stationing: Stationing, options: LimitTableOptions): LimitReading {
  const header = findHeader(sheet);
  checkCount('levelLimits', sheet.rowCount - header.end);
  const sampled = sampleColumns(sheet, header);
  if (!sampled.some(({ isNumeric }) => isNumeric))
    throw new InputError(phrase('it has no rows with a chainage and a level.', '其中没有同时含里程和高程的行。'));
  const columns = findLimitColumns(sampled, options);
  const levels = columns.levels.map(({ column }) => column);
  const used = [columns.chainage, ...levels, ...columns.allowances, columns.name, columns.track];
  const notes = describeUnused(
    sampled.filter((column) => column.values.length > 0 && column.role !== 'number' && !used.includes(column)),
  );
  if (header.headings.length === 0 && levels.length === 2) notes.push(UNHEADED);
  const rows: Row[] = [];
  for (let index = header.end; index < sheet.rowCount; index++) {
    const row = { line: sheet.lineAt(index), cells: sheet.cellsAt(index) };
    const hasFigures = row.cells.some(isValue) || (/\d/.test(textAt(row, columns.chainage)) && row.cells.length > 1);
    if (hasFigures && !row.cells.some(namesTotal)) rows.push(row);
    else if (!isEmptyRow(row.cells))
      notes.push(phrase(`Line ${row.line} holds no limit.`, `第 ${row.line} 行不含高程限制。`));
  }
  const chainage = asFigures(columns.chainage, columns.chainage.role === 'continuous' ? 'continuous' : 'chainage');
  const own = rowsOfTrack(withWholeChainages(rows, chainage, header.headings), columns.track, options, notes);
  const figures = [chainage, ...levels.map((column) => asFigures(column))].map((column) =>
    withGivenUnit(column, options),
  );
  const table = designTableOf(figures, own, stationing, options);
  const limits = own.flatMap((row) => limitsOfRow(table, row, columns, options));
  return { limits, notes, namesTracks: Boolean(columns.track?.cells.length) };
}

/** Reads level limits from a text table or a workbook, whose chainages are written in the track's stationing. */
export async function readLevelLimits(
  file: InputFile,
  stationing: Stationing,
  options: LimitTableOptions = {},
): Promise<LimitReading> {
  validateOptions(options);
  const { sheets } = await readTables(file, options);
  return atPlace(file.name, () => {
    const namesLimits = (sheet: Sheet) => findHeader(sheet).headings.some(({ text }) => kindHeaded(text));
    const sheet =
      options.sheet === undefined ? (sheets.find(namesLimits) ?? sheets[0]) : sheetNamed(sheets, options.sheet);
    if (!sheet) throw new InputError(phrase('the file is empty.', '文件为空。'));
    const reading = limitsOfSheet(sheet, stationing, options);
    if (sheets.length > 1)
      reading.notes.push(phrase(`Only sheet "${sheet.name}" is read.`, `仅读取工作表“${sheet.name}”。`));
    return reading;
  });
}
