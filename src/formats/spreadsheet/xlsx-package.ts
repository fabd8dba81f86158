import { strToU8, Zip, ZipDeflate } from 'fflate';
import { escapeMarkup } from '../../drawing/markup';
import type { Language } from '../../profile/phrase';
import { headerRowOf, type Sheet, sheetXml } from './xlsx-sheet';
import { SPREADSHEET_NAMESPACE, STYLES_XML } from './xlsx-styles';

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const LONGEST_SHEET_NAME = 31;
const CHUNK_CHARACTERS = 1 << 18;
/** Any fixed time would do: the same job must give the same bytes. */
const MODIFIED = new Date(2000, 0, 1);

function shortened(text: string, length: number): string {
  return text.slice(0, length).replace(/\p{Cs}$/u, '');
}

/** A name that Excel accepts, of the form `subject table`, and unlike any in `taken` whatever the case. */
export function sheetName(subject: string, table: string, taken: readonly string[]): string {
  const allowed = subject.replace(/[\\/?*[\]:\s\p{Cc}]+/gu, ' ').replace(/^['\s]+/, '');
  for (let number = 1; ; number++) {
    const ending = number === 1 ? ` ${table}` : ` ${table} ${number}`;
    const name = `${shortened(allowed, LONGEST_SHEET_NAME - ending.length).trim()}${ending}`.trim();
    if (!taken.some((other) => other.toLowerCase() === name.toLowerCase())) return name;
  }
}

function relationshipsXml(targets: readonly [type: string, target: string][]): string {
  const items = targets.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${items.join('')}</Relationships>`;
}

function contentTypesXml(sheetPaths: readonly string[]): string {
  const part = (path: string, kind: string) =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`;
  return [
    `<Types xmlns="${PACKAGE}/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    part('workbook.xml', 'sheet.main'),
    part('styles.xml', 'styles'),
    ...sheetPaths.map((path) => part(path, 'worksheet')),
    '</Types>',
  ].join('');
}

function workbookXml(sheets: readonly Sheet[]): string {
  const entries = sheets.map(
    ({ name }, index) => `<sheet name="${escapeMarkup(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  // The banners and the header are repeated on every printed page.
  const printTitles = sheets.map((sheet, index) => {
    const rows = escapeMarkup(`'${sheet.name.replaceAll("'", "''")}'!$1:$${headerRowOf(sheet)}`);
    return `<definedName name="_xlnm.Print_Titles" localSheetId="${index}">${rows}</definedName>`;
  });
  return [
    `<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews>`,
    `<sheets>${entries.join('')}</sheets><definedNames>${printTitles.join('')}</definedNames></workbook>`,
  ].join('');
}

function zipped(parts: readonly [path: string, pieces: Iterable<string>][]): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, pieces] of parts) {
    const entry = Object.assign(new ZipDeflate(path, { level: 3 }), { mtime: MODIFIED });
    zip.add(entry);
    let pending = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
    for (const piece of pieces) {
      pending += piece;
      if (pending.length < CHUNK_CHARACTERS) continue;
      entry.push(strToU8(pending));
      pending = '';
    }
    entry.push(strToU8(pending), true);
  }
  zip.end();
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** An XLSX file. SheetJS, which reads workbooks for us, cannot write fonts, colours or frozen headers. */
export function packWorkbook(sheets: readonly Sheet[], language: Language): Uint8Array {
  const paths = sheets.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const targets = paths.map((path): [string, string] => ['worksheet', path]);
  return zipped([
    ['[Content_Types].xml', [contentTypesXml(paths)]],
    ['_rels/.rels', [relationshipsXml([['officeDocument', 'xl/workbook.xml']])]],
    ['xl/workbook.xml', [workbookXml(sheets)]],
    ['xl/_rels/workbook.xml.rels', [relationshipsXml([...targets, ['styles', 'styles.xml']])]],
    ['xl/styles.xml', [STYLES_XML]],
    ...sheets.map((sheet, index): [string, Iterable<string>] => [`xl/${paths[index]}`, sheetXml(sheet, language)]),
  ]);
}
