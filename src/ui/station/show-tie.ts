import { showTrack, useDocument } from '../../store/document';
import { showOnChart } from '../tables/show-on-chart';

/** Selects a tie on the wanted track, or on its first where it does not join that one. */
export function showTie(index: number, trackId = useDocument.getState().trackId): void {
  const tracks = useDocument.getState().finished.ties?.[index]?.tracks;
  if (!tracks) return;
  showTrack(tracks.includes(trackId) ? trackId : tracks[0]);
  showOnChart({ kind: 'tie', index });
}
