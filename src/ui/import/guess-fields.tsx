import { BACKWARD_JUMP_LABELS, DECIMAL_MARK_LABELS, DUPLICATE_LABELS, PART_LABELS } from '../../formats/survey/labels';
import type { SurveyOptions } from '../../formats/survey/options';
import { ENCODINGS } from '../../formats/table/decode-text';
import { phrase } from '../../profile/phrase';
import { Button } from '../controls/button';
import { Checkbox } from '../controls/checkbox';
import { TextField } from '../controls/text-field';
import { useWords } from '../use-words';
import { ColumnFields } from './column-fields';
import { SEPARATOR_LABELS } from './field-labels';
import { type GuessProps, labelled, named, OptionSelect } from './option-select';
import { EQUATIONS_LABEL, splitEquations } from './problem-box';

/** Each guess of the reader, in a field that changes it. */
export function GuessFields({ file, ...props }: GuessProps & { file: File }) {
  const { preview, options, onChange } = props;
  const { guesses, sheetNames, trackNames, table } = preview;
  const words = useWords();
  const has = (option: keyof SurveyOptions) => (options[option] ?? guesses[option]) !== undefined;
  // Columns chosen in one split of the file mean nothing in another.
  const afresh = {
    ...props,
    onChange: ({ sheet, encoding, separator }: SurveyOptions) => onChange({ sheet, encoding, separator }),
  };
  if (!table && trackNames.length < 2 && Object.keys(options).length === 0) return null;
  return (
    <div className="import-guesses stack">
      <h3>{words(phrase('File', '文件'))}</h3>
      {sheetNames.length > 0 && (
        <OptionSelect
          {...afresh}
          option="sheet"
          label={phrase('Sheet', '工作表')}
          choices={named(sheetNames)}
          unset={sheetNames.length > 1 ? phrase('all with a survey', '所有含测量数据的表') : undefined}
        />
      )}
      {has('encoding') && (
        <OptionSelect {...props} option="encoding" label={phrase('Encoding', '编码')} choices={named(ENCODINGS)} />
      )}
      {has('separator') && (
        <OptionSelect
          {...afresh}
          option="separator"
          label={phrase('Separator', '分隔符')}
          choices={labelled(SEPARATOR_LABELS)}
        />
      )}
      {(has('decimalMark') || has('separator')) && (
        <OptionSelect
          {...props}
          option="decimalMark"
          label={phrase('Decimal mark', '小数点')}
          choices={labelled(DECIMAL_MARK_LABELS)}
        />
      )}
      {trackNames.length > 1 && (
        <OptionSelect
          {...props}
          option="track"
          label={phrase('Tracks', '股道')}
          choices={named(trackNames)}
          unset={phrase('all', '全部')}
        />
      )}
      {table && (
        <>
          <ColumnFields {...props} file={file} columns={table.columns} />
          <h3>{words(phrase('Rows', '行'))}</h3>
          {has('parts') && (
            <OptionSelect
              {...props}
              option="parts"
              label={phrase('Blocks, sheets', '各栏、各表')}
              choices={labelled(PART_LABELS)}
            />
          )}
          {has('duplicates') && (
            <OptionSelect
              {...props}
              option="duplicates"
              label={phrase('Shot twice', '重复测点')}
              choices={labelled(DUPLICATE_LABELS)}
            />
          )}
          {has('backwardJumps') && (
            <OptionSelect
              {...props}
              option="backwardJumps"
              label={phrase('Jumps back', '里程跳回')}
              choices={labelled(BACKWARD_JUMP_LABELS)}
            />
          )}
          <TextField
            label={EQUATIONS_LABEL}
            placeholder={phrase('K1+345=K1+300; …', 'K1+345=K1+300; …')}
            value={options.equations?.join('; ') ?? ''}
            onCommit={(text) => onChange({ ...options, equations: splitEquations(text) })}
          />
          <Checkbox
            label={phrase('Leave out rows that cannot be read', '略去无法读取的行')}
            checked={options.skipBadRows === true}
            onChange={(skipBadRows) => onChange({ ...options, skipBadRows })}
          />
        </>
      )}
      {Object.keys(options).length > 0 && (
        <Button onClick={() => onChange({})}>{words(phrase('Back to the guesses', '恢复自动识别'))}</Button>
      )}
    </div>
  );
}
