import { Trash2 } from 'lucide-react';
import { type Phrase, phrase } from '../../profile/phrase';
import { formatTrimmed, roundToStep } from '../../profile/units';
import { forbidsCurves, ZONE_KIND_NAMES, ZONE_KINDS, type Zone, zoneName } from '../../profile/zones';
import type { Track } from '../../project/project';
import { updateZone } from '../../project/zone-edits';
import { EDIT_LABELS, removeZone } from '../chart/edits';
import { ChainageField } from '../controls/chainage-field';
import { Checkbox } from '../controls/checkbox';
import { IconButton } from '../controls/icon-button';
import { NumberField } from '../controls/number-field';
import { Section } from '../controls/section';
import { Select } from '../controls/select';
import { TextField } from '../controls/text-field';
import { RULE_FIELDS } from '../panels/rule-fields';
import { editOrThrow } from '../shell/edit-or-throw';

const KIND_OPTIONS = ZONE_KINDS.map((kind) => ({ value: kind, label: ZONE_KIND_NAMES[kind] }));
const OWN_LIMITS = [
  { key: 'maxRaise', perUnit: 100 },
  { key: 'maxLower', perUnit: 100 },
  { key: 'maxGradient', perUnit: 1 },
] as const;

function trackLimit(value: number): Phrase {
  const text = formatTrimmed(value, 3);
  return phrase(`track's ${text}`, `同股道 ${text}`);
}

export function ZoneFields({ track, index }: { track: Track; index: number }) {
  const { stationing, setup } = track;
  const zone = setup.zones[index];
  const change = (parts: Partial<Zone>) => editOrThrow(EDIT_LABELS.changeZone, (now) => updateZone(now, index, parts));
  return (
    <Section
      title={zoneName(zone)}
      className="inspector"
      actions={<IconButton icon={Trash2} label={EDIT_LABELS.deleteZone} onClick={() => removeZone(index)} />}
    >
      <Select
        label={phrase('Kind', '类型')}
        value={zone.kind}
        options={KIND_OPTIONS}
        onChange={(kind) => change({ kind })}
      />
      <TextField
        label={phrase('Name', '名称')}
        value={zone.name ?? ''}
        onCommit={(name) => change({ name: name.trim() || undefined })}
      />
      <ChainageField
        label={phrase('From', '起点')}
        value={zone.from}
        stationing={stationing}
        onCommit={(from) => change({ from })}
      />
      <ChainageField
        label={phrase('To', '终点')}
        value={zone.to}
        stationing={stationing}
        onCommit={(to) => change({ to })}
      />
      {OWN_LIMITS.map(({ key, perUnit }) => (
        <NumberField
          key={key}
          label={RULE_FIELDS[key].label}
          unit={RULE_FIELDS[key].unit}
          decimals={3}
          min={key === 'maxGradient' ? 0 : undefined}
          placeholder={trackLimit(setup.rules[key] * perUnit)}
          value={zone[key] === undefined ? null : zone[key] * perUnit}
          onCommit={(value) => change({ [key]: roundToStep(value / perUnit, 1e-9) })}
          onClear={() => change({ [key]: undefined })}
        />
      ))}
      <Checkbox
        label={phrase('No PVIs or curves here', '区段内不设变坡点和竖曲线')}
        checked={forbidsCurves(zone)}
        onChange={(noCurve) => change({ noCurve })}
      />
    </Section>
  );
}
