import type { Phrase } from '../../profile/phrase';
import { validateLimits } from '../../profile/validate-job';
import { editTrack, type TrackChange } from '../../store/document';
import { finishedTrack } from './use-finished-track';

/** `editTrack` for a field or a table, which shows the refusal itself, where the user typed. */
export function editOrThrow(label: Phrase, change: TrackChange): void {
  const changed = change(finishedTrack());
  validateLimits(changed);
  editTrack(label, () => changed);
}
