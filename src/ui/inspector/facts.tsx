import { Fragment } from 'react';
import type { Phrase } from '../../profile/phrase';
import { useWords } from '../use-words';

export type Fact = [name: Phrase, value: string];

/** Figures that follow from what can be typed. */
export function Facts({ facts }: { facts: readonly Fact[] }) {
  const words = useWords();
  return (
    <dl className="inspector-facts">
      {facts.map(([name, value]) => (
        <Fragment key={name.en}>
          <dt>{words(name)}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
