import type { PointerEvent as ReactPointerEvent } from 'react';
import { create } from 'zustand';
import type { Pixel } from '../scene/scene';
import { useChartSettings } from '../settings';

/** How far the pointer has come, in pixels, with the keys that are held. */
export interface Travel extends Pixel {
  isFine: boolean;
  altKey: boolean;
  /** Ctrl, or ⌘. */
  modKey: boolean;
}

export interface Drag {
  move(travel: Travel): void;
  commit(): void;
  cancel(): void;
}

interface Press {
  /** Called once the pointer has clearly moved. Without it the press is left to pan the view. */
  begin?: (travel: Travel) => Drag;
  tap?: () => void;
  /** Shift, or the chart's setting, makes the travel ten times finer. */
  mayBeFine?: boolean;
}

type State = { name: 'pressed' } | { name: 'dragging'; drag: Drag };

/** `held` from the press on something that can be dragged; the view neither pans nor zooms then. */
export const usePointer = create<{ phase: 'idle' | 'held' | 'dragging' }>(() => ({ phase: 'idle' }));

const FINE_SHARE = 0.1;
const slackPx = ({ pointerType }: ReactPointerEvent) => (pointerType === 'touch' ? 8 : 3);

/** Follows a press until it ends as a tap or a drag. Escape, a second finger or a lost window cancels it. */
export function followPress(down: ReactPointerEvent, { begin, tap, mayBeFine = false }: Press): void {
  const listening = new AbortController();
  const moved = { x: 0, y: 0 };
  let last = { x: down.clientX, y: down.clientY };
  let state: State = { name: 'pressed' };
  const pressed = down.currentTarget;

  function end(how: 'commit' | 'cancel'): void {
    listening.abort();
    usePointer.setState({ phase: 'idle' });
    if (state.name === 'dragging') state.drag[how]();
    else if (how === 'commit') tap?.();
  }

  function onMove(event: PointerEvent): void {
    if (event.pointerId !== down.pointerId) return;
    const isFine = mayBeFine && (event.shiftKey || useChartSettings.getState().fine);
    const share = isFine ? FINE_SHARE : 1;
    moved.x += (event.clientX - last.x) * share;
    moved.y += (event.clientY - last.y) * share;
    last = { x: event.clientX, y: event.clientY };
    const travel = { ...moved, isFine, altKey: event.altKey, modKey: event.ctrlKey || event.metaKey };
    if (state.name === 'pressed' && Math.hypot(last.x - down.clientX, last.y - down.clientY) > slackPx(down)) {
      if (begin) {
        state = { name: 'dragging', drag: begin(travel) };
        usePointer.setState({ phase: 'dragging' });
        // A captured pointer spares each move a hit test, and keeps its cursor.
        if (pressed.isConnected) pressed.setPointerCapture(down.pointerId);
      } else end('cancel');
    }
    if (state.name === 'dragging') state.drag.move(travel);
  }

  function onKey(event: KeyboardEvent): void {
    // No shortcut may change the document under the drag.
    event.stopPropagation();
    if (event.key === 'Escape') end('cancel');
  }

  const options = { signal: listening.signal, capture: true };
  addEventListener('pointermove', onMove, options);
  addEventListener('pointerup', ({ pointerId }) => pointerId === down.pointerId && end('commit'), options);
  addEventListener('pointercancel', () => end('cancel'), options);
  addEventListener('pointerdown', () => end('cancel'), options);
  addEventListener('keydown', onKey, options);
  addEventListener('blur', () => end('cancel'), { signal: listening.signal });
  if (begin) usePointer.setState({ phase: 'held' });
}

export function startsGesture({ button, isPrimary }: ReactPointerEvent): boolean {
  return button === 0 && isPrimary;
}
