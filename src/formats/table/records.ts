import { checkCount, LIMITS } from '../limits';

/** The rows of a text, unsplit. A quoted cell may carry one over several lines. */
export interface Records {
  count: number;
  textAt: (row: number) => string;
  lineAt: (row: number) => number;
}

const OPEN_QUOTE = /(?:^|[\t,;|]) *"(?:[^"]|"")*$/;
const QUOTED_CELLS = /(^|[\t,;|]) *"(?:[^"]|"")*" *(?=[\t,;|]|$)/g;
const CLOSING_QUOTE = /(?:[^"]|""){0,2000}" *(?=[\t,;|\r\n]|$)/y;
/** Such a line is a row of its own, so two stray quotes cannot swallow the points between them. */
const ROW_OF_FIGURES = /[\r\n][^\r\n]{0,40}\d *[\t,;|] *-?\d/;

function endsInOpenQuote(line: string): boolean {
  let quotes = 0;
  for (let at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) quotes++;
  return quotes % 2 === 1 && OPEN_QUOTE.test(line.replace(QUOTED_CELLS, '$1'));
}

export function splitRecords(text: string): Records {
  const lineEnd = /\r\n|[\r\n\u0085\u2028]|$/g;
  const starts = [0];
  const lines = [1];
  for (let from = 0, line = 2; from < text.length; line++) {
    lineEnd.lastIndex = from;
    const end = lineEnd.exec(text)?.index ?? text.length;
    const start = starts[starts.length - 1];
    from = lineEnd.lastIndex;
    checkCount('rowCharacters', end - start);
    if (from < text.length && endsInOpenQuote(text.slice(start, end))) {
      CLOSING_QUOTE.lastIndex = end;
      const rest = CLOSING_QUOTE.exec(text)?.[0];
      if (rest !== undefined && !ROW_OF_FIGURES.test(rest)) continue;
    }
    starts.push(from);
    lines.push(line);
    if (starts.length > LIMITS.rows) checkCount('rows', starts.length - 1);
  }
  return {
    count: starts.length - 1,
    textAt: (row) => text.slice(starts[row], starts[row + 1]).trimEnd(),
    lineAt: (row) => lines[row],
  };
}
