import type { ReactNode } from 'react';
import type { Phrase } from '../../profile/phrase';
import { useWords } from '../use-words';

export function ShortcutGroup({ title, lines }: { title: Phrase; lines: { label: Phrase; how: ReactNode }[] }) {
  const words = useWords();
  return (
    <section>
      <h3>{words(title)}</h3>
      <dl>
        {lines.map(({ label, how }) => (
          <div key={label.en}>
            <dt>{words(label)}</dt>
            <dd>{how}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
