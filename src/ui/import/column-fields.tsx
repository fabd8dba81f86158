import type { Field } from '../../formats/survey/block';
import { RAIL_LABELS, UNIT_LABELS } from '../../formats/survey/labels';
import { CHAINAGE_UNITS, LEVEL_UNITS, type SurveyOptions } from '../../formats/survey/options';
import type { TablePreview } from '../../formats/survey/preview';
import { phrase } from '../../profile/phrase';
import { NumberField } from '../controls/number-field';
import { Select } from '../controls/select';
import { TextField } from '../controls/text-field';
import { useWords } from '../use-words';
import { FIELD_LABELS } from './field-labels';
import { type GuessProps, labelled, OptionSelect } from './option-select';

const PLACINGS = [
  { value: 'chainage', label: phrase('chainage', '里程') },
  { value: 'plan', label: phrase('easting and northing', '平面坐标') },
  { value: 'interval', label: phrase('even interval', '等间距') },
] as const;
type Placing = (typeof PLACINGS)[number]['value'];

const RAIL_COUNTS = [
  { value: 1, label: phrase('one column', '一列') },
  { value: 2, label: phrase('left and right rails', '左右轨两列') },
];
const NONE = { value: 'none', label: phrase('none', '无') };

const isSet = (column: unknown) => column !== undefined && column !== 'none';

function placingOf({ preview, options }: GuessProps): Placing {
  const { eastingColumn, chainageColumn, interval } = { ...preview.guesses, ...options };
  if (isSet(options.eastingColumn) || (isSet(eastingColumn) && !isSet(chainageColumn))) return 'plan';
  return interval !== undefined || chainageColumn === 'none' || preview.problem?.option === 'interval'
    ? 'interval'
    : 'chainage';
}

/** Starts from the first columns, for the user to correct. */
function withPlacing(options: SurveyOptions, placing: Placing): SurveyOptions {
  const {
    chainageColumn: _a,
    kilometreColumn: _b,
    eastingColumn: _c,
    northingColumn: _d,
    pointNumberColumn: _e,
    interval: _f,
    ...rest
  } = options;
  if (placing === 'plan') return { ...rest, eastingColumn: 'A', northingColumn: 'B' };
  return placing === 'interval'
    ? { ...rest, chainageColumn: 'none', eastingColumn: 'none' }
    : { ...rest, chainageColumn: 'A' };
}

export function ColumnFields({ columns, ...props }: GuessProps & Pick<TablePreview, 'columns'>) {
  const { preview, options, onChange } = props;
  const words = useWords();
  const chosen = { ...preview.guesses, ...options };
  const placing = placingOf(props);
  const hasRails = !isSet(options.levelColumn) && (isSet(chosen.leftRailColumn) || isSet(chosen.rightRailColumn));
  const choices = columns.map(({ letter, heading }) => ({ value: letter, label: `${letter}  ${heading}` }));

  const column = (field: Field) => (
    <OptionSelect {...props} option={`${field}Column`} label={FIELD_LABELS[field]} choices={choices} />
  );
  const optionalColumn = (field: Field) => (
    <OptionSelect
      {...props}
      preview={{ ...preview, guesses: { [`${field}Column`]: 'none', ...preview.guesses } }}
      option={`${field}Column`}
      label={FIELD_LABELS[field]}
      choices={[NONE, ...choices]}
    />
  );
  function setRailCount(count: number) {
    const { levelColumn: _level, leftRailColumn: _left, rightRailColumn: _right, ...rest } = options;
    const first = chosen.levelColumn ?? chosen.leftRailColumn ?? columns[0].letter;
    const next = columns[columns.findIndex(({ letter }) => letter === first) + 1] ?? columns[0];
    onChange(
      count === 1 ? { ...rest, levelColumn: first } : { ...rest, leftRailColumn: first, rightRailColumn: next.letter },
    );
  }

  return (
    <>
      <h3>{words(phrase('Columns', '列'))}</h3>
      <Select
        label={phrase('Points placed by', '定位方式')}
        value={placing}
        options={PLACINGS}
        onChange={(value) => onChange(withPlacing(options, value))}
      />
      {placing === 'chainage' && column('chainage')}
      {placing === 'chainage' && optionalColumn('kilometre')}
      {placing === 'plan' && column('easting')}
      {placing === 'plan' && column('northing')}
      {placing === 'interval' && optionalColumn('pointNumber')}
      {placing === 'interval' ? (
        <NumberField
          label={phrase('Interval', '测点间距')}
          unit="m"
          value={options.interval}
          onCommit={(interval) => onChange({ ...options, interval })}
        />
      ) : (
        <OptionSelect
          {...props}
          option="chainageUnit"
          label={phrase('Distance unit', '距离单位')}
          choices={labelled(UNIT_LABELS, CHAINAGE_UNITS)}
        />
      )}
      {placing !== 'chainage' && (
        <TextField
          label={phrase('First chainage', '起点里程')}
          isFigure
          value={String(options.startChainage ?? 0)}
          onCommit={(text) => onChange({ ...options, startChainage: text.trim() || 0 })}
        />
      )}
      <Select
        label={phrase('Levels in', '高程列数')}
        value={hasRails ? 2 : 1}
        options={RAIL_COUNTS}
        onChange={setRailCount}
      />
      {hasRails ? column('leftRail') : column('level')}
      {hasRails && column('rightRail')}
      {hasRails && (
        <OptionSelect {...props} option="rail" label={phrase('Follow', '采用')} choices={labelled(RAIL_LABELS)} />
      )}
      <OptionSelect
        {...props}
        option="levelUnit"
        label={phrase('Level unit', '高程单位')}
        choices={labelled(UNIT_LABELS, LEVEL_UNITS)}
      />
      {optionalColumn('design')}
      {optionalColumn('track')}
    </>
  );
}
