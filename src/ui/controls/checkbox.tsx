import type { Phrase } from '../../profile/phrase';
import { useWords } from '../use-words';
import type { FieldProps } from './field';
import './field.css';

interface CheckboxProps extends FieldProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  /** A tooltip. */
  title?: Phrase;
}

export function Checkbox({ label, hideLabel, className = '', title, onChange, ...input }: CheckboxProps) {
  const words = useWords();
  return (
    <label className={`checkbox ${className}`} title={title && words(title)}>
      <input type="checkbox" {...input} onChange={(event) => onChange(event.target.checked)} />
      <span className={hideLabel ? 'visually-hidden' : undefined}>{words(label)}</span>
    </label>
  );
}
