import { lazyComponent } from '../controls/lazy-component';
import { useDialogs } from './dialogs';

const Manual = lazyComponent(async () => (await import('../help/manual')).Manual);
const NameDialog = lazyComponent(async () => (await import('./name-dialog')).NameDialog);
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
