import { findSpikes, type Spike } from '../../../fit/search/spikes';
import type { Survey } from '../../../profile/survey';

const known = new WeakMap<Survey, Spike[]>();

/** `findSpikes`, once for each survey. */
export function spikesOf(survey: Survey): Spike[] {
  const spikes = known.get(survey) ?? findSpikes(survey);
  known.set(survey, spikes);
  return spikes;
}
