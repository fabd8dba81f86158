import { InputError } from '../../profile/input-error';
import { type Phrase, phrase } from '../../profile/phrase';
import { formatTrimmed } from '../../profile/units';
import type { FieldProps } from './field';
import { parseNumber } from './parse-number';
import { TextField } from './text-field';

interface NumberFieldProps extends FieldProps {
  /** Null or undefined shows an empty field. */
  value: number | null | undefined;
  /** Called only with a number that the user typed. What it throws is shown under the field. */
  onCommit: (value: number) => void;
  /** Lets the user empty the field. */
  onClear?: () => void;
  unit?: string;
  /** The most decimals shown; any number may be typed. */
  decimals?: number;
  min?: number;
  max?: number;
  integer?: boolean;
  placeholder?: Phrase;
}

export function NumberField(props: NumberFieldProps) {
  const { value, onCommit, onClear, decimals = 6, min = -Infinity, max = Infinity, integer, ...field } = props;

  function commit(text: string) {
    if (onClear && text.trim() === '') return onClear();
    // Whole metres and counts are where people write a thousands separator.
    const runsToThousands = integer || (field.unit === 'm' && Number.isInteger(value ?? 0));
    const typed = parseNumber(text, { unit: field.unit, runsToThousands });
    if (integer && !Number.isInteger(typed)) throw new InputError(phrase('Enter a whole number.', '请输入整数。'));
    if (typed < min) throw new InputError(phrase(`Enter ${min} or more.`, `不得小于 ${min}。`));
    if (typed > max) throw new InputError(phrase(`Enter ${max} or less.`, `不得大于 ${max}。`));
    onCommit(typed);
  }

  const text = value === null || value === undefined ? '' : formatTrimmed(value, decimals);
  return <TextField {...field} isFigure value={text} onCommit={commit} />;
}
