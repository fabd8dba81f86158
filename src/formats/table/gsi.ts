import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { METRES_PER_FOOT } from '../../profile/units';
import { splitRecords } from './records';
import { type Cell, excerpt, type Sheet } from './sheet';

/** Six characters that say what a word holds, then its sign, then 8 characters of data, or 16 after a `*`. */
const WORD = /^([\d.]{6})([+-])(.+)$/;
const FIRST_LINE = /^\s*\*?[14]1[\d.]{4}[+-]\S{8}/;

/** By a word's sixth character. */
const METRES_PER_LAST_DIGIT: Record<string, number> = {
  0: 1e-3,
  1: 1e-3 * METRES_PER_FOOT,
  6: 1e-4,
  7: 1e-4 * METRES_PER_FOOT,
  8: 1e-5,
};

/** By word index. The level is the ground's, after any staff or reflector height. */
const MEASURES = { 81: 'Easting (m)', 82: 'Northing (m)', 83: 'Level (m)' };
const STAFF_READINGS = { 331: 'Backsight (m)', 333: 'Intermediate sight (m)', 332: 'Foresight (m)' };
const [POINT, REMARK] = ['11', '71'];

export const isGsi = (text: string): boolean => FIRST_LINE.test(text.slice(0, 200));

function damagedWord(line: number, word: string): InputError {
  const text = excerpt(word);
  return new InputError(
    phrase(
      `line ${line}: "${text}" is not a whole GSI word with a unit of length.`,
      `第 ${line} 行：“${text}”不是完整且带长度单位的 GSI 数据字。`,
    ),
  );
}

function cellsOfRecord(record: string, line: number, indices: readonly string[]): Cell[] {
  const text = record.trim();
  const width = text.startsWith('*') ? 16 : 8;
  const cells: Cell[] = indices.map(() => '');
  // Names may hold spaces, so a word ends only where the next begins.
  for (const word of text.replace(/^\*/, '').split(/ (?=[\d.]{6}[+-])/)) {
    const column = indices.findIndex((index) => word.startsWith(index));
    if (column < 0) continue;
    const [, kind, sign, data = ''] = WORD.exec(word.trimEnd()) ?? [];
    if (indices[column] === POINT || indices[column] === REMARK) {
      cells[column] = data.replace(/^0+(?=[^.+])/, '').trim();
      continue;
    }
    const metres =
      (/^\d+$/.test(data) && data.length === width ? Number(sign + data) : NaN) * METRES_PER_LAST_DIGIT[kind?.[5]];
    if (Number.isNaN(metres)) throw damagedWord(line, word);
    cells[column] = Number(metres.toPrecision(15));
  }
  return cells;
}

/** Leica's GSI-8 or GSI-16 as a table in metres, under a header that stands on line 0. */
export function gsiSheet(text: string): Sheet {
  const records = splitRecords(text);
  const pattern = (index: string) => new RegExp(String.raw` ${index}[\d.]{${6 - index.length}}[+-]`, 'g');
  const has = (index: string, times = 1) => {
    const word = pattern(index);
    return Array.from({ length: times }).every(() => word.test(text));
  };
  // Where only the benchmark has a level, the file is a level book.
  const known = Object.entries({ ...MEASURES, ...(has('83', 2) ? {} : STAFF_READINGS), [REMARK]: 'Remark' });
  const columns = [[POINT, 'Point'], ...known.filter(([index]) => has(index))];
  if (!columns.some(([index]) => index === '83' || index in STAFF_READINGS)) {
    throw new InputError(
      phrase(
        'this GSI file has no levels (word 83) or staff readings. Export it with coordinates or reduced levels.',
        '此 GSI 文件中没有高程（字 83）或标尺读数。请导出带坐标或高程的数据。',
      ),
    );
  }
  const indices = columns.map(([index]) => index);
  const lineAt = (row: number) => (row === 0 ? 0 : records.lineAt(row - 1));
  return {
    name: '',
    rowCount: records.count + 1,
    lineAt,
    cellsAt: (row) =>
      row === 0 ? columns.map(([, heading]) => heading) : cellsOfRecord(records.textAt(row - 1), lineAt(row), indices),
  };
}
