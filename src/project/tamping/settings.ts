import { InputError } from '../../profile/input-error';
import { composePhrase, type Phrase, phrase } from '../../profile/phrase';
import type { Stretch } from '../../profile/survey';

export interface TampingOptions {
  /** Metres between the rows of the tamping plan (default 5) and of the setting-out table (default 20). */
  intervalM?: number;
  /** Tamping: the most lift in one pass. Default 0.05. */
  maxPassM?: number;
  /** Tamping: how fast the lift grows in a ramp. Default 1. */
  rampPermille?: number;
  /** Tamping: the chord of the mid-chord offsets. Default 20. */
  chordM?: number;
  /** Tamping: where the work starts and stops, in metres of continuous chainage. By default the whole design. */
  work?: Partial<Stretch>;
}

export type TampingSettings = Required<Omit<TampingOptions, 'work'>>;

/** The defaults are Gradeline's own, not those of any standard or machine. */
export const TAMPING_SETTINGS: Record<
  keyof TampingSettings,
  { name: Phrase; unit: 'm' | '‰'; usual: number; least: number }
> = {
  intervalM: { name: phrase('Interval', '间距'), unit: 'm', usual: 5, least: 0.01 },
  maxPassM: { name: phrase('Most for one pass', '单遍最大起道量'), unit: 'm', usual: 0.05, least: 0.001 },
  rampPermille: { name: phrase('Ramp', '顺坡率'), unit: '‰', usual: 1, least: 0.01 },
  chordM: { name: phrase('Chord', '弦长'), unit: 'm', usual: 20, least: 0.1 },
};

export const TAMPING_KEYS = Object.keys(TAMPING_SETTINGS) as (keyof TampingSettings)[];

const withUnit = (value: number, unit: string) => (unit === '‰' ? `${value}‰` : `${value} ${unit}`);

export function tampingSettingsOf(options: TampingOptions): TampingSettings {
  const entries = TAMPING_KEYS.map((key) => {
    const { name, unit, usual, least } = TAMPING_SETTINGS[key];
    const value = options[key] ?? usual;
    if (Number.isFinite(value) && value >= least) return [key, value];
    const [wanted, given] = [withUnit(least, unit), withUnit(value, unit)];
    throw new InputError(
      phrase(`${name.en} must be at least ${wanted}, not ${given}.`, `${name.zh}至少为 ${wanted}，现为 ${given}。`),
    );
  });
  return Object.fromEntries(entries) as TampingSettings;
}

/** Every setting, with those that the user left to us marked so. */
export function describeTampingOptions(options: TampingOptions): Phrase {
  return composePhrase((language) =>
    TAMPING_KEYS.map((key) => {
      const { name, unit, usual } = TAMPING_SETTINGS[key];
      const origin =
        options[key] === undefined ? phrase(" (Gradeline's default)", '（Gradeline 默认值）')[language] : '';
      return `${name[language]} ${withUnit(options[key] ?? usual, unit)}${origin}${language === 'zh' ? '。' : '.'}`;
    }).join(language === 'zh' ? '' : ' '),
  );
}
