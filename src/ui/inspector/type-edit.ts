import type { Design, Vertex } from '../../profile/design';
import type { Phrase } from '../../profile/phrase';
import type { Track } from '../../project/project';
import { designChange } from '../chart/edits';
import { editOrThrow } from '../shell/edit-or-throw';

/** A typed change to the active design. A refusal is thrown, for the field to show. */
export function typeEdit(label: Phrase, change: (design: Design, track: Track) => Vertex[]): void {
  editOrThrow(label, designChange(change));
}
