import type { ReactNode } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { describeError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { showGesture, undo } from '../../store/document';
import { useView, WHOLE_VIEW } from '../../store/view';
import { Button } from '../controls/button';
import { useWords } from '../use-words';
import { exampleActions, projectActions } from './actions';
import './project.css';

function CrashScreen({ error, resetErrorBoundary }: FallbackProps) {
  const words = useWords();
  const retry = (prepare?: () => void) => () => {
    showGesture(null);
    useView.setState(WHOLE_VIEW);
    prepare?.();
    resetErrorBoundary();
  };
  return (
    <main className="stack crash" role="alert">
      <h1>
        {words(phrase('The editor has crashed, but your work is still here.', '编辑器发生故障，但您的工作仍在。'))}
      </h1>
      <p className="muted">{words(describeError(error))}</p>
      <div className="row">
        <Button variant="primary" onClick={projectActions.saveProject.run}>
          {words(projectActions.saveProject.label)}
        </Button>
        <Button onClick={retry()}>{words(phrase('Try again', '重试'))}</Button>
        <Button onClick={retry(undo)}>{words(phrase('Undo and try again', '撤销后重试'))}</Button>
        <Button onClick={retry(exampleActions[0].run)}>{words(phrase('Open the example', '打开示例'))}</Button>
      </div>
    </main>
  );
}

export function CrashBoundary({ children }: { children: ReactNode }) {
  return <ErrorBoundary FallbackComponent={CrashScreen}>{children}</ErrorBoundary>;
}
