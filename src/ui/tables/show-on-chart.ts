import { surveyExtent } from '../../profile/survey';
import { currentTrack } from '../../store/document';
import { reveal, type Selection, select } from '../../store/view';
import { stretchOf } from '../chart/selection';

export function showOnChart(selection: Selection): void {
  const track = currentTrack();
  const stretch = stretchOf(selection, track);
  select(selection);
  if (stretch) reveal(stretch, surveyExtent(track.survey));
}
