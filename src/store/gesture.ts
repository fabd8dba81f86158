import { InputError } from '../profile/input-error';
import type { Phrase } from '../profile/phrase';
import { editTrack, showGesture, type TrackChange } from './document';

/** A drag: many updates, one undo step. */
export interface Gesture {
  /** `change` applies to the track as it was before the gesture. One that is refused is skipped. */
  update(change: TrackChange): void;
  commit(): void;
  cancel(): void;
}

/** `reoptimise` marks a drag that live mode follows: a PVI along the track, or a zone. */
export function beginGesture(label: Phrase, _options: { reoptimise?: boolean } = {}): Gesture {
  let latest: TrackChange | null = null;
  return {
    update(change) {
      try {
        showGesture(change);
        latest = change;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    },
    commit() {
      showGesture(null);
      if (latest) editTrack(label, latest);
    },
    cancel: () => showGesture(null),
  };
}
