import './ui/theme.css';
import './ui/shell/old-browser.css';
import { createRoot } from 'react-dom/client';
import { keepOffline } from './store/offline';
import { startSession } from './store/session';
import { App } from './ui/app';
import { CrashBoundary } from './ui/project/crash-boundary';
import { followAppearance } from './ui/shell/appearance';
import { leaveKeysToInputMethod } from './ui/shell/input-method';

followAppearance();
leaveKeysToInputMethod();
// No top-level await: it would deadlock with lazy chunks that import from this one.
void startSession().then(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(
    <CrashBoundary>
      <App />
    </CrashBoundary>,
  ),
);
// Without it the editor still works, only not offline.
keepOffline().catch(console.warn);
