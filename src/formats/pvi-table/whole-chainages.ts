import { namesPicket, plainText } from '../table/numbers';
import type { Cell } from '../table/sheet';
import type { Heading } from '../table/vocabulary';
import type { Column } from './columns';
import { cellAt, type Row } from './design-table';

const withCell = (row: Row, { index }: Column, cell: Cell): Row => ({
  ...row,
  cells: row.cells.map((own, at) => (at === index ? cell : own)),
});

/** Whole kilometres, with the metres in the next column, as `537+980`. */
function joinKilometres(row: Row, chainage: Column): Row {
  const [whole, rest] = [cellAt(row, chainage), row.cells[chainage.index + 1] ?? ''].map(String).map(plainText);
  const [, metres, fraction = ''] = /^\+?(\d+)([.,]\d+)?$/.exec(rest) ?? [];
  if (metres === undefined || !/^\p{L}*\d+$/u.test(whole)) return row;
  return withCell(row, chainage, `${whole}+${metres.padStart(3, '0')}${fraction}`);
}

/** The rows with each chainage whole in its own cell. A bare `+020` continues the kilometre above. */
export function withWholeChainages(rows: readonly Row[], chainage: Column, headings: readonly Heading[]): Row[] {
  const next = headings[chainage.index + 1];
  if (next?.unit === 'm' && !next.role && chainage.unit === 'km')
    return rows.map((row) => joinKilometres(row, chainage));
  let above = '';
  return rows.map((row) => {
    const text = plainText(String(cellAt(row, chainage)));
    above = /^(.*\d) ?\+/.exec(text)?.[1] ?? above;
    const whole = text.startsWith('+') ? above + text : text;
    const isPicket = /^пк ?\d/i.test(whole) || (namesPicket(chainage.heading) && /^\d+\+\d\d?(?!\d)/.test(whole));
    if (isPicket) return withCell(row, chainage, `ПК${whole.replace(/^\D+/, '')}${whole.includes('+') ? '' : '+00'}`);
    return whole === text ? row : withCell(row, chainage, whole);
  });
}
