import { Download } from 'lucide-react';
import { create } from 'zustand';
import type { ExportOptions } from '../../formats/export/export-job';
import { type ExportFormat, FORMAT_DETAILS } from '../../formats/export/formats';
import { phrase } from '../../profile/phrase';
import { lazyComponent } from '../controls/lazy-component';
import { Menu, type MenuItem } from '../controls/menu';
import { setExportOptions } from './export-options';

const ExportDialog = lazyComponent(async () => (await import('./export-dialog')).ExportDialog);

const useOpenFormat = create<{ format: ExportFormat | null }>(() => ({ format: null }));

/** A stretch of work is chosen for one export, so that no later one is cut short unawares. */
export function openExport(format: ExportFormat, options?: ExportOptions): void {
  setExportOptions({ work: undefined, ...options });
  useOpenFormat.setState({ format });
}

export function ExportMenu() {
  const { format } = useOpenFormat();
  const item = (chosen: ExportFormat, label = FORMAT_DETAILS[chosen].name) => ({
    label,
    run: () => openExport(chosen),
  });
  const items: MenuItem[] = [
    item('xlsx'),
    item('csv'),
    { label: phrase('Tamping plan', '捣固计划'), run: () => openExport('csv', { table: 'tamping' }) },
    'separator',
    item('svg'),
    item('dxf'),
    item('svg', phrase('Print the long section', '打印纵断面图')),
    'separator',
    item('landxml'),
    item('ifc'),
    'separator',
    item('html'),
    item('project'),
  ];
  return (
    <>
      <Menu label={phrase('Export', '导出')} icon={Download} items={items} />
      {format && <ExportDialog firstFormat={format} onClose={() => useOpenFormat.setState({ format: null })} />}
    </>
  );
}
