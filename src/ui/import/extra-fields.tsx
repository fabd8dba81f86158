import { Fragment, useState } from 'react';
import { ALLOWANCE_LABELS, ALLOWANCES_OF, LIMIT_KINDS } from '../../formats/level-limits/measures';
import { SIGHTS } from '../../formats/survey/options';
import { type Phrase, phrase } from '../../profile/phrase';
import { NumberField } from '../controls/number-field';
import { Select } from '../controls/select';
import { useWords } from '../use-words';
import { FIELD_LABELS } from './field-labels';
import { type ColumnProps, ColumnSelect, isSet } from './option-select';
import { BENCHMARK_LABEL } from './problem-box';

const EXTRAS = [...LIMIT_KINDS, 'weight'] as const;
type Extra = (typeof EXTRAS)[number] | 'book';

type NumberOption = 'benchmarkLevel' | 'closingLevel' | keyof typeof ALLOWANCE_LABELS;

/** The fields of a level book, of level limits and of weights. Each appears only when it is used or asked for. */
export function ExtraFields(props: ColumnProps) {
  const { preview, options, onChange } = props;
  const words = useWords();
  const [added, setAdded] = useState<Extra[]>([]);
  const chosen = { ...preview.guesses, ...options };
  const isBook = added.includes('book') || SIGHTS.some((sight) => isSet(chosen[`${sight}Column`]));
  const shown = EXTRAS.filter((extra) => added.includes(extra) || isSet(chosen[`${extra}Column`]));

  // The question has its own field.
  const number = (option: NumberOption, label: Phrase, unit?: string) =>
    preview.problem?.option !== option && (
      <NumberField
        key={option}
        label={label}
        unit={unit}
        value={chosen[option]}
        onCommit={(value) => onChange({ ...options, [option]: value })}
        onClear={() => onChange({ ...options, [option]: undefined })}
      />
    );
  const more: { value: Extra | ''; label: Phrase }[] = [
    { value: '', label: phrase('add…', '添加…') },
    ...EXTRAS.filter((extra) => !shown.includes(extra)).map((value) => ({ value, label: FIELD_LABELS[value] })),
    ...(isBook ? [] : [{ value: 'book' as const, label: phrase('Staff readings', '水准尺读数') }]),
  ];
  return (
    <>
      {shown.map((extra) => (
        <Fragment key={extra}>
          <ColumnSelect {...props} field={extra} isOptional />
          {extra !== 'weight' &&
            ALLOWANCES_OF[extra].map((allowance) => number(allowance, ALLOWANCE_LABELS[allowance], 'm'))}
        </Fragment>
      ))}
      {props.columns.length > 2 && (
        <Select
          label={phrase('Other columns', '其他列')}
          value=""
          options={more}
          onChange={(extra) => extra && setAdded([...added, extra])}
        />
      )}
      {isBook && (
        <>
          <h3>{words(phrase('Level book', '水准手簿'))}</h3>
          {SIGHTS.map((sight) => (
            <ColumnSelect {...props} key={sight} field={sight} isOptional />
          ))}
          {number('benchmarkLevel', BENCHMARK_LABEL)}
          {number('closingLevel', phrase('Closing level', '终点已知高程'))}
        </>
      )}
    </>
  );
}
