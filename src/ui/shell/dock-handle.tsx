import type { KeyboardEvent, PointerEvent } from 'react';
import { phrase } from '../../profile/phrase';
import { useWords } from '../use-words';
import { DOCK_SHARES, resizeDock, useDock } from './dock-state';

const SHARE_STEPS: Record<string, number> = { ArrowUp: 0.04, ArrowDown: -0.04 };

function onPointerMove({ currentTarget, pointerId, clientY }: PointerEvent<HTMLElement>): void {
  const dock = currentTarget.parentElement;
  if (!dock || !currentTarget.hasPointerCapture(pointerId)) return;
  resizeDock((dock.getBoundingClientRect().bottom - clientY) / innerHeight);
}

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.key in SHARE_STEPS)) return;
  event.preventDefault();
  resizeDock(useDock.getState().share + SHARE_STEPS[event.key]);
}

export function DockHandle() {
  const share = useDock((dock) => dock.share);
  return (
    <hr
      className="dock-handle"
      tabIndex={0}
      aria-label={useWords()(phrase('Height of the tables', '表格区高度'))}
      aria-valuemin={DOCK_SHARES.least * 100}
      aria-valuemax={DOCK_SHARES.most * 100}
      aria-valuenow={Math.round(share * 100)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
    />
  );
}
