import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { checkFileSize, LIMITS } from '../../../src/formats/limits';
import { decodeText } from '../../../src/formats/table/decode-text';
import { fileKind } from '../../../src/formats/table/file-kind';
import { parseNumber } from '../../../src/formats/table/numbers';
import { readTables } from '../../../src/formats/table/read-tables';
import { columnLetter, sampleRows } from '../../../src/formats/table/sheet';
import { textSheet } from '../../../src/formats/table/text-sheet';
import { readHeading } from '../../../src/formats/table/vocabulary';
import { fileOf, workbookOf } from '../survey/support';

const rowsOf = ({ rowCount, cellsAt }) => Array.from({ length: rowCount }, (_, row) => cellsAt(row));
const readRows = async (content, options = {}) => rowsOf((await readTables(fileOf(content), options)).sheets[0]);

describe('encodings', () => {
  const DIGITS = '\r\n100,86.42'.repeat(50);
  it.each([
    ['gb18030', 'c0efb3cc2cb8dfb3cc', '里程,高程'],
    ['gb18030', '782c7a2cc7c5', 'x,z,桥'],
    ['big5', 'a8bdb57b2cb0aab57b', '里程,高程'],
    ['shift_jis', '8b9797a32c95578d82', '距離,標高'],
    ['windows-1252', '6b6d2c48f66865', 'km,Höhe'],
    ['windows-1252', '504b2c436f7465206d65737572e9652c92', 'PK,Cote mesurée,’'],
    ['windows-1251', 'cfe8eae5f22ccef2ece5f2eae0', 'Пикет,Отметка'],
  ])('guesses %s from a header over numbers', (encoding, hex, header) => {
    expect(decodeText(Buffer.concat([Buffer.from(hex, 'hex'), Buffer.from(DIGITS)]))).toEqual({
      encoding,
      text: header + DIGITS,
    });
  });

  it.each(['', '\uFEFF'])('reads UTF-16 in either byte order, marked or not', (mark) => {
    const bytes = Buffer.from(`${mark}里程,高程${DIGITS}`, 'utf16le');
    expect(decodeText(bytes).text).toBe(`里程,高程${DIGITS}`);
    expect(decodeText(bytes.swap16()).text).toBe(`里程,高程${DIGITS}`);
  });

  it('keeps UTF-8 that has one stray byte', () => {
    expect(decodeText(Buffer.concat([Buffer.from('里程,高程,'), Buffer.of(0xe9), Buffer.from(DIGITS)])).text).toContain(
      '里程,高程',
    );
  });

  it('names an unknown encoding', async () => {
    await expect(readRows('a,b', { encoding: 'klingon' })).rejects.toThrow('survey.csv: the encoding "klingon"');
  });
});

describe('numbers', () => {
  it('reads what Intl writes, in six locales', () => {
    const marks = { 'en-GB': '.', 'de-DE': ',', 'fr-FR': ',', 'de-CH': '.', 'en-IN': '.', 'sv-SE': ',' } as const;
    for (const [locale, mark] of Object.entries(marks)) {
      const { format } = new Intl.NumberFormat(locale);
      const isRead = (thousandths) => parseNumber(format(thousandths / 1000), mark) === thousandths / 1000;
      fc.assert(fc.property(fc.integer(), isRead), { seed: 1 });
    }
  });

  it.each(['', '1,23', '1 2', '0x10', 'Infinity', '1e999', '1.2.3', '12abc', '--1', '.'])('refuses "%s"', (text) => {
    expect(parseNumber(text)).toBeNaN();
  });
});

it.each([
  ['测点高程（m）', 'level', 'm'],
  ['高程/毫米', 'level', 'mm'],
  ['里程km', 'chainage', 'km'],
  ['桩号', 'chainage', undefined],
  ['抬落道量 (cm)', 'other', 'cm'],
  ['Ch (m)', 'chainage', 'm'],
  ['Elevation (US survey ft)', 'level', 'us-ft'],
  ['Schienenoberkante links [mm]', 'left', 'mm'],
  ['Überhöhung', 'other', undefined],
  ['Sollhöhe', 'design', undefined],
  ['Höhe ü. NN (m)', 'level', 'm'],
  ['Point kilométrique', 'chainage', undefined],
  ['Cote projet', 'design', undefined],
  ["Altitude de l'axe (m)", 'level', 'm'],
  ['R.L. (m)', 'level', 'm'],
  ['Height a.s.l. (m)', 'level', 'm'],
  ['Height of instrument', 'other', undefined],
])('knows the heading %s', (text, role, unit) => {
  expect(readHeading(text)).toMatchObject({ role, unit });
});

describe('text', () => {
  it('keeps line numbers across quoted line breaks and every kind of line end', async () => {
    const [sheet] = (await readTables(fileOf('a,b\r\n1,"x\ny ""z"""\r2,3\n\n4,5\x1a'))).sheets;
    expect(rowsOf(sheet)).toEqual([['a', 'b'], ['1', 'x\ny "z"'], ['2', '3'], [], ['4', '5']]);
    expect([0, 1, 2, 3, 4].map(sheet.lineAt)).toEqual([1, 2, 4, 5, 6]);
  });

  it('samples the start and the end of a long table, each row once', () => {
    const rows = sampleRows(2, 1e6);
    expect([rows[0], rows.at(-1), new Set(rows).size]).toEqual([2, 999_999, rows.length]);
    expect([0, 25, 26, 701, 702].map(columnLetter)).toEqual(['A', 'Z', 'AA', 'ZZ', 'AAA']);
  });
});

describe('workbooks', () => {
  it('shows chainage formats, dates and errors as a spreadsheet does', async () => {
    const sheet = utils.aoa_to_sheet([
      [{ t: 'n', v: 537980.5, z: '"K"0+000.00' }, { t: 'n', v: 45424, z: 'dd.mmm' }, { t: 'e', v: 7 }, 1.5],
    ]);
    const bytes = new Uint8Array(write(utils.book_new(sheet), { type: 'array' }));
    expect(await readRows(bytes)).toEqual([['K537+980.5', '2024-05-12 00:00', '#DIV/0!', 1.5]]);
  });

  it.each(['xlsx', 'xls'])('refuses an %s file that is cut short', async (type) => {
    await expect(readRows(workbookOf({ a: [[1, 2]] }, type).subarray(0, 900))).rejects.toThrow('damaged or cut short');
  });
});

describe('limits', () => {
  function declaring(sizeBytes) {
    const bytes = Buffer.from(
      zipSync({ ...unzipSync(workbookOf({ a: [[1, 2]] })), 'xl/big.xml': new Uint8Array(2_000_000) }),
    );
    bytes.writeUInt32LE(sizeBytes, bytes.lastIndexOf('PK\x01\x02') + 24);
    return bytes;
  }

  it('refuses a workbook that unpacks too far, whatever it declares', async () => {
    expect(await readRows(declaring(2_000_000))).toEqual([[1, 2]]);
    await expect(readRows(declaring(LIMITS.unpackedBytes + 1))).rejects.toThrow('limit of 400 MB');
    await expect(readRows(declaring(1000))).rejects.toThrow('more than it declares');
  });

  it('refuses a large file by its size alone', () => {
    checkFileSize('a.csv', LIMITS.fileBytes);
    expect(() => checkFileSize('a.csv', LIMITS.fileBytes + 1)).toThrow('a.csv: the file is too large, 201 MB');
  });

  it.each([
    ['1,'.repeat(2000), '1,000 columns'],
    ['x'.repeat(200_000), '100,000 characters'],
    [Uint8Array.from({ length: 3000 }, (_, at) => (at * 37) % 251), 'neither text nor a workbook'],
  ])('refuses what is no table (%#)', async (content, message) => {
    await expect(readRows(content)).rejects.toThrow(message);
  });
});

it.each([
  ['<!-- from <table> 3 --><LandXML>', 'xml'],
  ['<LandXML><Feature><Table/></Feature>', 'xml'],
  ['<!-- from <LandXML> --><html><table>', 'markup-table'],
])('takes %s for %s', (text, kind) => {
  expect(fileKind(new TextEncoder().encode(text))).toBe(kind);
});

it.each([
  [
    'Chainage\tKind\tLevel\tName\n100\tWire\t56.044\tMast 1\n200\tFormation\t39.903\t\n300\tWire\t48.114\tMast 3',
    'Mast 1',
  ],
  ['Track\tChainage\tLevel\nLoop 3\t100\t56.044\nLoop 3\t120\t56.052', 'Loop 3'],
])('keeps a name with a number in it whole between tabs (%#)', (text, name) => {
  expect(textSheet(text).sheet.cellsAt(1)).toContain(name);
});
