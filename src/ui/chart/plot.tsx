import { type MouseEvent, type PointerEvent, useRef } from 'react';
import { phrase } from '../../profile/phrase';
import { surveyExtent } from '../../profile/survey';
import { useView } from '../../store/view';
import { designColour } from '../controls/design-colour';
import { lazyComponent } from '../controls/lazy-component';
import { useWords } from '../use-words';
import { DenseLayers } from './canvas/dense-layers';
import { useCursor } from './cursor';
import { addPviAt, pressBackground } from './gestures/background';
import { pixelAt } from './gestures/pick';
import { usePointer } from './gestures/pointer-drag';
import { useZoom } from './gestures/use-zoom';
import { Captions } from './layers/captions';
import { Crosshair } from './layers/crosshair';
import { DesignHandles } from './layers/design-handles';
import { GradeBand } from './layers/grade-band';
import { LevelBands } from './layers/level-bands';
import { Preview } from './layers/preview';
import { SelectionShade } from './layers/selection-shade';
import { StationAxis } from './layers/station-axis';
import { TrackMarks } from './layers/track-marks';
import { ValueAxes } from './layers/value-axes';
import { ZoneHandles } from './layers/zone-handles';
import { Overview } from './overview';
import type { Size } from './scene/layout';
import { type Scene, useScenes } from './scene/scene';
import { existingSelection } from './selection';
import { useChartSettings } from './settings';
import './handles.css';

const LimitHandles = lazyComponent(async () => (await import('./layers/limit-handles')).LimitHandles);
const LimitLabels = lazyComponent(async () => (await import('./layers/limit-handles')).LimitLabels);
const TieHandles = lazyComponent(async () => (await import('./layers/tie-handles')).TieHandles);

/** Grades and zone edges run through the profile, so a double click on one is still for a new PVI. */
const KNOBS = '.chart-handle:not(.chart-grade, .chart-zone-edge)';

function followCursor(event: PointerEvent, scene: Scene): void {
  // Reading the chart's place forces a layout, which a drag or a pan can do without.
  const isPanning = event.type === 'pointermove' && event.buttons !== 0 && event.pointerType === 'mouse';
  if (usePointer.getState().phase === 'dragging') return;
  const x = isPanning ? null : pixelAt(event).x;
  useCursor.setState(x === null ? { x } : { x, place: { trackId: scene.track.id, chainageM: scene.x.invert(x) } });
}

/** A lifted finger leaves the readout where it was, since that is the only time that it can be read. */
function dropCursor({ pointerType }: PointerEvent): void {
  if (pointerType !== 'touch') useCursor.setState({ x: null });
}

export function Plot({ size }: { size: Size }) {
  const words = useWords();
  const { scene, resting } = useScenes(size);
  const { layout, track, active } = scene;
  const selection = existingSelection(
    useView((view) => view.selection),
    track,
  );
  const tool = useChartSettings((settings) => settings.tool);
  const selected = (kind: 'zone' | 'limit' | 'tie') => (selection?.kind === kind ? selection.index : null);
  const sceneFor = (key: 'zones' | 'levelLimits') => (track.setup[key] === resting.track.setup[key] ? resting : scene);
  const surface = useRef<SVGSVGElement>(null);
  useZoom(surface, layout, surveyExtent(track.survey));

  function onDoubleClick(event: MouseEvent): void {
    const at = pixelAt(event);
    const isOnHandle = event.target instanceof Element && event.target.closest(KNOBS);
    const isInProfile = at.x >= layout.left && at.y >= layout.profile.top && at.y <= layout.profile.bottom;
    if (isInProfile && !isOnHandle && tool === 'select') addPviAt(scene, at);
  }

  return (
    <>
      <DenseLayers scene={scene} />
      {/* biome-ignore lint/a11y/useSemanticElements: a drawing that holds buttons has no HTML element */}
      <svg
        ref={surface}
        role="group"
        aria-label={words(phrase('Profile and lifts', '纵断面与抬落道量'))}
        tabIndex={-1}
        className={`chart-surface chart-tool-${tool}`}
        style={{ color: active ? designColour(active.design.colour) : 'var(--muted)' }}
        width={layout.width}
        height={layout.overview.top}
        onPointerDownCapture={(down) => {
          // d3-zoom swallows the press that would take the focus, and a field must commit before a gesture starts.
          down.currentTarget.focus({ preventScroll: true });
          followCursor(down, scene);
        }}
        onPointerDown={(down) => pressBackground(down, scene)}
        onPointerMove={(move) => followCursor(move, scene)}
        onPointerLeave={dropCursor}
        onDoubleClick={onDoubleClick}
      >
        <SelectionShade scene={scene} selection={selection} />
        <ValueAxes scene={resting} />
        <GradeBand scene={scene} />
        <LevelBands layout={layout} />
        <StationAxis scene={resting} />
        <TrackMarks scene={scene} />
        <ZoneHandles scene={sceneFor('zones')} selected={selected('zone')} />
        {track.neighbours && <TieHandles scene={resting} selected={selected('tie')} />}
        {track.setup.levelLimits && <LimitLabels scene={scene} selected={selected('limit')} />}
        <Captions scene={scene} />
        <Preview scene={scene} />
        <DesignHandles scene={scene} resting={resting} selection={selection}>
          {track.setup.levelLimits && <LimitHandles scene={sceneFor('levelLimits')} selected={selected('limit')} />}
        </DesignHandles>
      </svg>
      <Overview layout={layout} />
      <Crosshair scene={resting} />
    </>
  );
}
