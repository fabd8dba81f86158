import { ChevronRight } from 'lucide-react';
import type { Phrase } from '../../profile/phrase';
import { useWords } from '../use-words';
import './section.css';

interface FoldButtonProps {
  label: Phrase;
  isOpen: boolean;
  onChange: (isOpen: boolean) => void;
}

/** Shows or hides what follows it. */
export function FoldButton({ label, isOpen, onChange }: FoldButtonProps) {
  return (
    <button type="button" className="section-toggle" aria-expanded={isOpen} onClick={() => onChange(!isOpen)}>
      <ChevronRight size={13} aria-hidden />
      {useWords()(label)}
    </button>
  );
}
