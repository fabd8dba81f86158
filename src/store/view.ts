import { create } from 'zustand';
import type { Stretch } from '../profile/survey';

/** Vertices and grades are the active design's. Point ranges include both ends. */
export type Selection =
  | { kind: 'vertex'; index: number }
  | { kind: 'grade'; index: number }
  | { kind: 'zone'; index: number }
  | { kind: 'points'; first: number; last: number }
  | ({ kind: 'stretch' } & Stretch);

/** What the user is looking at. None of it is saved or undone. */
export interface View {
  selection: Selection | null;
  /** The chainages on screen; null for the whole track. */
  visible: Stretch | null;
}

export const WHOLE_VIEW: View = { selection: null, visible: null };

export const useView = create<View>(() => WHOLE_VIEW);

export function select(selection: Selection | null): void {
  useView.setState({ selection });
}

const REVEAL_SPAN_M = 3000;

/** Brings a stretch on screen, zooming in only from a view too wide to show it. */
export function reveal({ from, to }: Stretch, extent: Stretch): void {
  const visible = useView.getState().visible ?? extent;
  const shownM = visible.to - visible.from;
  const spanM = Math.min(Math.max((to - from) * 1.5, Math.min(shownM, REVEAL_SPAN_M)), extent.to - extent.from);
  if (from >= visible.from && to <= visible.to && shownM <= spanM) return;
  const startM = Math.min(Math.max((from + to - spanM) / 2, extent.from), extent.to - spanM);
  useView.setState({ visible: { from: startM, to: startM + spanM } });
}
