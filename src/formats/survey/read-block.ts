import type { Phrase } from '../../profile/phrase';
import { checkCount } from '../limits';
import type { Header } from '../table/header';
import { type Cell, excerpt, isEmptyRow, type Sheet } from '../table/sheet';
import { type Block, levelColumnsOf } from './block';
import { equationIn, hintIn } from './break-text';
import { lengthReader, levelReader } from './cell-readers';
import type { Context } from './findings';
import type { SurveyOptions } from './options';
import { cellIn, type Place, placeReader } from './place-reader';
import {
  badRowQuestion,
  isBlank,
  isRepeatedHeader,
  looksLikeFigures,
  notReadable,
  overflowOf,
  REASONS,
  reasonByOpening,
} from './row-faults';
import type { Scales } from './scales';
import type { Part, Shot } from './shot';
import { writtenStationM } from './written-stations';

export interface Table {
  sheet: Sheet;
  header: Header;
}

const RAIL_LEVELS: Record<NonNullable<SurveyOptions['rail']>, (leftM: number, rightM: number) => number> = {
  lower: Math.min,
  higher: Math.max,
  mean: (leftM, rightM) => (leftM + rightM) / 2,
  left: (leftM) => leftM,
  right: (_, rightM) => rightM,
};
/** Beyond this a length is a slip, and sums of its squares would lose the millimetres. */
const LARGEST_LENGTH_M = 1e10;
const IGNORED = /^(?:ignored|已忽略)$/i;

/** Reads one block's rows, from the top, into a part for each track. */
export class BlockReader {
  readonly parts = new Map<string, Part>();
  private readonly levelColumns;
  private readonly levelReaders;
  private readonly place;
  private readonly readDesign;
  private readonly readStation;
  private readonly remarkColumns;
  private trackName = '';
  private caption: string | undefined;
  private hasPoint = false;

  constructor(
    private readonly table: Table,
    private readonly block: Block,
    private readonly scales: Scales,
    private readonly context: Context,
  ) {
    this.levelColumns = levelColumnsOf(block);
    this.levelReaders = this.levelColumns.map((column) => levelReader(column, scales));
    this.place = placeReader(block, this.levelColumns[0], scales, context.options);
    this.readDesign = block.design && levelReader(block.design, scales);
    this.readStation = lengthReader(block.chainage ?? this.levelColumns[0], scales);
    this.remarkColumns = block.columns.filter((column) => !column.isNumeric && column !== block.track);
    this.caption = table.header.titles.at(-1);
  }

  /** Takes the row's point, or says why it has none. Undefined too where the row is empty in this block alone. */
  read(cells: readonly Cell[], line: number): Phrase | undefined {
    const place = this.place.read(cells);
    const levelM = this.levelIn(cells);
    const hasPlace = Math.abs(place.chainageM) < LARGEST_LENGTH_M;
    const fault = this.faultIn(cells, hasPlace);
    if (fault) return this.refuse(cells, line, fault, place);
    if (hasPlace && !Number.isNaN(levelM)) return this.take(cells, line, place, levelM);
    if (hasPlace) {
      this.take(cells, line, place, NaN);
      return place.equation ? REASONS.equation : REASONS.noLevel;
    }
    return Number.isNaN(levelM) ? this.passText(cells, line, place) : (reasonByOpening(cells) ?? REASONS.noChainage);
  }

  /** Equations are also written in titles and footers. */
  readNotes(cells: readonly Cell[], line: number): boolean {
    const equation = equationIn(cells.join(' '), this.readStation, false);
    if (equation) this.part().equations.push({ ...equation, line });
    return equation !== undefined;
  }

  private part(): Part {
    const known = this.parts.get(this.trackName);
    if (known) return known;
    const designName = this.block.design?.text.replace(/\s*[(（[].*/, '') ?? '';
    const part = {
      name: this.trackName,
      sheet: this.table.sheet.name,
      notation: this.scales.notation,
      shots: [],
      equations: [],
      designName,
    };
    this.parts.set(this.trackName, part);
    checkCount('tracks', this.parts.size);
    return part;
  }

  private levelIn(cells: readonly Cell[]): number {
    const firstM = this.levelReaders[0](cellIn(cells, this.levelColumns[0]));
    if (this.levelColumns.length === 1) return firstM;
    const secondM = this.levelReaders[1](cellIn(cells, this.levelColumns[1]));
    return RAIL_LEVELS[this.context.options.rail ?? 'lower'](firstM, secondM);
  }

  /** The first cell that should hold a figure and holds something else. */
  private faultIn(cells: readonly Cell[], hasPlace: boolean): Phrase | undefined {
    const { chainage, design } = this.block;
    const unread = hasPlace ? undefined : this.place.columns.findLast((column) => !isBlank(cellIn(cells, column)));
    if (unread) return notReadable(cellIn(cells, unread), unread, unread === chainage);
    for (const [at, column] of this.levelColumns.entries()) {
      const cell = cellIn(cells, column);
      if (!isBlank(cell) && !(Math.abs(this.levelReaders[at](cell)) < LARGEST_LENGTH_M))
        return notReadable(cell, column, false);
    }
    const designCell = cellIn(cells, design);
    if (design && !isBlank(designCell) && Number.isNaN(this.readDesign?.(designCell)))
      return notReadable(designCell, design, false);
    const { headings } = this.table.header;
    return this.context.findings.guesses.separator === 'comma' && headings.length > 0
      ? overflowOf(cells, headings.length)
      : undefined;
  }

  private refuse(cells: readonly Cell[], line: number, fault: Phrase, place: Place): Phrase | undefined {
    const columns = [...this.place.columns, ...this.levelColumns];
    const reason = Number.isNaN(place.chainageM) ? reasonByOpening(cells) : undefined;
    if (reason && !place.equation) return this.readNotes(cells, line) ? REASONS.equation : reason;
    const isTitle = !this.hasPoint && this.table.header.rows.length === 0 && Number.isNaN(place.chainageM);
    const isData =
      !Number.isNaN(place.chainageM) ||
      !Number.isNaN(this.levelIn(cells)) ||
      columns.some((column) => looksLikeFigures(cellIn(cells, column)));
    const isEquation =
      Number.isNaN(place.chainageM) && (place.equation ?? equationIn(cells.join(' '), this.readStation, false));
    if (!isData || isEquation || (isTitle && !looksLikeFigures(cellIn(cells, columns[0]))))
      return this.passText(cells, line, place);
    if (this.context.options.skipBadRows) return fault;
    throw badRowQuestion(line, fault);
  }

  private passText(cells: readonly Cell[], line: number, { equation }: Place): Phrase | undefined {
    const own = this.block.columns.map((column) => cellIn(cells, column));
    if (isEmptyRow(own)) return undefined;
    if (equation) this.part().equations.push({ ...equation, line });
    if (equation || this.readNotes(own, line)) return REASONS.equation;
    if (isRepeatedHeader(cells, [...this.place.columns, ...this.levelColumns], line)) return REASONS.header;
    const text = own.filter((cell) => cell !== '').join(' ');
    const above = this.parts.get(this.trackName)?.shots.at(-1);
    if (above) above.hint ??= hintIn(text);
    this.caption = excerpt(text);
    // A track's name may stand on a row of its own.
    if (text === String(cellIn(cells, this.block.track))) this.trackName = text;
    return this.hasPoint ? REASONS.text : REASONS.title;
  }

  private take(cells: readonly Cell[], line: number, place: Place, levelM: number): undefined {
    const { track, design, written } = this.block;
    // An apostrophe is what keeps a name such as "=1" text in a CSV.
    this.trackName = String(cellIn(cells, track)).replace(/^'(?=\s*[=+\-@＝＋－＠])/, '') || this.trackName;
    const designM = this.readDesign?.(cellIn(cells, design)) ?? NaN;
    const shot: Shot = { sheet: this.table.sheet.name, line, chainageM: place.chainageM, levelM, designM };
    if (place.plan) shot.plan = place.plan;
    if (place.region !== undefined) shot.region = place.region;
    if (this.caption) shot.caption = this.caption;
    if (written) shot.writtenM = writtenStationM(cellIn(cells, written), this.scales.notation);
    let { equation, hint } = place;
    for (const column of this.remarkColumns) {
      const remark = String(cellIn(cells, column));
      if (remark === '') continue;
      if (IGNORED.test(remark)) shot.ignored = true;
      equation ??= equationIn(remark, this.readStation, false);
      hint ??= hintIn(remark);
    }
    const part = this.part();
    if (equation) part.equations.push({ ...equation, line });
    else if (hint) shot.hint = hint;
    if (!Number.isNaN(levelM) || shot.hint) part.shots.push(shot);
    this.caption = undefined;
    this.hasPoint = true;
  }
}
