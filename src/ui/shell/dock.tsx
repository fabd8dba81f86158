import { ChevronDown, ChevronUp, Maximize2, Minimize2 } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ComponentType } from 'react';
import { phrase } from '../../profile/phrase';
import { trackOf, useDocument } from '../../store/document';
import { IconButton } from '../controls/icon-button';
import { lazyComponent } from '../controls/lazy-component';
import { SuspectFlag } from '../tables/suspect-flag';
import { useWords } from '../use-words';
import { DockHandle } from './dock-handle';
import { DOCK_SHARES, resizeDock, showTab, TAB_IDS, TAB_NAMES, type TabId, toggleDock, useDock } from './dock-state';
import './dock.css';

const PANELS: Record<TabId, ComponentType> = {
  compare: lazyComponent(async () => (await import('../compare/compare-tab')).CompareTab),
  station: lazyComponent(async () => (await import('../station/station-tab')).StationTab),
  ties: lazyComponent(async () => (await import('../tables/ties-tab')).TiesTab),
  pvis: lazyComponent(async () => (await import('../tables/pvis-tab')).PvisTab),
  points: lazyComponent(async () => (await import('../tables/points-tab')).PointsTab),
  zones: lazyComponent(async () => (await import('../tables/zones-tab')).ZonesTab),
  limits: lazyComponent(async () => (await import('../tables/limits-tab')).LimitsTab),
  waivers: lazyComponent(async () => (await import('../tables/waivers-tab')).WaiversTab),
  chainage: lazyComponent(async () => (await import('../tables/chainage-tab')).ChainageTab),
  tamping: lazyComponent(async () => (await import('../tamping/tamping-tab')).TampingTab),
  notes: lazyComponent(async () => (await import('../tables/notes-tab')).NotesTab),
};

/** These show the whole project, and need a second track. */
const STATION_TABS: TabId[] = ['station', 'ties'];

/** The tabs under the chart. Those for a station and for waivers appear when there is a use for them. */
export function Dock() {
  const words = useWords();
  const { tab: wanted, isOpen, share } = useDock();
  const isStation = useDocument(({ finished }) => finished.tracks.length > 1);
  const hasWaivers = useDocument((state) => Boolean(trackOf(state).setup.waivers?.length));
  const tabs = TAB_IDS.filter((id) =>
    STATION_TABS.includes(id) ? isStation : id !== 'waivers' || hasWaivers || id === wanted,
  );
  const tab = tabs.includes(wanted) ? wanted : tabs[0];
  // A cursor or a draft belongs to one track.
  const trackKey = useDocument(({ openingId, trackId }) => `${openingId} ${STATION_TABS.includes(tab) || trackId}`);
  const isLarge = isOpen && share === DOCK_SHARES.most;
  const Panel = PANELS[tab];
  return (
    <Tabs.Root asChild value={tab} onValueChange={(id) => showTab(id as TabId)}>
      <section
        className="dock"
        style={isOpen ? { height: `${share * 100}dvh` } : undefined}
        aria-label={words(phrase('Tables', '表格'))}
      >
        <DockHandle />
        <div className="dock-bar">
          <Tabs.List className="dock-tabs">
            {tabs.map((id) => (
              <Tabs.Trigger key={id} value={id} className="dock-tab" onClick={() => showTab(id)}>
                {words(TAB_NAMES[id])}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <SuspectFlag />
          <IconButton
            className="dock-size"
            icon={isLarge ? Minimize2 : Maximize2}
            label={isLarge ? phrase('Shrink the tables', '还原表格区') : phrase('Enlarge the tables', '放大表格区')}
            onClick={() => resizeDock(isLarge ? DOCK_SHARES.usual : DOCK_SHARES.most)}
          />
          <IconButton
            icon={isOpen ? ChevronDown : ChevronUp}
            label={isOpen ? phrase('Hide the tables', '收起表格区') : phrase('Show the tables', '展开表格区')}
            onClick={toggleDock}
          />
        </div>
        <Tabs.Content value={tab} className="dock-panel" tabIndex={-1} hidden={!isOpen}>
          {isOpen && <Panel key={trackKey} />}
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}
