export type Splitter = (record: string) => string[];

/** By hand, as `split` and `map` led the profile of a large file. */
function splitUnquoted(record: string, separator: string): string[] {
  const cells: string[] = [];
  let from = 0;
  for (let to = record.indexOf(separator); to >= 0; to = record.indexOf(separator, from)) {
    cells.push(record.slice(from, to).trim());
    from = to + 1;
  }
  cells.push(record.slice(from).trim());
  return cells;
}

/** Splits one record by RFC 4180, forgiving spaces around quotes and taking a stray quote as text. */
export function delimitedSplitter(separators: string): Splitter {
  const set = separators.replace(/[\\\]^-]/g, '\\$&');

  const field = new RegExp(`(?: *"((?:[^"]|"")*)" *|([^${set}]*))([${set}]|$)`, 'y');
  return (record) => {
    if (separators.length === 1 && !record.includes('"')) return splitUnquoted(record, separators);
    const cells: string[] = [];
    field.lastIndex = 0;
    for (let match = field.exec(record); match; match = match[3] ? field.exec(record) : null) {
      cells.push((match[1]?.replaceAll('""', '"') ?? match[2]).trim());
    }
    return cells;
  };
}
