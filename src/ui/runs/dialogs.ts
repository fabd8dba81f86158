import { create } from 'zustand';

export const useFitDialog = create<{ open: 'settings' | 'search' | null }>(() => ({ open: null }));

export const closeFitDialog = (): void => useFitDialog.setState({ open: null });
