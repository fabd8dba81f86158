import { Download } from 'lucide-react';
import { useState } from 'react';
import { type ExportFormat, FORMAT_DETAILS } from '../../formats/export/formats';
import { phrase } from '../../profile/phrase';
import { lazyComponent } from '../controls/lazy-component';
import { Menu, type MenuItem } from '../controls/menu';

const ExportDialog = lazyComponent(async () => (await import('./export-dialog')).ExportDialog);

export function ExportMenu() {
  const [format, setFormat] = useState<ExportFormat | null>(null);
  const item = (chosen: ExportFormat, label = FORMAT_DETAILS[chosen].name) => ({ label, run: () => setFormat(chosen) });
  const items: MenuItem[] = [
    item('xlsx'),
    item('csv'),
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
      {format && <ExportDialog firstFormat={format} onClose={() => setFormat(null)} />}
    </>
  );
}
