import { createJSONStorage } from 'zustand/middleware';
import type { Preferences } from './preferences';

export const preferenceStorage = createJSONStorage<Preferences>(() => localStorage);
