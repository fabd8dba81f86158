import { create } from 'zustand';
import type { Phrase } from '../../profile/phrase';
import type { Entry } from './database';

/** Stored data that cannot be read. It stays where it is, and the user can download it. */
export interface Unreadable {
  name: string;
  reason: Phrase;
  content: () => Promise<string>;
}

interface StorageStatus {
  /** `untouched` is an example that has not been edited, and so is not stored. */
  state: 'untouched' | 'saving' | 'saved' | 'full' | 'unavailable';
  /** The browser refused persistent storage, so it may clear what is saved. */
  isEvictable: boolean;
  recent: Entry[];
  /** The key of the record that holds the open project, if any does. */
  openKey: string | null;
  /** A version of the open project that another tab saved. */
  rival: Entry | null;
  unreadable: Unreadable[];
}

export const useStorage = create<StorageStatus>(() => ({
  state: 'untouched',
  isEvictable: false,
  recent: [],
  openKey: null,
  rival: null,
  unreadable: [],
}));

export function reportUnreadable(item: Unreadable): void {
  useStorage.setState(({ unreadable }) => ({
    unreadable: [...unreadable.filter(({ name }) => name !== item.name), item],
  }));
}

export function reportStorageFailure(error: unknown): void {
  const isFull = (error as { name?: string } | null)?.name === 'QuotaExceededError';
  useStorage.setState({ state: isFull ? 'full' : 'unavailable' });
}

let hasAskedToPersist = false;

/** Asked once there is work to lose, since Firefox puts the question to the user. A plain-http host cannot ask. */
export async function askToPersist(): Promise<void> {
  if (hasAskedToPersist) return;
  hasAskedToPersist = true;
  const isGranted = await navigator.storage?.persist?.().catch(() => false);
  useStorage.setState({ isEvictable: !isGranted });
}
