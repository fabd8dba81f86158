import type { Phrase } from '../../profile/phrase';
import { useWords } from '../use-words';
import { Field, type FieldProps } from './field';

interface SelectProps<Value> extends FieldProps {
  value: Value;
  /** A plain string is for the user's own text, such as a name. */
  options: readonly { value: Value; label: Phrase | string }[];
  onChange: (value: Value) => void;
}

export function Select<Value extends string | number>(props: SelectProps<Value>) {
  const { value, options, onChange, disabled, ...field } = props;
  const words = useWords();
  return (
    <Field {...field}>
      {(id) => (
        <select
          id={id}
          value={value}
          disabled={disabled}
          onChange={(event) => onChange(options[event.target.selectedIndex].value)}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {typeof option.label === 'string' ? option.label : words(option.label)}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
