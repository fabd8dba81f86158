import { CURVE_MEASURE_LABELS, UNIT_LABELS } from '../../formats/survey/labels';
import { type DesignTableOptions, LEVEL_UNITS } from '../../formats/survey/options';
import { type Phrase, phrase } from '../../profile/phrase';
import { Select } from '../controls/select';
import { TextField } from '../controls/text-field';
import { useWords } from '../use-words';
import { FIELD_LABELS } from './field-labels';
import { labelled } from './option-select';

interface DesignFieldsProps {
  options: DesignTableOptions;
  onChange: (options: DesignTableOptions) => void;
}

const AS_GUESSED = phrase('as guessed', '自动识别');

/** Overrides the guesses about a design's table. */
export function DesignFields({ options, onChange }: DesignFieldsProps) {
  const words = useWords();
  const text = (option: 'sheet' | 'chainageColumn' | 'levelColumn' | 'curveColumn', label: Phrase) => (
    <TextField
      label={label}
      placeholder={AS_GUESSED}
      value={String(options[option] ?? '')}
      onCommit={(typed) => onChange({ ...options, [option]: typed.trim() || undefined })}
    />
  );
  const select = (
    option: 'curveMeasure' | 'chainageUnit' | 'levelUnit',
    label: Phrase,
    choices: ReturnType<typeof labelled>,
  ) => (
    <Select<string>
      label={label}
      value={options[option] ?? ''}
      options={[{ value: '', label: AS_GUESSED }, ...choices]}
      onChange={(chosen) => onChange({ ...options, [option]: chosen || undefined })}
    />
  );
  return (
    <details>
      <summary>
        {words(phrase('Columns and units (a column is a heading or a letter)', '列和单位（列可填表头或列号字母）'))}
      </summary>
      <div className="import-design-fields stack">
        {text('sheet', phrase('Sheet', '工作表'))}
        {text('chainageColumn', FIELD_LABELS.chainage)}
        {text('levelColumn', FIELD_LABELS.level)}
        {text('curveColumn', phrase('Curve', '竖曲线'))}
        {select('curveMeasure', phrase('Curves given by', '竖曲线要素'), labelled(CURVE_MEASURE_LABELS))}
        {select('chainageUnit', phrase('Distance unit', '距离单位'), labelled(UNIT_LABELS, ['m', 'km', 'ft', 'us-ft']))}
        {select('levelUnit', phrase('Level unit', '高程单位'), labelled(UNIT_LABELS, LEVEL_UNITS))}
      </div>
    </details>
  );
}
