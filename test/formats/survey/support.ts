import { utils, write } from '@e965/xlsx';
import { readSurvey } from '../../../src/formats/survey/read-survey';

export const fileOf = (content, name = 'survey.csv') => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});

/** A workbook from `{ sheet name: rows }`. */
export function workbookOf(sheets, bookType = 'xlsx') {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return new Uint8Array(write(book, { type: 'array', bookType, compression: true }));
}

export const read = (content, options = {}) => readSurvey(fileOf(content), options);

const micrometres = (valueM) => Number(valueM.toFixed(6)) + 0;
export const pointsOf = ({ survey }) =>
  Array.from(survey.chainagesM, (chainageM, at) => [micrometres(chainageM), micrometres(survey.elevationsM[at])]);

/** The points of a file that must hold one track. */
export async function readPoints(content, options = {}) {
  const { tracks } = await read(content, options);
  if (tracks.length !== 1) throw new Error(`Expected one track, not ${tracks.length}.`);
  return pointsOf(tracks[0]);
}

export const refusalOf = (content, options = {}) =>
  read(content, options).then(
    ({ tracks }) => Promise.reject(new Error(`Read as ${JSON.stringify(tracks.map(pointsOf))}.`)),
    (error) => error,
  );

/** Rows written on one line, with `/` between them. */
export const rows = (text) => text.replaceAll(' / ', '\n');
