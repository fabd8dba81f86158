import { DEFAULT_INTERVAL_M, type ExportOptions } from '../../formats/export/export-job';
import type { ExportFormat } from '../../formats/export/formats';
import { LARGEST_SCALE, SMALLEST_SCALE } from '../../formats/export/validate-export';
import { phrase } from '../../profile/phrase';
import type { SheetPreview } from '../../worker/export-api';
import { NumberField } from '../controls/number-field';
import { Select } from '../controls/select';
import { isDrawing } from './export-job-of';

const TABLES = [
  { value: 'lifts', label: phrase('Lift at each point', '逐点抬落道量') },
  { value: 'pvis', label: phrase('PVIs and curves', '变坡点及竖曲线') },
  { value: 'setting-out', label: phrase('Setting out', '放样') },
  { value: 'comparison', label: phrase('Comparison', '方案比较') },
  { value: 'rules', label: phrase('Rules and margins', '规则及余量') },
] as const;

const CURVES = [
  { value: 'own', label: phrase('As designed', '保持设计线形') },
  { value: 'circle', label: phrase('Circles', '圆曲线') },
  { value: 'parabola', label: phrase('Parabolas', '抛物线') },
] as const;

const SCALES = [
  ['horizontalScale', phrase('Horizontal scale 1:', '水平比例 1:')],
  ['verticalScale', phrase('Vertical scale 1:', '竖向比例 1:')],
] as const;

interface OptionFieldsProps {
  format: ExportFormat;
  options: ExportOptions;
  /** Gives the scales that were chosen automatically. */
  sheet: SheetPreview | null;
  onChange: (options: ExportOptions) => void;
}

/** The options that apply to a format. */
export function OptionFields({ format, options, sheet, onChange }: OptionFieldsProps) {
  const set = (change: ExportOptions) => onChange({ ...options, ...change });
  const automatic = (scale?: number) =>
    scale ? phrase(`Automatic: ${scale}`, `自动：${scale}`) : phrase('Automatic', '自动');
  return (
    <>
      {format === 'csv' && (
        <Select
          label={phrase('Table', '表格')}
          value={options.table ?? 'lifts'}
          options={TABLES}
          onChange={(table) => set({ table })}
        />
      )}
      {(format === 'xlsx' || (format === 'csv' && options.table === 'setting-out')) && (
        <NumberField
          label={phrase('Setting-out interval', '放样间距')}
          unit="m"
          min={0.01}
          value={options.intervalM ?? DEFAULT_INTERVAL_M}
          onCommit={(intervalM) => set({ intervalM })}
        />
      )}
      {(format === 'landxml' || format === 'ifc') && (
        <Select
          label={phrase('Vertical curves', '竖曲线')}
          value={options.curves ?? 'own'}
          options={CURVES}
          onChange={(shape) => set({ curves: shape === 'own' ? undefined : shape })}
        />
      )}
      {isDrawing(format) &&
        SCALES.map(([key, label]) => (
          <NumberField
            key={key}
            label={label}
            integer
            min={LARGEST_SCALE}
            max={SMALLEST_SCALE}
            value={options[key]}
            placeholder={automatic(sheet?.[key])}
            onCommit={(scale) => set({ [key]: scale })}
            onClear={() => set({ [key]: undefined })}
          />
        ))}
    </>
  );
}
