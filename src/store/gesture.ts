import { InputError } from '../profile/input-error';
import type { Phrase } from '../profile/phrase';
import { editTrack, showGesture, type TrackChange } from './document';

/** A drag: many updates, one undo step. */
export interface Gesture {
  /** `change` applies to the track as it was before the gesture. False where it is refused and skipped. */
  update(change: TrackChange): boolean;
  commit(): void;
  cancel(): void;
}

export function beginGesture(label: Phrase): Gesture {
  let latest: TrackChange | null = null;
  return {
    update(change) {
      try {
        showGesture(change);
        latest = change;
        return true;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return false;
      }
    },
    commit() {
      showGesture(null);
      if (latest) editTrack(label, latest);
    },
    cancel: () => showGesture(null),
  };
}
