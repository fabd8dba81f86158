import type { Language } from '../../profile/phrase';
import type { Entry } from '../../store/storage/database';

export function formatSavedAt({ savedAtMs }: Entry, language: Language): string {
  return new Date(savedAtMs).toLocaleString(language === 'zh' ? 'zh-CN' : 'en-GB', {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
}
