import { type ReactNode, useState } from 'react';
import type { Phrase } from '../../profile/phrase';
import { useWords } from '../use-words';
import { FoldButton } from './fold-button';
import './section.css';

interface SectionProps {
  title: Phrase;
  /** Buttons or a figure at the right of the title. */
  actions?: ReactNode;
  startsClosed?: boolean;
  className?: string;
  children: ReactNode;
}

/** A titled part of a side column, which folds away. */
export function Section({ title, actions, startsClosed = false, className = '', children }: SectionProps) {
  const name = useWords()(title);
  const [isOpen, setOpen] = useState(!startsClosed);
  return (
    <section className={`section ${className}`} aria-label={name}>
      <div className="section-head">
        <h2>
          <FoldButton label={title} isOpen={isOpen} onChange={setOpen} />
        </h2>
        {actions}
      </div>
      {isOpen && <div className="section-body stack">{children}</div>}
    </section>
  );
}
