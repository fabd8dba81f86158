import { DEFAULT_PAPER, PAPER_SIZES, PAPERS, ROLL_LENGTHS_MM } from '../../drawing/paper';
import { DEFAULT_INTERVAL_M, TAMPING_TABLES } from '../../formats/export/export-job';
import type { ExportFormat } from '../../formats/export/formats';
import { LARGEST_SCALE, SMALLEST_SCALE } from '../../formats/export/validate-export';
import { phrase } from '../../profile/phrase';
import type { SheetPreview } from '../../worker/export-api';
import { NumberField } from '../controls/number-field';
import { Select } from '../controls/select';
import { TampingFields } from '../tamping/tamping-fields';
import { useWords } from '../use-words';
import { isDrawing } from './export-job-of';
import { setExportOptions, useExportOptions } from './export-options';

const TABLES = [
  { value: 'lifts', label: phrase('Lift at each point', '逐点抬落道量') },
  { value: 'pvis', label: phrase('PVIs and curves', '变坡点及竖曲线') },
  { value: 'setting-out', label: phrase('Setting out', '放样') },
  { value: 'comparison', label: phrase('Comparison', '方案比较') },
  { value: 'rules', label: phrase('Rules and margins', '规则及余量') },
  { value: 'relaxations', label: phrase('Relaxations', '放宽') },
  { value: 'level-limits', label: phrase('Level limits', '高程限制') },
  { value: 'ties', label: phrase('Ties', '股道关联') },
  { value: 'tamping', label: phrase('Tamping: lifts and passes', '捣固：起道量及分遍') },
  { value: 'ramps', label: phrase('Tamping: ramps', '捣固：顺坡') },
  { value: 'lowering', label: phrase('Tamping: stretches to lower', '捣固：落道区段') },
] as const;

const CURVES = [
  { value: 'own', label: phrase('As designed', '保持设计线形') },
  { value: 'circle', label: phrase('Circles', '圆曲线') },
  { value: 'parabola', label: phrase('Parabolas', '抛物线') },
] as const;

const WORK_NOTE = phrase('The plan covers only the selected stretch.', '计划仅包含所选区间。');

const PAPER_CHOICES = PAPERS.map((value) => ({
  value,
  label: value === 'roll' ? phrase('Roll, 297 mm high', '卷筒纸，高 297 mm') : value,
}));

const SCALES = [
  ['horizontalScale', phrase('Horizontal scale 1:', '水平比例 1:')],
  ['verticalScale', phrase('Vertical scale 1:', '竖向比例 1:')],
] as const;

interface OptionFieldsProps {
  format: ExportFormat;
  /** Gives the scales that were chosen automatically. */
  sheet: SheetPreview | null;
}

/** The options that apply to a format. */
export function OptionFields({ format, sheet }: OptionFieldsProps) {
  const words = useWords();
  const options = useExportOptions();
  const hasTamping = format === 'xlsx' || (format === 'csv' && TAMPING_TABLES.includes(options.table));
  const automatic = (scale?: number) =>
    scale ? phrase(`Automatic: ${scale}`, `自动：${scale}`) : phrase('Automatic', '自动');
  return (
    <>
      {format === 'csv' && (
        <Select
          label={phrase('Table', '表格')}
          value={options.table ?? 'lifts'}
          options={TABLES}
          onChange={(table) => setExportOptions({ table })}
        />
      )}
      {format === 'csv' && options.table === 'setting-out' && (
        <NumberField
          label={phrase('Setting-out interval', '放样间距')}
          unit="m"
          min={0.01}
          value={options.intervalM ?? DEFAULT_INTERVAL_M}
          onCommit={(intervalM) => setExportOptions({ intervalM })}
        />
      )}
      {hasTamping && <TampingFields hasSettingOut={format === 'xlsx'} />}
      {hasTamping && options.work && <p className="export-warning">{words(WORK_NOTE)}</p>}
      {(format === 'landxml' || format === 'ifc') && (
        <Select
          label={phrase('Vertical curves', '竖曲线')}
          value={options.curves ?? 'own'}
          options={CURVES}
          onChange={(shape) => setExportOptions({ curves: shape === 'own' ? undefined : shape })}
        />
      )}
      {isDrawing(format) && (
        <Select
          label={phrase('Paper', '图幅')}
          value={options.paper ?? DEFAULT_PAPER}
          options={PAPER_CHOICES}
          onChange={(paper) => setExportOptions({ paper })}
        />
      )}
      {isDrawing(format) && options.paper === 'roll' && (
        <NumberField
          label={phrase('Longest sheet', '最大图长')}
          unit="mm"
          integer
          min={ROLL_LENGTHS_MM.least}
          max={ROLL_LENGTHS_MM.most}
          value={options.rollLengthMm ?? PAPER_SIZES.roll.width}
          onCommit={(rollLengthMm) => setExportOptions({ rollLengthMm })}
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
            onCommit={(scale) => setExportOptions({ [key]: scale })}
            onClear={() => setExportOptions({ [key]: undefined })}
          />
        ))}
    </>
  );
}
