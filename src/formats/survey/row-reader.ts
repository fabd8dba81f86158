import type { Phrase } from '../../profile/phrase';
import type { Header } from '../table/header';
import { isValue } from '../table/numbers';
import type { Cell } from '../table/sheet';
import { type Block, levelColumnsOf } from './block';
import { levelReader } from './cell-readers';
import type { Column } from './columns';
import type { Context } from './findings';
import { cellIn, type Place, placeReader } from './place-reader';
import { railLevelM } from './rails';
import { isBlank, isNoDataCode, noDataFault, notReadable, overflowOf } from './row-faults';
import type { Scales } from './scales';

/** A row's figures in metres, NaN where it has none. */
export interface Figures {
  place: Place;
  levelM: number;
  designM: number;
  /** About the first cell that should hold a figure and holds something else. */
  fault?: Phrase;
}

export interface RowReader {
  /** Those that place a point, then those that give its level. */
  columns: Column[];
  read: (cells: readonly Cell[]) => Figures;
}

/** Beyond this a length is a slip, and sums of its squares would lose the millimetres. */
const LARGEST_LENGTH_M = 1e10;
/** No railway is as far below the sea. */
const LOWEST_LEVEL_M = -900;

export function rowReader(block: Block, header: Header, scales: Scales, { options, findings }: Context): RowReader {
  const levels = levelColumnsOf(block);
  const places = placeReader(block, levels[0], scales, options);
  const heights = block.design ? [...levels, block.design] : levels;
  const readers = heights.map((column) => levelReader(column, scales));
  const width = findings.guesses.separator === 'comma' ? header.headings.length : 0;

  function placeFault(cells: readonly Cell[]): Phrase | undefined {
    const filled = places.columns.filter((column) => !isBlank(cellIn(cells, column)));
    const unread = filled.find((column) => !isValue(cellIn(cells, column)));
    // With an empty cell and no wrong one, the row just has no place.
    const column = unread ?? (filled.length === places.columns.length ? filled.at(-1) : undefined);
    return column && notReadable(cellIn(cells, column), column, column === block.chainage);
  }

  function read(cells: readonly Cell[]): Figures {
    const place = places.read(cells);
    if (!(Math.abs(place.chainageM) < LARGEST_LENGTH_M)) place.chainageM = NaN;
    let fault = Number.isNaN(place.chainageM) ? placeFault(cells) : undefined;
    const valuesM = heights.map((column, at) => {
      const cell = cellIn(cells, column);
      const valueM = readers[at](cell);
      if (valueM < LOWEST_LEVEL_M && isNoDataCode(cell)) fault ??= noDataFault(cell, column);
      if (Math.abs(valueM) < LARGEST_LENGTH_M) return valueM;
      if (!isBlank(cell)) fault ??= notReadable(cell, column, false);
      return NaN;
    });
    const levelM = levels.length === 1 ? valuesM[0] : railLevelM(options.rail, valuesM[0], valuesM[1]);
    if (width > 0) fault ??= overflowOf(cells, width);
    return { place, levelM, designM: valuesM[levels.length] ?? NaN, fault };
  }

  return { columns: [...places.columns, ...levels], read };
}
