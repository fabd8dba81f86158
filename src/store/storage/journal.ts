import { writeJson } from '../../formats/json';
import { describeError } from '../../profile/input-error';
import { type Entry, listEntries, writeRecord } from './database';
import { reportUnreadable } from './status';

// A closing page can cut an IndexedDB write short, but not one to localStorage.
const PREFIX = 'gradeline-unsaved:';

/** Returns whether the record is safe. */
export function writeJournal(entry: Entry, document: unknown): boolean {
  try {
    localStorage.setItem(PREFIX + entry.key, writeJson({ entry, document }));
    return true;
  } catch {
    return false;
  }
}

function journalKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  } catch {
    return [];
  }
}

function readJournal(key: string): { entry: Entry; document: unknown } | null {
  const text = localStorage.getItem(key) ?? '';
  try {
    const { entry, document } = JSON.parse(text);
    return { entry: { ...entry, key: entry.key.toString() }, document };
  } catch (error) {
    reportUnreadable({ name: key.replace(':', '-'), reason: describeError(error), content: async () => text });
    return null;
  }
}

/** Moves what closing tabs left behind into the database. */
export async function recoverJournals(): Promise<void> {
  for (const key of journalKeys()) {
    const record = readJournal(key);
    if (!record) continue;
    const stored = (await listEntries()).find((entry) => entry.key === record.entry.key);
    if (!stored || stored.revision < record.entry.revision) await writeRecord(record.entry, record.document);
    localStorage.removeItem(key);
  }
}
