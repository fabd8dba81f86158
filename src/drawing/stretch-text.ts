import { formatChainage } from '../profile/chainage-text';
import { type Phrase, phrase } from '../profile/phrase';
import type { Stationing } from '../profile/stationing';
import type { Stretch } from '../profile/survey';

export function describeStretch(stretch: Stretch, stationing: Stationing): Phrase {
  const [from, to] = [stretch.from, stretch.to].map((chainageM) => formatChainage(chainageM, stationing));
  return phrase(`${from} to ${to}`, `${from} 至 ${to}`);
}
