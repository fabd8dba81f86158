import { findSpikes } from '../../fit/search/spikes';
import type { Survey } from '../../profile/survey';

const known = new WeakMap<Survey, Map<number, number>>();

/** For each suspect point's index, how far it stands from its neighbours, in metres. */
export function suspectsOf(survey: Survey): ReadonlyMap<number, number> {
  const suspects = known.get(survey) ?? new Map(findSpikes(survey).map(({ index, offsetM }) => [index, offsetM]));
  known.set(survey, suspects);
  return suspects;
}
