import { type ReactNode, useId } from 'react';
import type { Phrase } from '../../profile/phrase';
import { useWords } from '../use-words';
import './field.css';

export interface FieldProps {
  label: Phrase;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  disabled?: boolean;
  className?: string;
}

/** A label beside its control. The CSS variable `--field-width` sets the control's width. */
export function Field({
  label,
  hideLabel,
  className = '',
  children,
}: Omit<FieldProps, 'disabled'> & { children: (id: string) => ReactNode }) {
  const id = useId();
  return (
    <div className={`field ${hideLabel ? 'field-bare' : ''} ${className}`}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {useWords()(label)}
      </label>
      {children(id)}
    </div>
  );
}
