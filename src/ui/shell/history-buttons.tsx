import { Redo2, Undo2 } from 'lucide-react';
import { type Phrase, phrase } from '../../profile/phrase';
import { useDocument } from '../../store/document';
import type { Action } from '../action';
import { IconButton } from '../controls/icon-button';
import { REDO, UNDO } from './actions';

function propsFor({ label, run }: Action, step: Phrase | undefined) {
  return {
    label: step ? phrase(`${label.en}: ${step.en}`, `${label.zh}：${step.zh}`) : label,
    disabled: !step,
    onClick: run,
  };
}

export function HistoryButtons() {
  const undone = useDocument(({ past }) => past.at(-1)?.label);
  const redone = useDocument(({ future }) => future.at(-1)?.label);
  return (
    <>
      <IconButton icon={Undo2} {...propsFor(UNDO, undone)} />
      <IconButton icon={Redo2} {...propsFor(REDO, redone)} />
    </>
  );
}
