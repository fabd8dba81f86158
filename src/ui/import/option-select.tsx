import type { SurveyOptions } from '../../formats/survey/options';
import type { SurveyPreview, TablePreview } from '../../formats/survey/preview';
import { type Phrase, phrase } from '../../profile/phrase';
import { Select } from '../controls/select';
import { FIELD_LABELS, type LabelledField } from './field-labels';

export interface GuessProps {
  preview: SurveyPreview;
  options: SurveyOptions;
  onChange: (options: SurveyOptions) => void;
}

type Choices = readonly { value: string; label: Phrase | string }[];

interface OptionSelectProps extends GuessProps {
  option: keyof SurveyOptions;
  label: Phrase;
  choices: Choices;
  /** What it means that the option is neither given nor guessed. With it, the user can go back to that. */
  unset?: Phrase;
}

export const labelled = (labels: Record<string, Phrase>, values: readonly string[] = Object.keys(labels)): Choices =>
  values.map((value) => ({ value, label: labels[value] }));

export const named = (names: readonly string[]): Choices => names.map((name) => ({ value: name, label: name }));

/** Shows the option's value, as given or else as guessed. */
export function OptionSelect({ option, label, choices, unset, preview, options, onChange }: OptionSelectProps) {
  const value = String(options[option] ?? preview.guesses[option] ?? '');
  const isListed = choices.some((choice) => choice.value === value);
  const rest = [
    ...(unset || value === '' ? [{ value: '', label: unset ?? phrase('choose…', '请选择…') }] : []),
    ...(isListed || value === '' ? [] : named([value])),
  ];
  return (
    <Select
      label={label}
      value={value}
      options={[...rest, ...choices]}
      onChange={(chosen) => onChange({ ...options, [option]: chosen || undefined })}
    />
  );
}

export type ColumnProps = GuessProps & Pick<TablePreview, 'columns'>;

export const isSet = (column: unknown): boolean => column !== undefined && column !== 'none';

export function ColumnSelect({
  field,
  isOptional,
  columns,
  ...props
}: ColumnProps & { field: LabelledField; isOptional?: boolean }) {
  const option = `${field}Column` as const;
  const choices = columns.map(({ letter, heading }) => ({ value: letter, label: `${letter}  ${heading}` }));
  if (!isOptional) return <OptionSelect {...props} option={option} label={FIELD_LABELS[field]} choices={choices} />;
  return (
    <OptionSelect
      {...props}
      preview={{ ...props.preview, guesses: { [option]: 'none', ...props.preview.guesses } }}
      option={option}
      label={FIELD_LABELS[field]}
      choices={[{ value: 'none', label: phrase('none', '无') }, ...choices]}
    />
  );
}
