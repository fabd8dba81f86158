import { create } from 'zustand';
import { describeError } from '../profile/input-error';
import type { Phrase } from '../profile/phrase';

export interface Notice {
  id: number;
  tone: 'info' | 'error';
  words: Phrase;
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

let lastId = 0;

/** Shows a message. The same words replace their earlier showing. */
export function notify(words: Phrase, tone: Notice['tone'] = 'info'): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.words.en !== words.en), { id: ++lastId, tone, words }],
  }));
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

export function notifyError(error: unknown): void {
  notify(describeError(error), 'error');
}
