import { addDesign } from '../project/design-edits';
import { createTrack, type Track } from '../project/project';
import { placeOnTrack } from './design/place-on-track';
import type { ImportedTrack } from './imported';

/** A new track with the designs that came with its survey. */
export function trackOfImported(imported: ImportedTrack, id: string): Track {
  return imported.designs.reduce(
    (track, design) => addDesign(track, { name: design.name, vertices: placeOnTrack(design, track).vertices }),
    createTrack(imported, id),
  );
}
