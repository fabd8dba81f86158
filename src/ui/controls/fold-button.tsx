import { ChevronRight } from 'lucide-react';
import type { Phrase } from '../../profile/phrase';
import { useWords } from '../use-words';
import './section.css';

interface FoldButtonProps {
  label: Phrase;
  isOpen: boolean;
  onChange: (isOpen: boolean) => void;
}

/** One element, which React then leaves alone while a drag renders the section again. */
const CHEVRON = <ChevronRight size={13} aria-hidden />;

/** Shows or hides what follows it. */
export function FoldButton({ label, isOpen, onChange }: FoldButtonProps) {
  return (
    <button type="button" className="section-toggle" aria-expanded={isOpen} onClick={() => onChange(!isOpen)}>
      {CHEVRON}
      {useWords()(label)}
    </button>
  );
}
