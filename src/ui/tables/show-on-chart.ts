import { type Stretch, surveyExtent } from '../../profile/survey';
import { currentTrack } from '../../store/document';
import { reveal, type Selection, select } from '../../store/view';

export function showOnChart(selection: Selection, stretch: Stretch): void {
  select(selection);
  reveal(stretch, surveyExtent(currentTrack().survey));
}
