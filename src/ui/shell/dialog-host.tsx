import { lazyComponent } from '../controls/lazy-component';
import { useDialogs } from './dialogs';
import { NameDialog } from './name-dialog';

const ShortcutSheet = lazyComponent(async () => (await import('./shortcut-sheet')).ShortcutSheet);

export function DialogHost() {
  const { naming, showsShortcuts } = useDialogs();
  return (
    <>
      {naming && <NameDialog {...naming} />}
      {showsShortcuts && <ShortcutSheet />}
    </>
  );
}
