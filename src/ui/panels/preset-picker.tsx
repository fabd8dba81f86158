import { BookmarkPlus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { type Phrase, phrase } from '../../profile/phrase';
import { PRESET_CAUTION, RULE_PRESETS, type RulePreset } from '../../profile/presets';
import type { Setup } from '../../profile/setup';
import { unusedName } from '../../project/design-edits';
import { updateSetup } from '../../project/track-edits';
import { editTrack } from '../../store/document';
import { type OwnPreset, usePreferences } from '../../store/preferences';
import { IconButton } from '../controls/icon-button';
import { Select } from '../controls/select';
import { askName } from '../shell/dialogs';
import { useWords } from '../use-words';
import { RULE_KEYS } from './rule-fields';

type Values = Pick<Setup, 'rules' | 'rounding'>;

const SAVE = phrase('Save as a preset', '保存为预设');
const OWN_SOURCE = phrase('Your own preset, kept in this browser.', '自定义预设，保存在此浏览器中。');

const ownId = (name: string) => `own ${name}`;

function asPreset({ name, rules, rounding }: OwnPreset): RulePreset {
  return { id: ownId(name), name: phrase(name, name), source: OWN_SOURCE, rules, rounding };
}

function isInForce({ rules, rounding }: RulePreset, values: Values): boolean {
  const isRoundedSo =
    !rounding || (rounding.gradient === values.rounding.gradient && rounding.chainage === values.rounding.chainage);
  return isRoundedSo && RULE_KEYS.every((key) => rules[key] === values.rules[key]);
}

function apply({ rules, rounding = {} }: RulePreset): void {
  editTrack(phrase('Apply preset', '应用预设'), (track) => updateSetup(track, { rules, rounding }));
}

const withCaution = ({ en, zh }: Phrase) => phrase(`${en} ${PRESET_CAUTION.en}`, `${zh}${PRESET_CAUTION.zh}`);

export function PresetPicker(values: Values) {
  const words = useWords();
  const ownPresets = usePreferences((preferences) => preferences.ownPresets);
  // Several presets may hold the same values; the one last chosen is shown.
  const [chosenId, setChosenId] = useState('');
  const presets = [...RULE_PRESETS, ...ownPresets.map(asPreset)];
  const inForce = presets.filter((preset) => isInForce(preset, values));
  const shown = inForce.find(({ id }) => id === chosenId) ?? inForce.at(0);
  const own = ownPresets.find(({ name }) => ownId(name) === shown?.id);

  function choose(id: string) {
    setChosenId(id);
    presets.filter((preset) => preset.id === id).forEach(apply);
  }

  function save(wanted: string) {
    // Presets are outside undo, so saving never replaces one.
    const name = unusedName(wanted, ownPresets);
    usePreferences.setState({ ownPresets: [...ownPresets, { name, ...values }] });
    setChosenId(ownId(name));
  }

  const custom = shown ? [] : [{ value: '', label: phrase('Custom', '自定义') }];
  return (
    <>
      <div className="preset-picker">
        <Select
          label={phrase('Preset', '预设')}
          hideLabel
          value={shown?.id ?? ''}
          options={[...custom, ...presets.map(({ id, name }) => ({ value: id, label: name }))]}
          onChange={choose}
        />
        {own ? (
          <IconButton
            icon={Trash2}
            label={phrase('Delete this preset', '删除此预设')}
            onClick={() => usePreferences.setState({ ownPresets: ownPresets.filter((preset) => preset !== own) })}
          />
        ) : (
          <IconButton
            icon={BookmarkPlus}
            label={SAVE}
            onClick={() => askName({ title: SAVE, name: '', onName: save })}
          />
        )}
      </div>
      <p className="hint">{words(shown ? withCaution(shown.source) : PRESET_CAUTION)}</p>
    </>
  );
}
