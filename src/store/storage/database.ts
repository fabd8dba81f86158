import { createStore, delMany, get, promisifyRequest, setMany } from 'idb-keyval';

/**
 * What the list of recent projects shows of a stored one. Each opening of a project writes a record
 * of its own, so no tab can overwrite another's; a record goes only once a later one contains it.
 */
export interface Entry {
  key: string;
  /** Shared by all the records of one project. */
  lineage: string;
  name: string;
  trackCount: number;
  savedAtMs: number;
  /** Counts the saves of this record. */
  revision: number;
  /** The record that this one was opened from, as it was then. */
  replaces?: { key: string; revision: number };
}

const store = createStore('gradeline', 'projects');
const entryKey = (key: string) => `entry:${key}`;
const documentKey = (key: string) => `document:${key}`;
const allWith = (prefix: string) => IDBKeyRange.bound(prefix, `${prefix}\uffff`);

export function writeRecord(entry: Entry, document: unknown): Promise<void> {
  return setMany(
    [
      [entryKey(entry.key), entry],
      [documentKey(entry.key), document],
    ],
    store,
  );
}

export const readDocument = (key: string): Promise<unknown> => get(documentKey(key), store);

export const deleteRecord = (key: string): Promise<void> => delMany([entryKey(key), documentKey(key)], store);

/** A document whose entry is damaged or missing is still listed. */
function entryOf(key: string, stored: Partial<Entry> | undefined): Entry {
  const number = (value: unknown) => (typeof value === 'number' ? value : 0);
  return {
    key,
    lineage: String(stored?.lineage ?? key),
    name: String(stored?.name ?? key),
    trackCount: number(stored?.trackCount),
    savedAtMs: number(stored?.savedAtMs),
    revision: number(stored?.revision),
    replaces: stored?.replaces,
  };
}

/** The stored projects, newest first. Records that a later one contains are deleted on the way. */
export function listEntries(): Promise<Entry[]> {
  return store('readwrite', async (records) => {
    const [documentKeys, stored] = await Promise.all([
      promisifyRequest(records.getAllKeys(allWith(documentKey('')))),
      promisifyRequest<(Partial<Entry> | undefined)[]>(records.getAll(allWith(entryKey('')))),
    ]);
    const entries = documentKeys
      .map((stored) => String(stored).slice(documentKey('').length))
      .map((key) =>
        entryOf(
          key,
          stored.find((entry) => entry?.key === key),
        ),
      );
    const replaced = entries.filter(({ key, revision }) =>
      entries.some(({ replaces }) => replaces?.key === key && replaces.revision === revision),
    );
    for (const { key } of replaced) {
      records.delete(entryKey(key));
      records.delete(documentKey(key));
    }
    return entries.filter((entry) => !replaced.includes(entry)).sort((a, b) => b.savedAtMs - a.savedAtMs);
  });
}
