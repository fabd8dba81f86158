import type { Phrase } from '../../profile/phrase';
import type { Action } from '../action';
import { Button } from '../controls/button';
import { useWords } from '../use-words';
import './project.css';

export function Banner({ message, actions }: { message: Phrase; actions: Action[] }) {
  const words = useWords();
  return (
    <div className="row banner" role="alert">
      <p>{words(message)}</p>
      {actions.map(({ label, run }) => (
        <Button key={label.en} onClick={() => run()}>
          {words(label)}
        </Button>
      ))}
    </div>
  );
}
