import { type SyntheticEvent, useEffect, useId, useRef, useState } from 'react';
import { phrase } from '../../profile/phrase';
import { Button } from '../controls/button';
import { Dialog } from '../controls/dialog';
import { Field } from '../controls/field';
import { useWords } from '../use-words';
import { type NameRequest, useDialogs } from './dialogs';

const close = () => useDialogs.setState({ naming: null });

export function NameDialog({ title, name: oldName, onName }: NameRequest) {
  const words = useWords();
  const formId = useId();
  const input = useRef<HTMLInputElement>(null);
  const [name, setName] = useState(oldName);
  useEffect(() => input.current?.select(), []);

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    close();
    if (name.trim() !== oldName) onName(name.trim());
  }

  const footer = (
    <>
      <Button onClick={close}>{words(phrase('Cancel', '取消'))}</Button>
      <Button variant="primary" type="submit" form={formId} disabled={name.trim() === ''}>
        {words(phrase('OK', '确定'))}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={close} width={360} footer={footer}>
      <form id={formId} onSubmit={submit}>
        <Field label={phrase('Name', '名称')} hideLabel>
          {(id) => (
            <span className="field-box">
              <input
                id={id}
                ref={input}
                value={name}
                autoComplete="off"
                onChange={(event) => setName(event.target.value)}
              />
            </span>
          )}
        </Field>
      </form>
    </Dialog>
  );
}
