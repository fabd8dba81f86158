import type { Phrase } from '../../profile/phrase';
import { useWords } from '../use-words';
import './progress.css';

/** `value` runs from 0 to 1; without one the bar only shows that work goes on. */
export function Progress({ label, value }: { label: Phrase; value?: number | null }) {
  return <progress className="progress" aria-label={useWords()(label)} value={value ?? undefined} />;
}
