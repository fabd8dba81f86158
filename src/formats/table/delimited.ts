export type Splitter = (record: string) => string[];

/** Splits one record by RFC 4180, forgiving spaces around quotes and taking a stray quote as text. */
export function delimitedSplitter(separators: string): Splitter {
  const set = separators.replace(/[\\\]^-]/g, '\\$&');
  const between = separators.length === 1 ? separators : new RegExp(`[${set}]`);
  const field = new RegExp(`(?: *"((?:[^"]|"")*)" *|([^${set}]*))([${set}]|$)`, 'y');
  return (record) => {
    if (!record.includes('"')) return record.split(between).map((cell) => cell.trim());
    const cells: string[] = [];
    field.lastIndex = 0;
    for (let match = field.exec(record); match; match = match[3] ? field.exec(record) : null) {
      cells.push((match[1]?.replaceAll('""', '"') ?? match[2]).trim());
    }
    return cells;
  };
}
