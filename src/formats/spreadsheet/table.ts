import { formatChainage } from '../../profile/chainage-text';
import { type Language, type Phrase, phrase } from '../../profile/phrase';
import type { Stationing } from '../../profile/stationing';

interface Figure {
  value: number;
  /** How many are shown. A workbook keeps the rest. */
  decimals: number;
  /** A CSV keeps the rest too, because a design is read back from this number. */
  exact?: boolean;
}

export type Cell = Phrase | string | Figure | null;

export interface Column {
  heading: Phrase | string;
  cell: (row: number) => Cell;
}

/** Cells are worked out when they are written, so a million rows are never held as objects. */
export interface Table {
  rowCount: number;
  columns: Column[];
  breaksRule?: (row: number) => boolean;
}

export const isFigure = (cell: Cell): cell is Figure => typeof cell === 'object' && cell !== null && 'value' in cell;

export const wordsIn = (words: Phrase | string, language: Language) =>
  typeof words === 'string' ? words : words[language];

export const ORIGIN_HEADINGS = {
  track: phrase('Track', '股道'),
  design: phrase('Design', '方案'),
  status: phrase('Status', '状态'),
};

/** An empty cell where there is no value. */
export function figure(value: number | null | undefined, decimals: number, exact = false): Figure | null {
  return typeof value === 'number' && Number.isFinite(value) ? { value, decimals, exact } : null;
}

/** A column of metres and, where the track writes them otherwise, one of the same places as written. */
export function chainageColumns(
  stationing: Stationing,
  chainageM: (row: number) => number | undefined,
  subject = phrase('Chainage', '里程'),
): Column[] {
  const broken = stationing.equations.length > 0;
  const metres: Column = {
    heading: broken
      ? phrase(`${subject.en}, continuous (m)`, `${subject.zh}，连续 (m)`)
      : phrase(`${subject.en} (m)`, `${subject.zh} (m)`),
    cell: (row) => figure(chainageM(row), 3, true),
  };
  const written: Column = {
    heading: phrase(`${subject.en} as written`, `${subject.zh}标注`),
    cell(row) {
      const placeM = chainageM(row);
      return placeM === undefined ? null : formatChainage(placeM, stationing);
    },
  };
  return broken || stationing.notation.style !== 'metres' ? [metres, written] : [metres];
}
