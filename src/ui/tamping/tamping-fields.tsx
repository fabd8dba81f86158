import { DEFAULT_INTERVAL_M } from '../../formats/export/export-job';
import { phrase } from '../../profile/phrase';
import { TAMPING_KEYS, TAMPING_SETTINGS } from '../../project/tamping/settings';
import { NumberField } from '../controls/number-field';
import { setExportOptions, useExportOptions } from '../export/export-options';
import { useWords } from '../use-words';

const DEFAULTS_NOTE = phrase(
  'The grey values are Gradeline’s own defaults, from no standard or machine.',
  '灰色数值是 Gradeline 的默认值，并非出自任何标准或机型。',
);

/** The settings of the tamping plan. A workbook's interval is that of its setting-out table too. */
export function TampingFields({ hasSettingOut }: { hasSettingOut?: boolean }) {
  const options = useExportOptions();
  return (
    <>
      {TAMPING_KEYS.map((key) => {
        const { name, unit, usual, least } = TAMPING_SETTINGS[key];
        const factor = key === 'maxPassM' ? 1000 : 1;
        const value = options[key];
        const placeholder =
          hasSettingOut && key === 'intervalM'
            ? phrase(`${usual}; setting out ${DEFAULT_INTERVAL_M}`, `${usual}；放样 ${DEFAULT_INTERVAL_M}`)
            : phrase(`${usual * factor}`, `${usual * factor}`);
        return (
          <NumberField
            key={key}
            label={name}
            unit={factor === 1 ? unit : 'mm'}
            min={least * factor}
            value={value && value * factor}
            placeholder={placeholder}
            onCommit={(typed) => setExportOptions({ [key]: typed / factor })}
            onClear={() => setExportOptions({ [key]: undefined })}
          />
        );
      })}
      <p className="hint">{useWords()(DEFAULTS_NOTE)}</p>
    </>
  );
}
