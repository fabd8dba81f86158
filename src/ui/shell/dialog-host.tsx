import { lazyComponent } from '../controls/lazy-component';
import { useDialogs } from './dialogs';
import { NameDialog } from './name-dialog';

const Manual = lazyComponent(async () => (await import('../help/manual')).Manual);
const ShortcutSheet = lazyComponent(async () => (await import('./shortcut-sheet')).ShortcutSheet);

export function DialogHost() {
  const { naming, showsHelp, showsShortcuts } = useDialogs();
  return (
    <>
      {naming && <NameDialog {...naming} />}
      {showsHelp && <Manual />}
      {showsShortcuts && <ShortcutSheet />}
    </>
  );
}
