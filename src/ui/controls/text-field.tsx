import { type KeyboardEvent, useState } from 'react';
import { describeError } from '../../profile/input-error';
import type { Phrase } from '../../profile/phrase';
import { useWords } from '../use-words';
import { Field, type FieldProps } from './field';

interface TextFieldProps extends FieldProps {
  value: string;
  /** Called on Enter or blur, and only with changed text. What it throws is shown under the field. */
  onCommit: (text: string) => void;
  unit?: string;
  placeholder?: Phrase;
  /** Aligns the text as a number. */
  isFigure?: boolean;
}

export function TextField({ value, onCommit, unit, placeholder, isFigure, disabled, ...field }: TextFieldProps) {
  const words = useWords();
  const [draft, setDraft] = useState<string | null>(null);
  const [refusal, setRefusal] = useState<{ words: Phrase; forValue: string } | null>(null);
  const error = refusal?.forValue === value ? refusal.words : null;

  function revert() {
    setDraft(null);
    setRefusal(null);
  }

  function commit(): boolean {
    try {
      if (draft !== null && draft !== value) onCommit(draft);
      revert();
      return true;
    } catch (thrown) {
      setRefusal({ words: describeError(thrown), forValue: value });
      return false;
    }
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Enter' && !commit()) event.preventDefault();
    if (event.key === 'Escape' && (draft !== null || error)) {
      // The first Escape belongs to the field, not to a dialog around it.
      event.preventDefault();
      event.stopPropagation();
      revert();
    }
  }

  function onBlur() {
    if (draft === null) return;
    commit();
    // A field that has been left shows the value in force, never refused text.
    setDraft(null);
  }

  return (
    <Field {...field}>
      {(id) => (
        <>
          <span className={`field-box ${isFigure ? 'field-figure' : ''}`}>
            <input
              id={id}
              value={draft ?? value}
              placeholder={placeholder && words(placeholder)}
              disabled={disabled}
              autoComplete="off"
              spellCheck={false}
              aria-invalid={error !== null && draft !== null}
              aria-describedby={`${id}-unit ${id}-error`}
              onChange={(event) => setDraft(event.target.value)}
              onKeyDown={onKeyDown}
              onBlur={onBlur}
            />
            {unit !== undefined && (
              <span id={`${id}-unit`} className="field-unit">
                {unit}
              </span>
            )}
          </span>
          {error && (
            <p id={`${id}-error`} className="field-error" role="alert">
              {words(error)}
            </p>
          )}
        </>
      )}
    </Field>
  );
}
