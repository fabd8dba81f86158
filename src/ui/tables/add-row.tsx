import { Plus } from 'lucide-react';
import { type SyntheticEvent, useState } from 'react';
import { describeError } from '../../profile/input-error';
import { type Phrase, phrase } from '../../profile/phrase';
import { Button } from '../controls/button';
import { Field } from '../controls/field';
import { Popover } from '../controls/popover';
import { useWords } from '../use-words';

interface AddRowProps {
  label: Phrase;
  /** With `choices`, a field is a list to pick from. */
  fields: readonly (Phrase & { choices?: readonly string[]; initial?: string })[];
  hint?: Phrase;
  /** Gets the text of each field. What it throws is shown, and the text stays. */
  onAdd: (texts: string[]) => void;
}

/** A button that asks for what a new row cannot do without. */
export function AddRow({ label, fields, hint, onAdd }: AddRowProps) {
  const words = useWords();
  const [isOpen, setOpen] = useState(false);
  const [refusal, setRefusal] = useState<Phrase | null>(null);

  function show(open: boolean) {
    setOpen(open);
    setRefusal(null);
  }

  function submit(event: SyntheticEvent<HTMLFormElement>) {
    event.preventDefault();
    try {
      onAdd([...new FormData(event.currentTarget).values()].map((text) => String(text).trim()));
      show(false);
    } catch (error) {
      setRefusal(describeError(error));
    }
  }

  const trigger = (
    <Button variant="quiet" icon={Plus}>
      {words(label)}
    </Button>
  );
  return (
    <Popover label={label} trigger={trigger} open={isOpen} onOpenChange={show}>
      <form className="stack" onSubmit={submit}>
        {fields.map((field) => (
          <Field key={field.en} label={field}>
            {(id) =>
              field.choices ? (
                <select id={id} name={field.en} defaultValue={field.initial}>
                  {field.choices.map((choice) => (
                    <option key={choice}>{choice}</option>
                  ))}
                </select>
              ) : (
                <span className="field-box field-figure">
                  <input id={id} name={field.en} defaultValue={field.initial} autoComplete="off" spellCheck={false} />
                </span>
              )
            }
          </Field>
        ))}
        {hint && <p className="hint">{words(hint)}</p>}
        {refusal && (
          <p className="field-error" role="alert">
            {words(refusal)}
          </p>
        )}
        <Button variant="primary" type="submit">
          {words(phrase('Add', '添加'))}
        </Button>
      </form>
    </Popover>
  );
}
