import { create } from 'zustand';
import type { Stretch } from '../profile/survey';

/** Vertices and grades are the active design's, and a tie's index is the project's. Point ranges include both ends. */
export type Selection =
  | { kind: 'vertex'; index: number }
  | { kind: 'grade'; index: number }
  | { kind: 'zone'; index: number }
  | { kind: 'limit'; index: number }
  | { kind: 'tie'; index: number }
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

export const NARROWEST_VIEW_M = 10;
const REVEAL_SPAN_M = 3000;

/** The stretch on screen: `wanted`, slid and sized to lie on the track. */
export function visibleWithin(wanted: Stretch | null, extent: Stretch): Stretch {
  if (!wanted) return extent;
  const spanM = Math.max(wanted.to - wanted.from, NARROWEST_VIEW_M);
  if (spanM >= (extent.to - extent.from) * (1 - 1e-9)) return extent;
  const from = Math.min(Math.max((wanted.from + wanted.to - spanM) / 2, extent.from), extent.to - spanM);
  return { from, to: from + spanM };
}

export function showStretch(wanted: Stretch, extent: Stretch): void {
  const visible = visibleWithin(wanted, extent);
  useView.setState({ visible: visible === extent ? null : visible });
}

/** Brings a stretch on screen, zooming in only from a view too wide to show it. */
export function reveal({ from, to }: Stretch, extent: Stretch): void {
  const visible = visibleWithin(useView.getState().visible, extent);
  const shownM = visible.to - visible.from;
  const spanM = Math.max((to - from) * 1.5, Math.min(shownM, REVEAL_SPAN_M));
  if (from >= visible.from && to <= visible.to && shownM <= spanM) return;
  showStretch({ from: (from + to - spanM) / 2, to: (from + to + spanM) / 2 }, extent);
}
