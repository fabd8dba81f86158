import { create } from 'zustand';
import { phrase } from '../../profile/phrase';

export const TAB_NAMES = {
  compare: phrase('Compare', '对比'),
  station: phrase('Station', '车站'),
  ties: phrase('Ties', '股道关联'),
  pvis: phrase('PVIs', '变坡点'),
  points: phrase('Points', '测点'),
  zones: phrase('Zones', '区段'),
  limits: phrase('Level limits', '高程限制'),
  waivers: phrase('Waivers', '豁免'),
  chainage: phrase('Chainage', '里程'),
  tamping: phrase('Tamping', '捣固'),
  notes: phrase('Notes', '备注'),
};
export type TabId = keyof typeof TAB_NAMES;
export const TAB_IDS = Object.keys(TAB_NAMES) as TabId[];

/** Shares of the window's height. */
export const DOCK_SHARES = { least: 0.15, usual: 0.26, most: 0.7 };

/** The tabs under the chart. */
export const useDock = create<{ tab: TabId; isOpen: boolean; share: number }>(() => ({
  tab: 'compare',
  isOpen: true,
  share: DOCK_SHARES.usual,
}));

export function showTab(tab: TabId): void {
  useDock.setState({ tab, isOpen: true });
}

export function resizeDock(share: number): void {
  useDock.setState({ isOpen: true, share: Math.min(Math.max(share, DOCK_SHARES.least), DOCK_SHARES.most) });
}

export function toggleDock(): void {
  useDock.setState(({ isOpen }) => ({ isOpen: !isOpen }));
}
