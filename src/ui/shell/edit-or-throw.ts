import type { Phrase } from '../../profile/phrase';
import { validateLimits } from '../../profile/validate-job';
import type { Project } from '../../project/project';
import { editProject, editTrack, type TrackChange, useDocument } from '../../store/document';
import { finishedTrack } from './use-finished-track';

/** `editTrack` for a field or a table, which shows the refusal itself, where the user typed. */
export function editOrThrow(label: Phrase, change: TrackChange): void {
  const changed = change(finishedTrack());
  validateLimits(changed);
  editTrack(label, () => changed);
}

export function editProjectOrThrow(label: Phrase, change: (project: Project) => Project): void {
  const changed = change(useDocument.getState().finished);
  editProject(label, () => changed);
}
