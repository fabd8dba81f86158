import type { Assessment } from '../../profile/check';
import { assess } from '../../project/assess';
import { findDesign } from '../../project/project';
import { trackOf, useDocument } from '../../store/document';
import { finishedTrackOf } from '../shell/use-finished-track';

/** The verdict on a design. It follows the pointer, unless the design is hidden and need not cost a frame anything. */
export function useAssessment(designId: string | null): Assessment | undefined {
  return useDocument((state) => {
    const track = trackOf(state);
    const design = findDesign(track, designId);
    const mayWait = design?.hidden && designId !== track.activeDesignId;
    return design && assess(design.vertices, mayWait ? finishedTrackOf(state) : track);
  });
}
