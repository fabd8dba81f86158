import { usePreferences } from '../../store/preferences';

export const LANGUAGE_TAGS = { en: 'en-GB', zh: 'zh-Hans' };

/** Keeps the page's `lang` and `data-theme` in step with the preferences and the system. */
export function followAppearance(): void {
  const systemDark = matchMedia('(prefers-color-scheme: dark)');
  const apply = () => {
    const { language, theme } = usePreferences.getState();
    const systemTheme = systemDark.matches ? 'dark' : 'light';
    document.documentElement.lang = LANGUAGE_TAGS[language];
    document.documentElement.dataset.theme = theme === 'system' ? systemTheme : theme;
  };
  apply();
  usePreferences.subscribe(apply);
  systemDark.addEventListener('change', apply);
}
